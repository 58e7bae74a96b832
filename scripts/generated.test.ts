import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonSchemas } from './json-schemas.js';
import { ruleReference } from './rule-reference.js';
import { repository } from './support/commands.js';

test.each(Object.entries(jsonSchemas))('schemas/%s is current; `npm run generate` rewrites it', (name, schema) => {
  expect(JSON.parse(readFileSync(new URL(`../schemas/${name}`, import.meta.url), 'utf8'))).toEqual(schema);
});

test('docs/rules.md is current; `npm run generate` rewrites it', async () => {
  const file = `${repository}/docs/rules.md`;
  expect(readFileSync(file, 'utf8')).toBe(await ruleReference(file));
});
