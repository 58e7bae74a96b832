// Questions that many rules ask of the neutral tree.
import type { CallNode, FunctionNode, Span, SyntaxNode } from '@debtmap/model';
import { calledName, isLocal, pathOf, walk } from '@debtmap/parser/internal';
import type { RuleContext } from '../rule.js';

/** `a.b.c`, also for `a::b::c`. Empty when the node is not just a name. */
export const dotted = (node: SyntaxNode | null | undefined): string => pathOf(node)?.join('.') ?? '';

export { calledName };

export const decoratorNames = ({ decorators }: FunctionNode): string[] =>
  decorators.map(({ expression }) => dotted(expression.kind === 'call' ? expression.callee : expression));

export const receiverOf = (node: SyntaxNode | null | undefined): SyntaxNode | null =>
  node?.kind === 'call' && node.callee.kind === 'member' && node.callee.form !== 'path' ? node.callee.object : null;

export const withoutAwait = (node: SyntaxNode): SyntaxNode => (node.kind === 'await' ? node.value : node);

/** The calls of `a().b().c()`, last first. */
export function chainOf(node: SyntaxNode | null): CallNode[] {
  const calls: CallNode[] = [];
  let link = node;
  while (link?.kind === 'call' || link?.kind === 'propagate' || link?.kind === 'await') {
    if (link.kind === 'call') calls.push(link);
    link = link.kind === 'call' ? receiverOf(link) : link.value;
  }
  return calls;
}

/** In a chain, the line of a method is that of its name. */
export const atName = ({ callee }: CallNode): Span =>
  callee.kind === 'member' ? { start: callee.end - 1, end: callee.end } : callee;

export const atHeader = ({ nameStart, end }: FunctionNode): Span => ({ start: nameStart, end });

export function contains(root: SyntaxNode | null | undefined, test: (node: SyntaxNode) => boolean): boolean {
  let isFound = false;
  if (root) walk(root, (node) => !(isFound ||= test(node)));
  return isFound;
}

export const bindingName = (node: SyntaxNode | null | undefined): string | null =>
  node?.kind === 'binding' || node?.kind === 'identifier' ? node.name : null;

/** A Rust format string can name a variable too. */
export const mentions = (root: SyntaxNode | null | undefined, name: string | null): boolean =>
  name !== null &&
  contains(
    root,
    (node) =>
      (node.kind === 'identifier' && node.name === name) ||
      (node.kind === 'literal' && (node.value.includes(`{${name}}`) || node.value.includes(`{${name}:`))),
  );

export const isWildcard = (node: SyntaxNode | null | undefined): boolean =>
  (node?.kind === 'pattern' && node.form === 'wildcard') || bindingName(node) === '_';

export const statementsOf = (node: SyntaxNode | null | undefined): SyntaxNode[] =>
  node?.kind === 'block' ? node.body.flatMap(statementsOf) : node ? [node] : [];

export const expressionOf = (node: SyntaxNode): SyntaxNode => (node.kind === 'statement' ? node.expression : node);

/** What each statement calls. Empty for one that is not a call. */
export const namesCalledBy = (body: SyntaxNode | null): string[] =>
  statementsOf(body).map((statement) => calledName(withoutAwait(expressionOf(statement))));

const isNothing = (node: SyntaxNode): boolean =>
  (node.kind === 'literal' && node.value === '...') ||
  (node.kind === 'collection' && node.form === 'tuple' && node.elements.length === 0);

export const isEmpty = (node: SyntaxNode | null | undefined): boolean =>
  statementsOf(node).map(expressionOf).every(isNothing);

/** A value that says nothing about what went wrong: `null`, `0`, `[]`, `None`. */
export const isBlank = (node: SyntaxNode | null | undefined): boolean =>
  !node ||
  node.kind === 'literal' ||
  (node.kind === 'collection' && node.elements.length === 0) ||
  (node.kind === 'unary' && isBlank(node.value)) ||
  /^(?:undefined|None)$/.test(dotted(node)) ||
  (node.kind === 'call' && node.arguments.length === 0 && /^(?:new|default|vec)$/.test(calledName(node)));

export const isBoolean = (node?: SyntaxNode | null): boolean => node?.kind === 'literal' && node.form === 'boolean';

export const parentOf = ({ ancestors }: RuleContext): SyntaxNode | undefined => ancestors.at(-1);

/** The innermost function, anonymous ones included. */
export const functionAround = ({ ancestors }: RuleContext): FunctionNode | undefined =>
  ancestors.findLast((node) => node.kind === 'function');

/** The ancestors inside the innermost function, outermost first. */
export const ancestorsInFunction = ({ ancestors }: RuleContext): SyntaxNode[] =>
  ancestors.slice(ancestors.findLastIndex(({ kind }) => kind === 'function') + 1);

/** Source text that is short enough to quote in a message. */
export function quoted(context: RuleContext, span: Span): string {
  const text = context
    .textOf({ start: span.start, end: Math.min(span.end, span.start + 200) })
    .replace(/\s*\n\s*/g, '');
  return `\`${text.length > 48 ? `${text.slice(0, 45)}...` : text}\``;
}

/** `` `name()` `` for a call, and otherwise its text. */
export function described(context: RuleContext, node: SyntaxNode): string {
  if (node.kind !== 'call' || !calledName(node)) return quoted(context, node);
  const separator = node.callee.kind === 'member' && node.callee.form === 'path' ? '::' : '.';
  return `\`${pathOf(node.callee)?.slice(-2).join(separator) ?? calledName(node)}()\``;
}

/** Whether a value is made from the function's arguments, and not from its receiver's state. */
export function comesFromInput(context: RuleContext, value: SyntaxNode | null, steps = 2): boolean {
  const parameters = context.unit?.node.parameters ?? [];
  const receiver = parameters.find(({ form }) => form === 'receiver');
  if (receiver && mentions(value, bindingName(receiver.target) ?? 'self')) return false;
  if (calledName(value) === 'lock') return false;
  return contains(
    value,
    (node) =>
      node.kind === 'identifier' &&
      (parameters.some(({ target }) => bindingName(target) === node.name) ||
        (steps > 0 && comesFromInput(context, declarationOf(context, node.name, node)?.value ?? null, steps - 1))),
  );
}

/** What the innermost `if` or `switch` around the visited node decides by. Undefined when there is none. */
export function guardOf(context: RuleContext): SyntaxNode | null | undefined {
  const guard = ancestorsInFunction(context).findLast((around) => around.kind === 'if' || around.kind === 'switch');
  return guard?.kind === 'if' ? guard.condition : guard?.subject;
}

type Declared = Span & { type: SyntaxNode | null; value: SyntaxNode | null };

/** How the parameter or local that a name means at a node is declared, nearest above that node. */
export function declarationOf({ semantics }: RuleContext, name: string | null, before: Span): Declared | undefined {
  const binding = name === null ? undefined : semantics.lookUp(name, before.start);
  const node = binding && isLocal(binding) ? binding.declarations.findLast(({ end }) => end <= before.start) : null;
  if ((node?.kind !== 'variable' && node?.kind !== 'parameter') || node.target?.kind !== 'binding') return undefined;
  return node.kind === 'variable' ? node : { ...node, value: null };
}

/** Whether a node names something that is declared, or declared again, inside a span. */
export const isDeclaredIn = ({ semantics }: RuleContext, node: SyntaxNode | null, span: Span | undefined): boolean =>
  !!span && !!semantics.bindingOf(node)?.declarations.some(({ start, end }) => span.start <= start && end <= span.end);
