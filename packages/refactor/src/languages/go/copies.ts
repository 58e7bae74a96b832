// Go passes a struct by value, so what a region changes in one would stay in the new function's copy.
import { rootOf, type Variable } from '@debtmap/metrics/internal';
import type { SyntaxNode } from '@debtmap/model';
import { holds, type Subject } from '../../subject.js';
import { isStruct, typeOfBinding } from './types.js';

/** The types whose copies share their contents. */
const SHARED = /^(?:\*|\[\]|map\[)/;
/** Matched from the name in its declaration. */
const SURELY_A_VALUE = /^\w+(?: +(?:\[\w+\])?[\w.]+ *(?:\n|\/\/)| *:= *(?:\[\w+\])?[\w.]+\{)/;

/** What a node may change in place, and whether it surely does. */
function changeBy(node: SyntaxNode): [SyntaxNode, 'address' | 'field' | 'maybe'] | null {
  if (node.kind === 'unary' && node.operator === '&') return [node.value, 'address'];
  if (node.kind === 'assign' && node.target.kind === 'member') return [node.target, 'field'];
  if (node.kind === 'assign' && node.target.kind === 'index') return [node.target, 'maybe'];
  return node.kind === 'call' && node.callee.kind === 'member' ? [node.callee, 'maybe'] : null;
}

/** A change that is not sure, such as a method's, counts only for what is surely a value. */
function isCopied(subject: Subject, variable: Variable, change: SyntaxNode, isUnsure: boolean): boolean {
  const type = typeOfBinding(subject, variable.binding) ?? '';
  if (SHARED.test(type)) return false;
  if (!isUnsure) return !!type;
  // A receiver is no interface, so any of its methods may change it.
  if (isStruct(subject, type) || (variable.kind === 'receiver' && change.kind === 'call')) return true;
  const declaredAt = variable.accesses[0]?.at ?? 0;
  return SURELY_A_VALUE.test(subject.tree.text.slice(declaredAt, declaredAt + 120));
}

function changesInPlace(subject: Subject): Map<Variable, SyntaxNode[]> {
  const { parents, graph } = subject;
  const byOffset = new Map(graph.accesses.map(({ at, variable }) => [at, variable]));
  const changes = new Map<Variable, SyntaxNode[]>();
  for (const node of parents.keys()) {
    const [target, how] = changeBy(node) ?? [];
    const variable = target && byOffset.get(target.start);
    if (!variable || rootOf(target) !== variable.binding.name) continue;
    if (isCopied(subject, variable, node, how === 'maybe') || (how === 'address' && target.kind === 'identifier'))
      changes.set(variable, [...(changes.get(variable) ?? []), node]);
  }
  return changes;
}

const known = new WeakMap<Subject, Map<Variable, SyntaxNode[]>>();

export function needsPointer(subject: Subject, variable: Variable, nodes: SyntaxNode[]): boolean {
  const changes = known.get(subject) ?? changesInPlace(subject);
  known.set(subject, changes);
  return !!changes.get(variable)?.some((change) => nodes.some((node) => holds(node, change)));
}
