import type { CallNode, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { inFolder } from '../../context/path-patterns.js';
import type { LanguageTraits } from '../language.js';
import { LIBRARY } from './library.js';

/** `test`, or `all(test, …)`. Code under `any(test, …)` or `not(test)` is also built for production. */
function requiresTest(condition: SyntaxNode): boolean {
  if (condition.kind === 'identifier') return condition.name === 'test';
  return condition.kind === 'call' && calledName(condition) === 'all' && condition.arguments.some(requiresTest);
}

/** A macro's text is not known, so its name has to say whether it returns. */
function leaves(node: CallNode): 'panics' | 'returns' | 'may-return' | null {
  const name = node.form === 'macro' ? calledName(node) : '';
  if (/^(?:panic|unreachable|todo|unimplemented)$/.test(name)) return 'panics';
  if (/(?:^|_)bail$/.test(name)) return 'returns';
  return /(?:^|_)(?:ensure|try|tri|ready|return)(?:_|$)/.test(name) ? 'may-return' : null;
}

export const RUST: LanguageTraits = {
  library: LIBRARY,
  paths: { testFile: [/(?:^|[/_])tests?\.rs$/], testFolder: [inFolder('fuzz|fuzzers|fuzz_targets', 'rs')] },
  names: {
    harmlessDecorators: 'inline must_use allow cfg~ doc cold track_caller deprecated expect',
    placeholders: 'panic todo unimplemented unreachable',
  },
  testMarkers: {
    decorator: /^(?:test|rstest|test_case|test_matrix|quickcheck|proptest|\w+_test)$/,
    isTestCondition: (node) => node.kind === 'call' && calledName(node) === 'cfg' && node.arguments.some(requiresTest),
  },
  flow: { leaves },
};
