// What kind of function a region becomes. It depends on where the region's `this` comes from.
import type { ClassNode, SyntaxNode } from '@debtmap/model';
import type { Cut } from '../../steps.js';
import { holds, textOf, type Subject } from '../../subject.js';
import { directivesOf, isArrow, pathFrom } from './syntax.js';

export interface Method {
  kind: 'method';
  owner: ClassNode;
  /** The member that is or holds the subject. */
  member: SyntaxNode;
  isStatic: boolean;
  /** It is named with `#`. */
  isHashed: boolean;
}

/**
 * An `arrow` stands where it sees the same `this`. A `bound` function is given it by `call`, since a new key of an
 * object or a prototype would show in `for…in`.
 */
export type Host = { kind: 'function' | 'arrow' | 'bound' } | Method;

/** The function, field or static block that gives a node its `this` and `arguments`. There is none at the top level. */
export function ownerOf(subject: Subject, node: SyntaxNode): SyntaxNode | undefined {
  const isMember = (each: SyntaxNode, parent: SyntaxNode | undefined): boolean =>
    parent?.kind === 'class' &&
    parent.members.includes(each) &&
    !(each.kind === 'field' && each.computedKey && holds(each.computedKey, node));
  return pathFrom(subject, node).find(
    (each, index, path) =>
      (each.kind === 'function' && !isArrow(subject.tree, each)) || isMember(each, path[index + 1]),
  );
}

/** Whether a node is the subject, or lies between it and its home. What such a node declares stays behind. */
export const isUnderHome = ({ ancestors, fn, home }: Subject, node: SyntaxNode): boolean =>
  node === fn || (home !== fn && ancestors.includes(node, ancestors.indexOf(home)));

/** A function that asks whether it has a receiver may be called without one. */
const DOUBTS_RECEIVER = /\bthis\s*(?:\?|&&|\|\||instanceof\b)|(?:!|\btypeof|\bif\s*\()\s*this\b(?!\s*[.[])/;

function methodFor(subject: Subject, owner: SyntaxNode): Method | null {
  const path = [...subject.ancestors, subject.fn];
  const depth = path.indexOf(owner);
  const [parent, grandparent] = [path[depth - 1], path[depth - 2]];
  const isComputed = parent?.kind === 'field' && owner.kind === 'function' && owner.form === 'method';
  const [type, member] = isComputed ? [grandparent, parent] : [parent, owner];
  const text = textOf(subject, subject.fn);
  if (type?.kind !== 'class' || !type.members.includes(member) || DOUBTS_RECEIVER.test(text)) return null;
  const isStatic = member.kind === 'function' || member.kind === 'field' ? member.isStatic : true;
  // A `#` method fails on a proxy, and in a base class's constructor. Code that uses `#` already meets neither.
  return { kind: 'method', owner: type, member, isStatic, isHashed: text.includes('this.#') };
}

export function hostOf(subject: Subject, { usesReceiver }: Pick<Cut, 'usesReceiver'>): Host {
  if (!usesReceiver) return { kind: 'function' };
  const owner = subject.fn.body && ownerOf(subject, subject.fn.body);
  if (!owner || !isUnderHome(subject, owner)) return { kind: 'arrow' };
  return methodFor(subject, owner) ?? { kind: 'bound' };
}

/** `path` is the nodes around some code. TypeScript is compiled to strict code. */
export const isStrict = ({ tree }: Subject, path: SyntaxNode[]): boolean =>
  tree.language === 'typescript' ||
  tree.root.body.some(({ kind }) => kind === 'import' || kind === 'export') ||
  path.some((node) => node.kind === 'class' || directivesOf(node).includes('use strict'));

/** The nodes around the new function, outermost first. */
export function pathToHost({ ancestors, home }: Subject, host: Host): SyntaxNode[] {
  const depth = host.kind === 'method' ? ancestors.indexOf(host.owner) + 1 : ancestors.indexOf(home);
  return depth < 0 ? ancestors : ancestors.slice(0, depth);
}
