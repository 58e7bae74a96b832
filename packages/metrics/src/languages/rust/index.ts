import type { SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { inFolder } from '../../context/path-patterns.js';
import type { LanguageTraits } from '../language.js';
import { LIBRARY } from './library.js';

/** `test`, or `all(test, …)`. Code under `any(test, …)` or `not(test)` is also built for production. */
function requiresTest(condition: SyntaxNode): boolean {
  if (condition.kind === 'identifier') return condition.name === 'test';
  return condition.kind === 'call' && calledName(condition) === 'all' && condition.arguments.some(requiresTest);
}

export const RUST: LanguageTraits = {
  library: LIBRARY,
  paths: { testFile: [/(?:^|[/_])tests?\.rs$/], testFolder: [inFolder('fuzz|fuzzers|fuzz_targets', 'rs')] },
  names: {
    harmlessDecorators: 'inline must_use allow cfg~ doc cold track_caller deprecated expect',
    placeholders: 'panic todo unimplemented unreachable',
    errorMakers: 'Err',
  },
  testMarkers: {
    decorator: /^(?:test|rstest|test_case|test_matrix|quickcheck|proptest|\w+_test)$/,
    isTestCondition: (node) => node.kind === 'call' && calledName(node) === 'cfg' && node.arguments.some(requiresTest),
  },
  errorCheck: 'operator',
  hasImplicitReturn: true,
  macros: {
    returning: /^(?:bail|ensure|try)$/,
    plain:
      /^(?:vec|format\w*|write(?:ln)?|e?print(?:ln)?|matches|(?:debug_)?assert\w*|panic|unreachable|todo|unimplemented|trace|debug|info|warn|error|anyhow|json|cfg|quote\w*)$/,
  },
};
