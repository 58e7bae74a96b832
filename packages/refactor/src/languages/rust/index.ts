import type { SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { refuse, type Cut, type Refusal, type Reshape } from '../../steps.js';
import { holds, textOf, type Subject } from '../../subject.js';
import type { Dialect, Tie } from '../language.js';
import { snakeCase } from '../spelling.js';
import { isDropped, isUsedLater, needsAddress } from './borrows.js';
import { signatureOf } from './signature.js';
import { valueOf } from './values.js';

const isPassedOn = (_: Subject, jump: SyntaxNode): boolean =>
  jump.kind === 'propagate' || jump.kind === 'call' || (jump.kind === 'return' && calledName(jump.value) === 'Err');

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

function hazardOf(subject: Subject, step: Cut | Reshape): Refusal | null {
  if (!('region' in step)) return null;
  const { nodes, siblings } = step.region;
  if (/^(?:flag|optional|required)$/.test(step.call) && valueOf(subject, step.region))
    return refuse('it both leaves early and gives its block a value');
  const kept = step.inputs.filter((input) => !step.outputs.includes(input) && isUsedLater(subject, input, nodes));
  const dropped = kept.find((input) => isDropped(subject, input, nodes));
  if (dropped) return refuse(`it drops \`${dropped.binding.name}\`, which later code uses`);
  // A guard is released at the end of its block, which would come earlier in a new function.
  if (nodes.at(-1) === siblings.at(-1)) return null;
  const isReturned = (node: SyntaxNode): boolean =>
    step.outputs.some(({ binding }) => binding.declarations.some((each) => holds(node, each)));
  const guard = nodes.find(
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
