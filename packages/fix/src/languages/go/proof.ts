import type { BlockNode, SyntaxNode } from '@debtmap/model';
import { boundNamesIn, usesName, wordsIn } from '../../nodes.js';
import type { Site } from '../../proof/sites.js';
import type { ProofTraits } from '../language.js';

const BUILT_INS =
  wordsIn(`_ any append bool byte cap clear close comparable complex complex64 complex128 copy delete error false float32
  float64 imag int int8 int16 int32 int64 iota len make max min new nil panic print println real recover rune string true
  uint uint8 uint16 uint32 uint64 uintptr`);

function setsError(node: SyntaxNode): boolean {
  if (node.kind === 'statement') return setsError(node.expression);
  if (node.kind !== 'variable' && node.kind !== 'assign') return false;
  const isSet = boundNamesIn(node.target).has('err') || usesName(node.target, 'err');
  return isSet && node.value?.kind === 'call' && !usesName(node.value, 'err');
}

/** Go compiles an `err` that is set again, or left behind by a `return`, before anything reads it. */
function uncheckedErrorsIn(site: Site<BlockNode>): Site[] {
  const { body } = site.node;
  const isUnchecked = (index: number): boolean => {
    const next = body
      .slice(index + 1)
      .find((each) => usesName(each, 'err') || setsError(each) || each.kind === 'return');
    return !!next && (setsError(next) || (next.kind === 'return' && !!next.value && !usesName(next, 'err')));
  };
  return body.flatMap((node, index) => (setsError(node) && isUnchecked(index) ? { ...site, node } : []));
}

/** The `defer`s that end a function, and so put nothing off. */
const idleDefersIn = (site: Site<BlockNode>): Site[] =>
  site.node.body
    .slice(-1)
    .filter((node) => site.parent === site.code.node && node.kind === 'schedule' && node.form === 'defer')
    .map((node) => ({ ...site, node }));

export const goProof: ProofTraits = {
  isBuiltIn: (name) => BUILT_INS.has(name),
  hasCompiledTypes: true,
  spreadsResults: true,
  mistakes: [
    { find: uncheckedErrorsIn, message: 'sets err, and nothing checks it' },
    { find: idleDefersIn, message: 'ends a function with a defer, which then runs at once' },
  ],
  settingsFiles: /^go\.(?:mod|work)$/,
  embeddedFile: /(?<=go:embed (?:\S*\/)?)[^\s/]+$/,
  skippedTest: /\.Skip(?:f|Now)?\(/,
  runnerHooks: /^(?:TestMain|init)$/,
  buildConstraint: /^\/\/ ?(?:go:|\+)build\b.*/,
};
