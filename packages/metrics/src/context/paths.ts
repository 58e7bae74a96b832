import type { CodeContext } from '@debtmap/model';
import { TRAITS } from '../languages/index.js';
import { inFolder, named, type PathPatterns } from './path-patterns.js';

const IN_ANY_LANGUAGE: PathPatterns = {
  vendored: [inFolder('_?vendor|_?vendored|third[_-]?party|3rd[_-]?party')],
  generated: [inFolder('_*generated_*'), /(?:[._]generated|\.gen)\.\w+$/, named('zz_generated[^/]*')],
  benchmark: [inFolder('bench|benches|_*benchmarks?_*')],
  testFolder: [inFolder('(?:[\\w.-]+[_-])?tests|test|_*fixtures_*|test[_-]?(?:data|utils?|helpers?)|e2e')],
  example: [inFolder('_?examples?|demos?|samples')],
};

const TABLES = [IN_ANY_LANGUAGE, ...new Set(Object.values(TRAITS).map(({ paths }) => paths))];

type PathRule = [CodeContext, RegExp[]];

const rule = (context: CodeContext, kind: keyof PathPatterns): PathRule => [
  context,
  TABLES.flatMap((table) => table[kind] ?? []),
];

/** Code that the team did not write. */
const FOREIGN = (['vendored', 'minified', 'generated'] as const).map((context) => rule(context, context));

/** Code that supports the product. A test inside `examples/` is a test. */
const SUPPORTING = [
  rule('test', 'testFile'),
  rule('benchmark', 'benchmark'),
  rule('test', 'testFolder'),
  rule('example', 'example'),
];

const firstMatch = (rules: PathRule[], path: string): CodeContext | undefined =>
  rules.find(([, patterns]) => patterns.some((pattern) => pattern.test(path)))?.[0];

/**
 * What a file's place and name say that it is. `path` is relative to the project. `namedPath` is relative to the
 * folder that the user asked for: whoever names a vendored folder wants it analyzed.
 */
export function contextOfPath(path: string, namedPath = path): CodeContext {
  return firstMatch(FOREIGN, namedPath) ?? firstMatch(SUPPORTING, path) ?? 'production';
}
