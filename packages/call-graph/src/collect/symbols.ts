import type { DecoratorFacts, DecoratorNode, SourceTree, SymbolFacts, SyntaxNode } from '@debtmap/model/internal';
import { lineAt, pathOf, walk } from '@debtmap/parser/internal';
import { UNKNOWN, Use } from '../encoding.js';
import type { Collector } from './collector.js';

type GivenFacts = Pick<SymbolFacts, 'name' | 'kind'> & Partial<SymbolFacts>;

const NONE: readonly never[] = [];

/** Where the header starts, below any decorators. */
function headerStart({ text }: SourceTree, node: SyntaxNode): number {
  if (node.kind === 'function') return node.nameStart;
  const last = 'decorators' in node ? node.decorators.at(-1) : undefined;
  return last && last.start >= node.start
    ? last.end + Math.max(text.slice(last.end, last.end + 200).search(/\S/), 0)
    : node.start;
}

/** Adds a symbol for a node, inside the current one. */
export function addSymbol(collector: Collector, node: SyntaxNode, fields: GivenFacts): [number, SymbolFacts] {
  const { tree, table, at } = collector;
  const line = fields.line ?? lineAt(tree, headerStart(tree, node));
  const decorated = 'decorators' in node ? (node.decorators[0]?.start ?? node.start) : node.start;
  const symbol: SymbolFacts = {
    name: fields.name,
    kind: fields.kind,
    parent: at.from,
    key: fields.key ?? null,
    qualifiedName: fields.qualifiedName ?? fields.name,
    context: fields.context ?? at.context,
    visibility: fields.visibility ?? 'private',
    firstLine: Math.min(line, lineAt(tree, Math.min(decorated, node.start))),
    line,
    endLine: fields.endLine ?? lineAt(tree, node.end - 1),
    isAttached: fields.isAttached ?? false,
    isExternal: fields.isExternal ?? false,
    isSynonym: false,
    isMarkedAlive: false,
    isDeprecated: false,
    keepsArgument: false,
    returns: UNKNOWN,
    returnKind: null,
    signatures: null,
    owner: UNKNOWN,
    bases: NONE,
    decorators: NONE,
  };
  return [table.symbols.push(symbol) - 1, symbol];
}

/** `b` for `b` and for `a.b`. */
export const lastNameOf = (node: SyntaxNode | undefined): string =>
  node?.kind === 'identifier' || node?.kind === 'member' ? node.name : '';

export const writtenName = (node: SyntaxNode): string =>
  node.kind === 'property' ? (node.name ?? '') : (pathOf(node.kind === 'index' ? node.object : node)?.join('.') ?? '');

function wordsIn(nodes: SyntaxNode[]): string[] {
  const words: string[] = [];
  for (const argument of nodes) {
    walk(argument, (node) => {
      if (node.kind === 'literal') words.push(node.value.slice(0, 200));
      else if ('name' in node && node.name) words.push(node.name);
      return node.kind !== 'function';
    });
  }
  return words;
}

function describeDecorator(collector: Collector, { expression }: DecoratorNode): DecoratorFacts {
  collector.dialect.decorator?.(collector, expression);
  const callee = expression.kind === 'call' ? expression.callee : expression;
  const name = writtenName(callee);
  // `@size.setter` continues the property `size`; it does not use it.
  if (/^\w+\.(?:setter|getter|deleter)$/.test(name)) return { name, value: UNKNOWN, arguments: null };
  if (expression.kind === 'property')
    return { name, value: UNKNOWN, arguments: wordsIn(expression.value ? [expression.value] : []) };
  const value = collector.value(callee, Use.Call);
  if (expression.kind !== 'call') return { name, value, arguments: null };
  expression.arguments.forEach(collector.read);
  return { name, value, arguments: wordsIn(expression.arguments) };
}

export const describeDecorators = (collector: Collector, decorators: DecoratorNode[]): readonly DecoratorFacts[] =>
  decorators.length > 0 ? decorators.map((decorator) => describeDecorator(collector, decorator)) : NONE;
