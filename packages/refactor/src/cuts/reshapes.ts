// The ways in which an `if` can be made simpler where it stands.
import { destinationOf, isConstant } from '@debtmap/metrics/internal';
import type { IfNode, SyntaxNode } from '@debtmap/model';
import { pathOf, walk } from '@debtmap/parser/internal';
import { DIALECTS } from '../languages/index.js';
import type { Reshape } from '../steps.js';
import { enclosing, frameOf, holds, textOf, unwrapped, type Subject } from '../subject.js';
import { chainOf, onlyIfIn, statementsOf } from './chains.js';
import { isStatement } from './regions.js';

type Exit = Reshape['exit'];

const MIN_CASES = { switch: 3, table: 4 };

function closerOf(body: SyntaxNode | null): Exit {
  const last = statementsOf(body).at(-1);
  if (last?.kind === 'jump')
    return last.form === 'break' || last.form === 'continue' ? { by: last.form, isNew: false } : null;
  return last?.kind === 'return' || last?.kind === 'throw' ? { by: last.kind, isNew: false } : null;
}

/** The list that an `if` stands in, if it stands in one. */
function siblingsOf({ parents }: Subject, node: IfNode): SyntaxNode[] {
  const direct = parents.get(node);
  const parent = direct?.kind === 'statement' ? parents.get(direct) : direct;
  return parent?.kind === 'block' || parent?.kind === 'case' ? parent.body : [];
}

/** The bare jump that does what reaching the end of the `if` does. */
function naturalExit(subject: Subject, node: IfNode): Exit {
  const { graph, tree } = subject;
  const last = siblingsOf(subject, node).at(-1);
  const after = last && unwrapped(last) === node && graph.stretches.get(last)?.after;
  if (!after) return null;
  const [destination, frame] = [destinationOf(after), frameOf(subject, node)];
  const loop = [...enclosing(subject, node)].find(({ kind }) => kind === 'loop');
  if (loop && destination === graph.ends.get(loop)) return { by: 'continue', isNew: true };
  const givesValue = DIALECTS[tree.language].hasImplicitReturn && (!!frame.returnType || frame.form === 'lambda');
  return destination === graph.ends.get(frame) && !givesValue ? { by: 'return', isNew: true } : null;
}

/** Whether what a body declares could be taken for something else once it stands among the statements around it. */
function clashes(subject: Subject, body: SyntaxNode, siblings: SyntaxNode[]): boolean {
  const declared = subject.graph.variables
    .filter(({ binding }) => binding.scope.node === body)
    .map(({ binding }) => binding.name);
  const around = { start: siblings[0]?.start ?? 0, end: siblings.at(-1)?.end ?? 0 };
  return subject.graph.variables.some(
    ({ binding, accesses }) =>
      !holds(body, binding.scope) &&
      declared.includes(binding.name) &&
      (holds(binding.scope, around) || accesses.some(({ at }) => around.start <= at && at < around.end)),
  );
}

function declares({ setup, condition }: IfNode): boolean {
  let found = !!setup;
  walk(condition, ({ kind }) => void (found ||= kind === 'variable'));
  return found;
}

function guardsOf(subject: Subject, chain: IfNode[]): Reshape[] {
  const [head, node] = [chain[0], chain.at(-1)];
  const siblings = head ? siblingsOf(subject, head) : [];
  if (!head || !node || siblings.length === 0 || chain.some(({ setup }) => setup)) return [];
  const natural = chain.length === 1 ? naturalExit(subject, head) : null;
  const guard = (move: Reshape['move'], lifted: SyntaxNode | null, exit: Exit): Reshape[] =>
    lifted && exit && !clashes(subject, lifted, siblings) ? [{ kind: 'reshape', move, node, exit }] : [];
  const allLeave = chain.every(({ body }) => closerOf(body));
  const canInvert = chain.length === 1 && (!declares(node) || node.condition.kind === 'variable');
  return [
    ...guard('invert', canInvert ? node.body : null, closerOf(node.otherwise) ?? natural),
    ...guard('drop_else', node.otherwise, allLeave ? closerOf(node.body) : natural),
  ];
}

/** What a condition compares with constants, as in `kind === 'a' || kind === 'b'`. */
function comparedIn(subject: Subject, condition: SyntaxNode): string | null {
  if (condition.kind === 'logical' && condition.operator === 'or') {
    const [first, ...rest] = new Set(condition.operands.map((operand) => comparedIn(subject, operand)));
    return rest.length === 0 ? (first ?? null) : null;
  }
  if (condition.kind !== 'binary' || !/^===?$/.test(condition.operator)) return null;
  const [left, right, more] = condition.operands;
  const isFixed = !!right && (right.kind === 'literal' || /^[A-Z]/.test(pathOf(right)?.at(-1) ?? ''));
  return left && pathOf(left) && isFixed && !more ? textOf(subject, left) : null;
}

/** What a branch that only picks a constant does with it. */
function pickedBy(subject: Subject, body: SyntaxNode | null): string | null {
  const [only, more] = statementsOf(body);
  if (more || (only?.kind !== 'return' && only?.kind !== 'assign' && only?.kind !== 'variable')) return null;
  return only.value && isConstant(only.value) ? textOf(subject, { start: only.start, end: only.value.start }) : null;
}

function dispatchOf(subject: Subject, chain: IfNode[], node: IfNode): Reshape[] {
  const compared = new Set(chain.map(({ condition }) => comparedIn(subject, condition)));
  if (compared.size > 1 || compared.has(null) || chain.some(declares)) return [];
  const picks = new Set(chain.map(({ body }) => pickedBy(subject, body)));
  const last = chain.at(-1)?.otherwise ?? null;
  const isTable =
    chain.length >= MIN_CASES.table && picks.size === 1 && !picks.has(null) && picks.has(pickedBy(subject, last));
  const breaksOut = subject.graph.jumps.some(
    ({ node: jump, to }) =>
      jump.kind === 'jump' &&
      jump.form === 'break' &&
      holds(node, jump) &&
      to.index > (subject.graph.stretches.get(node)?.after.index ?? 0),
  );
  const moves = [isTable && 'table', chain.length >= MIN_CASES.switch && !breaksOut && 'switch'] as const;
  return moves.flatMap((move) => (move ? { kind: 'reshape' as const, move, node, exit: null } : []));
}

function joinsOf(chain: IfNode[]): Reshape[] {
  const node = chain.at(-1);
  if (!node) return [];
  const inner = onlyIfIn(node.body);
  const merges = !!inner && !node.otherwise && !inner.otherwise && !declares(node) && !declares(inner);
  const moves = [merges && 'merge', !!onlyIfIn(node.otherwise) && 'else_if'] as const;
  return moves.flatMap((move) => (move ? { kind: 'reshape' as const, move, node, exit: null } : []));
}

/** For the first `if` of a chain. */
export function reshapesOf(subject: Subject, node: SyntaxNode): Reshape[] {
  if (node.kind !== 'if' || node.form !== 'if' || !isStatement(subject, node)) return [];
  const chain = chainOf(node);
  const { moves } = DIALECTS[subject.tree.language];
  return [...guardsOf(subject, chain), ...joinsOf(chain), ...dispatchOf(subject, chain, node)].filter(({ move }) =>
    moves.includes(move),
  );
}
