// Whether a new function is a method. Where `self` may not have it, it is a plain function that is given `self`.
import type { ClassNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { oncePer } from '@debtmap/support';
import type { Cut } from '../../steps.js';
import { holds, textOf, type Subject } from '../../subject.js';
import { classAround, classesOf, decoratorsOf, functionsOf, lastName, nodesIn } from './nodes.js';

export type Placement = 'function' | 'method' | 'classmethod';

const TAKES_CLASS = /^__(?:new|init_subclass|class_getitem)__$/;
const LISTS_MEMBERS = /\b(?:__dict__\.(?:items|values|keys)|vars|dir|getmembers)\(/;

export function receiverOf({ fn }: Subject): string | null {
  const [first] = fn.parameters;
  return first?.form === 'receiver' && first.target?.kind === 'binding' ? first.target.name : null;
}

const isMangled = (name: string): boolean => name.startsWith('__') && !name.endsWith('__');

export const isBareSuper = (node: SyntaxNode): boolean =>
  node.kind === 'call' && node.callee.kind === 'identifier' && node.callee.name === 'super' && !node.arguments[0];

function namesIn(node: SyntaxNode): string[] {
  if (node.kind === 'outer') return node.names;
  if (node.kind === 'import') return node.entries.flatMap(({ imported, source }) => [imported ?? '', source]);
  return node.kind !== 'property' && 'name' in node && node.name ? [node.name] : [];
}

/** Whether the node means something else outside its class: `super()`, `__class__`, or a name such as `__x`. */
export const needsClass = (subject: Subject, node: SyntaxNode): boolean =>
  (isBareSuper(node) || (node.kind === 'identifier' && node.name === '__class__') || namesIn(node).some(isMangled)) &&
  !!classAround(subject);

/** A class, and those that it inherits from in this file. */
export function lineageOf(tree: SourceTree, owner: ClassNode): ClassNode[] {
  const lineage = new Set([owner]);
  for (const { bases } of lineage)
    for (const each of classesOf(tree))
      if (bases.some((base) => base.kind !== 'member' && lastName(base) === each.name)) lineage.add(each);
  return [...lineage];
}

/** Whether something goes through the class's members, or stands between an instance and them. */
function watchesMembers(subject: Subject, owner: ClassNode): boolean {
  const { tree } = subject;
  const hasMetaclass = ({ bases }: ClassNode): boolean =>
    bases.some((base) => base.kind === 'property' && base.name === 'metaclass' && lastName(base.value) !== 'ABCMeta');
  const isHook = (member: SyntaxNode): boolean =>
    member.kind === 'function' &&
    (member.name === '__getattribute__' ||
      (member.name === '__init_subclass__' && LISTS_MEMBERS.test(textOf(subject, member))));
  return (
    owner.bases.some((base) => lastName(base) === 'Protocol') ||
    lineageOf(tree, owner).some((each) => hasMetaclass(each) || each.members.some(isHook)) ||
    functionsOf(tree).some(
      (fn) => decoratorsOf(owner).includes(fn.name ?? '') && LISTS_MEMBERS.test(textOf(subject, fn)),
    )
  );
}

/** Whether the method is taken from its class, as in `Class.method(other)`, by code that does not inherit it. */
function isBorrowed({ tree, fn, semantics }: Subject, owner: ClassNode): boolean {
  const isHeir = (node: SyntaxNode): boolean =>
    classesOf(tree).some((each) => holds(each, node) && lineageOf(tree, each).includes(owner));
  const isHarmless = (node: SyntaxNode): boolean => tree.text.startsWith('(self', node.end) && isHeir(node);
  const uses = tree.text.includes(`${owner.name ?? ''}.${fn.name ?? ''}`) ? nodesIn([tree.root], 'member') : [];
  const wrappers = owner.members.flatMap((member) => (member.kind === 'function' ? [] : nodesIn([member], 'call')));
  const isWrapped = semantics
    .bindingOf(fn)
    ?.references.some(({ node }) => wrappers.some((call) => holds(call, node) && !/property$/.test(calledName(call))));
  return (
    !!isWrapped || uses.some((use) => use.name === fn.name && lastName(use.object) === owner.name && !isHarmless(use))
  );
}

function isReassigned({ graph, tree }: Subject): boolean {
  if (/\bself\.__class__ *=[^=]/.test(tree.text)) return true;
  const receiver = graph.variables.find(({ kind }) => kind === 'receiver');
  return !!receiver && receiver.accesses.filter(({ how }) => how !== 'read').length > 1;
}

/** What a new function that uses the receiver is. */
export const placementWithReceiver = oncePer((subject: Subject): Placement => {
  const { fn, tree } = subject;
  const [owner, receiver] = [classAround(subject), receiverOf(subject)];
  if (!owner || !receiver || isReassigned(subject) || watchesMembers(subject, owner)) return 'function';
  if (decoratorsOf(fn).includes('classmethod') || TAKES_CLASS.test(fn.name ?? '')) return 'classmethod';
  const isMetaclass = lineageOf(tree, owner).some(({ bases }) =>
    bases.some((base) => /^type$|Meta$/.test(lastName(base))),
  );
  const getsInstance =
    (receiver === 'self' || isMetaclass) && !decoratorsOf(fn).some((name) => /class|static|hybrid/i.test(name));
  return getsInstance && !isBorrowed(subject, owner) ? 'method' : 'function';
});

export const placementOf = (subject: Subject, { usesReceiver }: Cut): Placement =>
  usesReceiver ? placementWithReceiver(subject) : 'function';
