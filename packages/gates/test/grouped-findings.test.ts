import { describe, expect, test } from 'vitest';
import { analyze } from '@debtmap/engine';
import { Repo } from '../../history/test/repo.js';
import { check, compare, writeBaseline } from '../src/index.js';
import { define, nest, NO_DEAD_CODE, SWALLOW } from './changes.js';
import { project } from '../../engine/test/project.js';

/** `count` files, each with one function that has this body. */
const spread = (count, body) => ({
  '.debtmap.toml': NO_DEAD_CODE,
  ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`part${n}.py`, define(`step${n}`, body)])),
});
const TODO = '    # TODO: fix the retry\n';
const LOSES_DATA = '    try:\n        order.save()\n    except OSError:\n        pass\n';
const reportOf = (files, filters) => analyze({ cwd: project(files), filters });
const findingsOf = ({ items }) => items.flatMap(({ findings }) => findings);

const MODES = [
  ['since a commit', async () => ({ since: 'HEAD' })],
  ['against a baseline', async (cwd) => (await writeBaseline({ cwd }), { baseline: true })],
];
async function judge(prepare, start, files) {
  const repo = Repo.create(start);
  const options = await prepare(repo.root);
  repo.write(files);
  return check({ cwd: repo.root, ...options });
}

describe('a widespread finding', () => {
  test('is listed place by place for a filter by severity, and keeps to the limit of --top', async () => {
    expect((await reportOf(spread(15, LOSES_DATA), { min_severity: 'medium' })).items).toHaveLength(15);
    const { items, grouped_items = [] } = await reportOf(spread(15, LOSES_DATA), { top: 1 });
    expect([...items, ...grouped_items]).toHaveLength(1);
  });

  test('is listed once, at low severity, and the totals do not jump', async () => {
    const [few, many] = [await reportOf(spread(14, LOSES_DATA)), await reportOf(spread(15, LOSES_DATA))];
    expect([findingsOf(few).length, few.likely_bugs.length, many.likely_bugs.length]).toEqual([14, 14, 0]);
    expect(findingsOf(many)).toMatchObject([{ rule: 'silent-except', severity: 'low', count: 15 }]);
    expect(many.items[0].recommendation.why).toContain('15 places in 15 files');
    expect(many.summary.total_debt_score / 15).toBeCloseTo(few.summary.total_debt_score / 14);
  });

  test('names first the places that are not minor', async () => {
    const report = await reportOf({ ...spread(15, '    # TODO: maybe?\n'), 'part9.py': define('step9', TODO) });
    expect(findingsOf(report)[0].message).toContain('such as part9.py');
  });

  test('is listed in full for a filter that names it', async () =>
    expect((await reportOf(spread(15, TODO), { rules: ['todo'] })).items).toHaveLength(15));

  test('is not grouped when it is high', async () =>
    expect((await reportOf(spread(15, SWALLOW))).items).toHaveLength(15));

  test('is compared place by place, across the threshold and when its anchor goes', async () => {
    const [few, many] = [await reportOf(spread(14, TODO)), await reportOf(spread(15, TODO))];
    const moved = await reportOf({ ...spread(16, TODO), [many.items[0].location.file]: define('other') });
    const outline = async (before, after) => {
      const { improvements, new_items, not_fixed, warnings } = await compare(before, after);
      return [improvements, new_items, not_fixed, warnings].map(({ length }) => length);
    };
    expect(await outline(few, many)).toEqual([0, 1, 0, 0]);
    expect(await outline(many, few)).toEqual([1, 0, 0, 0]);
    const { improvements, new_items } = await compare(many, moved);
    expect(improvements.length).toBe(new_items.length);
    expect(improvements.length).toBeLessThanOrEqual(1);
  });

  test.each(MODES)('unmasks nothing when it stops being widespread, %s', async (_, prepare) => {
    const result = await judge(prepare, spread(15, LOSES_DATA), { 'part3.py': define('step3') });
    expect([result.failures, result.below_limits, result.elsewhere]).toEqual([[], [], []]);
    expect(result.improvements).toHaveLength(1);
  });
});

describe('escapes from the type checker', () => {
  const OLD = 'export let a: any;\nexport let b: any; // eslint-disable-line no-explicit-any\nexport let c: any;\n';
  const START = { '.debtmap.toml': NO_DEAD_CODE, 'a.ts': OLD };

  test('are one finding for a file, and add under a point', async () => {
    const report = await reportOf({ ...START, 'a.ts': OLD + '// @ts-ignore\n'.repeat(50) });
    expect(findingsOf(report)).toMatchObject([{ rule: 'unchecked-code', count: 52 }]);
    expect(report.items[0].base_score).toBeLessThan(1);
  });

  test.each(MODES)('show a new one in a file that had some, %s', async (_, prepare) => {
    const { passed, below_limits } = await judge(prepare, START, { 'a.ts': `${OLD}export const d = (e: any) => e;\n` });
    expect(passed).toBe(true);
    expect(below_limits.flatMap(({ findings }) => findings)).toMatchObject([{ rule: 'unchecked-code', line: 4 }]);
  });
});

describe('a minor finding', () => {
  const long = (name, lines) => define(name, `    order.${name}(limit)\n`.repeat(lines));
  const NOTES = define('muse', '    # TODO: maybe cache this?\n') + define('retry', TODO);
  const SMALL = { ...spread(11, SWALLOW), 'notes.py': NOTES, 'steps.py': long('steps', 85) };
  const LARGE = { ...SMALL, 'data.py': `NAMES = [\n${'    "name",\n'.repeat(2000)}]\n` };
  const listedIn = async (files, filters) =>
    (await reportOf(files, filters)).items
      .map(({ location }) => location.function)
      .filter((name) => !/^step\d/.test(name))
      .sort();

  test.each([
    ['is left out of a long list', LARGE, undefined, ['retry']],
    ['is listed in a small project', SMALL, undefined, ['muse', 'retry', 'steps']],
    ['is listed for a filter by its rule', LARGE, { rules: ['todo'] }, ['muse', 'retry']],
    ['is listed for a filter by severity', LARGE, { min_severity: 'low' }, ['muse', 'retry', 'steps']],
    [
      "is listed when it passes the user's own limit",
      { ...LARGE, '.debtmap.toml': `${NO_DEAD_CODE}[thresholds]\nmax_function_length = 79\n` },
      undefined,
      ['retry', 'steps'],
    ],
    ['is any mild one in a script', { ...LARGE, 'scripts/a.py': define('tool', TODO) }, undefined, ['retry']],
  ])('%s', async (_, files, filters, names) => expect(await listedIn(files, filters)).toEqual(names));

  test('still counts, and is compared', async () => {
    const [report, small] = [await reportOf(LARGE), await reportOf(SMALL)];
    expect(report.grouped_items).toHaveLength(2);
    expect(report.summary.total_debt_score).toBe(small.summary.total_debt_score);
    expect(await compare(small, report)).toMatchObject({ improvements: [], not_fixed: [] });
  });
});

test('debt that moves under an older waiver is no fix', async () => {
  const waived = (...parts) => define('legacy', nest('old', 6), ...parts).replace(':\n', ':  # noqa: C901\n');
  const sideOf = (text) => reportOf({ '.debtmap.toml': NO_DEAD_CODE, 'a.py': text });
  const before = await sideOf(waived() + define('price', nest('tax', 8)));
  const moved = await compare(before, await sideOf(waived(nest('tax', 8)) + define('price')));
  expect(moved).toMatchObject({ improvements: [], not_fixed: [{ reason: 'Suppressed' }] });
  const fixed = await compare(before, await sideOf(waived() + define('price')));
  expect(fixed).toMatchObject({ improvements: [{ improvement_type: 'Resolved' }], not_fixed: [] });
});

test("another linter's waiver is no fix", async () => {
  const [start, waived] = [spread(1, SWALLOW), spread(1, SWALLOW.replace('except:', 'except:  # noqa: E722'))];
  expect(await compare(await reportOf(start), await reportOf(waived))).toMatchObject({
    improvements: [],
    not_fixed: [{ reason: 'Suppressed' }],
  });
  expect(await judge(MODES[0][1], start, waived)).toMatchObject({
    improvements: [],
    suppressed: [{ rules: ['bare-except'] }],
  });
});
