// A function as the search sees it: parts that each have a cost of their own, and ways to lower it.
import type { IfNode, SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';
import { chainOf, onlyIfIn } from '../cuts/chains.js';
import { isOpen, listAt, valueAt, type List } from '../cuts/regions.js';
import { reshapesOf } from '../cuts/reshapes.js';
import type { Region, Reshape } from '../steps.js';
import { holds, type Subject } from '../subject.js';

/** A cost as the code stands. Each of the `structures` costs one less for each level that the code is lifted. */
export interface Price {
  cognitive: number;
  structures: number;
}

export const priceAt = ({ cognitive, structures }: Price, lift: number): number => cognitive - structures * lift;

/** A node as it is, or after some reshapes. */
export interface Shape {
  own: Price;
  children: { part: Part; lift: number }[];
  /** Outermost first. */
  steps: Reshape[];
}

interface Placed {
  node: SyntaxNode;
  price: Price;
  nesting: number;
}

export interface Branching extends Placed {
  kind: 'node';
  /** The first is the node as it is. */
  shapes: Shape[];
  region: Region | null;
}

export interface Sequence extends Placed {
  kind: 'list';
  list: List;
  /** Null for a statement that costs nothing. */
  parts: (Branching | null)[];
}

export type Part = Branching | Sequence;

const FREE: Price = { cognitive: 0, structures: 0 };

const plus = (left: Price, right: Price, times = 1): Price => ({
  cognitive: left.cognitive + times * right.cognitive,
  structures: left.structures + times * right.structures,
});

export const totalOf = (parts: (Part | null)[]): Price =>
  parts.reduce((total, part) => plus(total, part?.price ?? FREE), FREE);

export const shapePriceAt = ({ own, children }: Shape, lift: number): number =>
  children.reduce((total, child) => total + priceAt(child.part.price, lift + child.lift), priceAt(own, lift));

function sequenceOf(subject: Subject, node: SyntaxNode, list: List): Sequence[] {
  const parts = list.statements.map((statement) =>
    subject.costs.get(statement)?.cognitive ? branchingOf(subject, statement) : null,
  );
  const first = parts.find((part) => part);
  return first ? [{ kind: 'list', node, list, parts, price: totalOf(parts), nesting: first.nesting }] : [];
}

/** The nearest parts below a node. */
function partsBelow(subject: Subject, node: SyntaxNode): Part[] {
  const parts: Part[] = [];
  const visit = (child: SyntaxNode): void => {
    const list = listAt(subject, child);
    if (list) parts.push(...sequenceOf(subject, child, list));
    else if (valueAt(subject, child) || (child.kind === 'if' && child.form === 'if'))
      parts.push(branchingOf(subject, child));
    else if (isOpen(subject, child)) forEachChild(child, visit);
  };
  if (node.kind === 'block') visit(node);
  else if (isOpen(subject, node)) forEachChild(node, visit);
  return parts;
}

const lifted = ({ children }: Shape, body: SyntaxNode | null): Shape['children'] =>
  children.map(({ part, lift }) => ({ part, lift: lift + Number(!body || part.node === body) }));

/** The part of the `if` that is all of a body. */
function innerOf({ children }: Shape, body: SyntaxNode | null): Branching | undefined {
  const [sequence, inner] = [children.find(({ part }) => part.node === body)?.part, onlyIfIn(body)];
  const statement = sequence?.kind === 'list' ? sequence.parts[0] : undefined;
  const part = statement?.node === inner ? statement : statement?.shapes[0]?.children[0]?.part;
  return part?.kind === 'node' && part.node === inner ? part : undefined;
}

const isConjunction = ({ condition }: IfNode): boolean => condition.kind === 'logical' && condition.operator === 'and';

/** The inner `if` goes, and all that was in it comes up a level. */
function joined(base: Shape, step: Reshape): Shape[] {
  const body = step.move === 'merge' ? step.node.body : step.node.otherwise;
  const inner = innerOf(base, body);
  if (inner?.node.kind !== 'if') return [];
  const { node, nesting } = inner;
  return inner.shapes
    .filter(({ steps }) => steps.every(({ move }) => move === step.move))
    .map((shape) => {
      const innerIsConjunction = isConjunction(node) || shape.steps.length > 0;
      const operator = step.move === 'merge' ? 1 - Number(isConjunction(step.node)) - Number(innerIsConjunction) : 0;
      const rest = { cognitive: priceAt(shape.own, 1) - nesting + operator, structures: shape.own.structures - 1 };
      const others = base.children.filter(({ part }) => part.node !== body);
      return {
        own: plus(base.own, rest),
        children: [...others, ...lifted(shape, null)],
        steps: [step, ...shape.steps],
      };
    });
}

function reshaped(base: Shape, step: Reshape, nesting: number): Shape[] {
  const { move, node } = step;
  if (move === 'merge' || move === 'else_if') return joined(base, step);
  if (move === 'table') return [{ own: FREE, children: [], steps: [step] }];
  if (move === 'switch') {
    const children = base.children.filter(
      ({ part }) => !chainOf(node).some(({ condition }) => holds(condition, part.node)),
    );
    return [{ own: { cognitive: 1 + nesting, structures: 1 }, children, steps: [step] }];
  }
  const own = { ...base.own, cognitive: base.own.cognitive - Number(!!node.otherwise) };
  return [{ own, children: lifted(base, move === 'invert' ? node.body : node.otherwise), steps: [step] }];
}

function branchingOf(subject: Subject, node: SyntaxNode): Branching {
  const { nesting = 0, cognitive = 0, structures = 0 } = subject.costs.get(node) ?? {};
  const [price, below] = [{ cognitive, structures }, partsBelow(subject, node)];
  const base: Shape = {
    own: plus(price, totalOf(below), -1),
    children: below.map((part) => ({ part, lift: 0 })),
    steps: [],
  };
  const shapes = [base, ...reshapesOf(subject, node).flatMap((step) => reshaped(base, step, nesting))];
  return { kind: 'node', node, price, nesting, shapes, region: valueAt(subject, node) };
}

/** Null for a function with no body. */
export const partsOf = (subject: Subject): Branching | null => subject.fn.body && branchingOf(subject, subject.fn.body);

/** A part and all below it, outermost first. */
export function everyPart(part: Part | null, found: Part[] = []): Part[] {
  if (!part) return found;
  found.push(part);
  const below = part.kind === 'list' ? part.parts : (part.shapes[0]?.children.map((child) => child.part) ?? []);
  for (const child of below) everyPart(child, found);
  return found;
}
