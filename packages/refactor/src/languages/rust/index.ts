import type { Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { refuse, type Cut, type Refusal, type Reshape } from '../../steps.js';
import { holds, textOf, type Subject } from '../../subject.js';
import type { Dialect, Tie } from '../language.js';
import { snakeCase } from '../spelling.js';
import { signatureOf } from './signature.js';

const isPassedOn = (_: Subject, jump: SyntaxNode): boolean =>
  jump.kind === 'propagate' || jump.kind === 'call' || (jump.kind === 'return' && calledName(jump.value) === 'Err');

/** A `mut` variable that the region uses and never assigns is taken to be changed in place. */
function needsAddress({ tree }: Subject, { accesses }: Variable, nodes: SyntaxNode[]): boolean {
  const declaredAt = accesses[0]?.at ?? 0;
  if (!/\bmut\s+$/.test(tree.text.slice(Math.max(declaredAt - 8, 0), declaredAt))) return false;
  const inside = accesses.filter(({ at }) => nodes.some(({ start, end }) => start <= at && at < end));
  return inside.some(
    ({ how, at }) =>
      how !== 'read' || /^\w+\s*[.[]/.test(tree.text.slice(at, at + 60)) || tree.text.endsWith('mut ', at),
  );
}

/** A macro that the function defines sees the variables around its definition. */
const tiesOf = ({ parents }: Subject): Tie[] => {
  const nodes = [...parents.keys()];
  const own = new Set(nodes.flatMap((node) => (node.kind === 'macro' ? node.name : [])));
  return nodes.flatMap((node) =>
    node.kind === 'macro' || (node.kind === 'call' && node.form === 'macro' && own.has(calledName(node)))
      ? { at: node, reason: 'it uses a macro of the function itself' }
      : [],
  );
};

const GUARD =
  /\.(?:lock|read|write|borrow|borrow_mut|enter|entered)\(\)(?:\.unwrap\(\)|\.await|\?)?;?$|^let\s+(?:mut\s+)?(?:_\w+|\w*guard)\b/;

/** A guard is released at the end of its block, which would come earlier in a new function. */
function hazardOf(subject: Subject, step: Cut | Reshape): Refusal | null {
  if (!('region' in step) || step.region.nodes.at(-1) === step.region.siblings.at(-1)) return null;
  const isReturned = (node: SyntaxNode): boolean =>
    step.outputs.some(({ binding }) => binding.declarations.some((each) => holds(node, each)));
  const guard = step.region.nodes.find(
    (node) => node.kind === 'variable' && GUARD.test(textOf(subject, node)) && !isReturned(node),
  );
  return guard ? refuse('a guard that it takes would be released earlier') : null;
}

export const RUST: Dialect = {
  title: 'Rust',
  nestsFunctions: false,
  namesCallbacks: false,
  hasImplicitReturn: true,
  moves: ['invert', 'drop_else', 'merge', 'else_if', 'switch'],
  isSurelyPresent: () => true,
  errors: { isPassedOn, isCheckFree: true },
  needsAddress,
  tiesOf,
  hazardOf,
  spell: snakeCase,
  signatureOf,
};
