import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { baselineSchema, configSchema, LANGUAGE_ALIASES, LANGUAGES, reportSchema } from '../src/index.js';

const stored = (name) => JSON.parse(readFileSync(new URL(`../../../scripts/test/stored/v1/${name}`, import.meta.url)));
const refusedKeys = (schema, value) => schema.safeParse(value).error?.issues.map(({ path }) => path.join('.'));

test('a table that is given in part keeps the defaults of the rest', () => {
  const { thresholds, languages } = configSchema.parse({ thresholds: { cognitive: 20 } });
  expect(thresholds).toMatchObject({ cognitive: 20, complexity: 10 });
  expect(languages.enabled).toEqual(LANGUAGES);
});

test('settings with their defaults filled in read back the same', () => {
  const config = configSchema.parse({});
  expect(configSchema.parse(config)).toEqual(config);
});

test.each(LANGUAGES)('%s has settings of its own', (language) => {
  const { languages, god_object_detection: limits } = configSchema.parse({
    languages: { [language]: { detect_dead_code: false } },
    god_object_detection: { [language]: { max_methods: 7 } },
  });
  expect(LANGUAGES.filter((each) => !languages[each].detect_dead_code)).toEqual([language]);
  expect(LANGUAGES.filter((each) => limits[each].max_methods === 7)).toEqual([language]);
});

test('no name stands for two languages', () => {
  const names = [...LANGUAGES, ...Object.values(LANGUAGE_ALIASES).flat()];
  expect(names).toEqual([...new Set(names)]);
});

test.each([true, 'off', 'HIGH', 'Moderate', { enabled: false, severity: 'minor' }])('a rule may be set to %j', (todo) =>
  expect(configSchema.parse({ rules: { todo } }).rules).toEqual({ todo }),
);

test.each([
  ['version', { version: 2 }],
  ['languages.enabled', { languages: { enabled: [] } }],
  ['languages.enabled.0', { languages: { enabled: ['cobol'] } }],
  ['thresholds.cognitive', { thresholds: { cognitive: 1.5 } }],
  ['thresholds', { thresholds: { cogntive: 10 } }],
  ['rules.todo', { rules: { todo: 'urgent' } }],
  ['test_detection.go_test_patterns.0', { test_detection: { go_test_patterns: [''] } }],
  ['dead_code.high_confidence_threshold', { dead_code: { high_confidence_threshold: 80 } }],
])('a bad %s is refused by its key', (key, config) => expect(refusedKeys(configSchema, config)).toEqual([key]));

test.each([
  ['report.json', reportSchema, 'items', '2.0'],
  ['baseline.json', baselineSchema, 'entries', 2],
])(
  "the first release's %s is read whole, and not with another version or a bad score",
  (name, schema, list, version) => {
    const value = stored(name);
    expect(schema.parse(value)).toEqual(value);
    expect(refusedKeys(schema, { ...value, format_version: version })).toEqual(['format_version']);
    expect(refusedKeys(schema, { ...value, [list]: [{ ...value[list][0], score: -1 }] })).toEqual([`${list}.0.score`]);
  },
);
