import type { CodeContext } from '@debtmap/model';

type PathRule = [CodeContext, RegExp];

const inFolder = (names: string, extensions = '\\w+'): RegExp =>
  new RegExp(`(?:^|/)(?:${names})/.*\\.(?:${extensions})$`, 'i');
const named = (names: string): RegExp => new RegExp(`(?:^|/)(?:${names})$`);

const SCRIPT = '[cm]?[jt]sx?';

/** Code that the team did not write. */
const FOREIGN: PathRule[] = [
  [
    'vendored',
    inFolder('_?vendor|_?vendored|third[_-]?party|3rd[_-]?party|bower_components|site-packages|node_modules'),
  ],
  ['vendored', /[a-z]-\d+\.\d+\.\d+(?:\.\w+)*\.js$/],
  ['vendored', inFolder('(?:static|assets|public)/(?:[^/]+/)*[^/]*[a-z][-@]v?\\d+\\.\\d+\\.\\d+[^/]*', SCRIPT)],
  // Elsewhere, `vendors` may be what the business calls its suppliers.
  ['vendored', inFolder('(?:static|assets|public)/(?:(?:js|scripts|libs?)/)?vendors', SCRIPT)],
  ['minified', /[.-]min\.[cm]?js$/],
  ['generated', inFolder('_*generated_*')],
  ['generated', inFolder('dist|storybook-static|lcov-report|htmlcov', '[cm]?js|d\\.[cm]?ts')],
  ['generated', /(?:[._]generated\.\w+|\.gen\.\w+|\.pb(?:\.\w+)?\.go|_pb2(?:_grpc)?\.py|_pb\.[jt]s|\.bundle\.js)$/],
  ['generated', named('zz_generated[^/]*|\\.pnp\\.(?:cjs|loader\\.mjs)')],
];

/** Code that supports the product. A test inside `examples/` is a test. */
const SUPPORTING: PathRule[] = [
  ['test', new RegExp(`\\.(?:test|test-d|tst|spec|e2e|e2e-spec|cy)\\.${SCRIPT}$|_tests?\\.(?:go|rs|py|${SCRIPT})$`)],
  ['test', named(`test_[^/]*\\.py|tests\\.py|conftest\\.py|tests?\\.(?:rs|${SCRIPT})`)],
  ['benchmark', inFolder('bench|benches|_*benchmarks?_*')],
  ['benchmark', new RegExp(`\\.bench(?:mark)?\\.${SCRIPT}$`)],
  [
    'test',
    inFolder(
      '(?:[\\w.-]+[_-])?tests|test|__tests?__|__mocks__|_*fixtures_*|test[_-]?(?:data|utils?|helpers?)|e2e|cypress',
    ),
  ],
  ['test', inFolder('specs?', SCRIPT)],
  ['test', inFolder('fuzz|fuzzers|fuzz_targets', 'rs')],
  ['example', inFolder('_?examples?|demos?|samples')],
  ['example', new RegExp(`\\.stor(?:y|ies)\\.(?:${SCRIPT}|svelte)$`)],
];

const firstMatch = (rules: PathRule[], path: string): CodeContext | undefined =>
  rules.find(([, pattern]) => pattern.test(path))?.[0];

/**
 * What a file's place and name say that it is. `path` is relative to the project. `namedPath` is relative to the
 * folder that the user asked for: whoever names a vendored folder wants it analyzed.
 */
export function contextOfPath(path: string, namedPath = path): CodeContext {
  return firstMatch(FOREIGN, namedPath) ?? firstMatch(SUPPORTING, path) ?? 'production';
}
