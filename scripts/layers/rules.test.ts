import { expect, test } from 'vitest';
import { checkImport } from './rules.js';

const dependencies = ['@debtmap/model', '@debtmap/core', '@debtmap/parser', 'zod'];
const check = (name, specifier) => checkImport({ name, dependencies, path: 'src/a/b.ts' }, specifier);

test.each([
  ['metrics', '@debtmap/model'],
  ['metrics', '../../package.json'],
  ['metrics', 'zod/mini'],
  ['scoring', 'node:crypto'],
  ['engine', 'node:fs/promises'],
  ['cli', '@debtmap/core'],
])('%s may import %s', (name, specifier) => {
  expect(check(name, specifier)).toBeNull();
});

test.each([
  ['metrics', '@debtmap/core', /not in a layer above/],
  ['core', '@debtmap/parser/src/parse.js', /not in a layer above/],
  ['cli', '@debtmap/parser', /only core/],
  ['cli', '@debtmap/core/internal', /what any program can/],
  ['dashboard', '@debtmap/model/internal', /what any program can/],
  ['workflow', '@debtmap/model', /only support/],
  ['engine', '@debtmap/gates', /not in a layer above/],
  ['metrics', '../../../core/src/index.js', /out of its package/],
  ['scoring', 'node:fs', /no I\/O/],
  ['core', 'node:https', /network/],
  ['core', 'ignore', /not among its dependencies/],
  ['newcomer', 'zod', /no layer/],
])('%s may not import %s', (name, specifier, reason) => {
  expect(check(name, specifier)).toMatch(reason);
});
