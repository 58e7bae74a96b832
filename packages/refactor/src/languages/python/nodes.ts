// Small questions about Python's nodes.
import type { ClassNode, FunctionNode, SourceTree, Span, SyntaxNode } from '@debtmap/model';
import { pathOf, walk } from '@debtmap/parser/internal';
import { oncePer } from '@debtmap/support';
import type { Cut } from '../../steps.js';
import { frameOf, holds, textOf, type Subject } from '../../subject.js';

export type NodeOf<Kind extends SyntaxNode['kind']> = Extract<SyntaxNode, { kind: Kind }>;

export function nodesIn<Kind extends SyntaxNode['kind']>(roots: SyntaxNode[], kind: Kind): NodeOf<Kind>[] {
  const found: SyntaxNode[] = [];
  for (const root of roots)
    walk(root, (node) => {
      if (node.kind === kind) found.push(node);
    });
  return found as NodeOf<Kind>[];
}

export const classesOf = oncePer((tree: SourceTree) => nodesIn([tree.root], 'class'));

export const functionsOf = oncePer((tree: SourceTree) => nodesIn([tree.root], 'function'));

/** `c` for `a.b.c`, `a.b.c()` and `a.c[T]`. */
export function lastName(node: SyntaxNode | null): string {
  const named = node?.kind === 'call' ? node.callee : node?.kind === 'index' ? node.object : node;
  return pathOf(named)?.at(-1) ?? '';
}

export const decoratorsOf = ({ decorators }: FunctionNode | ClassNode): string[] =>
  decorators.map(({ expression }) => lastName(expression));

export const frameAround = (subject: Subject, { region }: Cut): FunctionNode =>
  frameOf(subject, region.nodes[0] ?? region.parent);

export const isAt = ({ start, end }: Span, { at }: { at: number }): boolean => start <= at && at < end;

/** The class that the function is in and that a function beside its home would not be in. */
export const classAround = ({ ancestors, home }: Subject): ClassNode | undefined =>
  ancestors.findLast((node): node is ClassNode => node.kind === 'class' && holds(home, node));

/** Those of the function and of all around it, as in `def first[T](…)`. */
export const typeParametersOf = oncePer((subject: Subject): string[] =>
  [subject.fn, ...subject.ancestors]
    .flatMap((node) => ('typeParameters' in node ? node.typeParameters : []))
    .map((parameter) => /\w+/.exec(textOf(subject, parameter))?.[0] ?? ''),
);

/** Whether the node calls one of Python's own functions, whose name nothing in the file has taken. */
export const callsBuiltIn = ({ semantics }: Subject, node: SyntaxNode, names: RegExp): boolean =>
  node.kind === 'call' &&
  node.callee.kind === 'identifier' &&
  names.test(node.callee.name) &&
  semantics.bindingOf(node.callee)?.kind === 'free';
