import type { DecoratorNode, SyntaxNode } from '@debtmap/model';
import type { Cst, Lowering } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { lowerTokens } from './tokens.js';

function lowerAttribute(tree: Lowering, item: Cst): DecoratorNode {
  const attribute = tree.first(item);
  const span = tree.span(attribute);
  const path = tree.first(attribute);
  const value = tree.maybeField(attribute, 'value');
  if (value) return build.decorator(tree.span(item), build.property(span, tree.text(path), value));
  const args = tree.field(attribute, 'arguments');
  const name = tree.lower(path);
  return build.decorator(tree.span(item), args ? build.call(span, 'call', name, lowerTokens(tree, args)) : name);
}

/** Lowers a list in which attributes are siblings of the entries that they apply to. */
export function lowerWithAttributes(
  tree: Lowering,
  nodes: Cst[],
  lower = (node: Cst): SyntaxNode | null => tree.maybe(node),
): SyntaxNode[] {
  const lowered: SyntaxNode[] = [];
  let pending: DecoratorNode[] = [];
  for (const node of nodes) {
    const type = tree.type(node);
    if (type === 'attribute_item') pending.push(lowerAttribute(tree, node));
    else if (type === 'inner_attribute_item') lowered.push(lowerAttribute(tree, node));
    else if (type !== 'visibility_modifier') {
      const entry = lower(node);
      for (const item of itemsOf(entry)) lowered.push(decorate(item, pending, item === entry));
      if (pending.length > 0) pending = [];
    }
  }
  return lowered;
}

/** The items in `extern { … }` or in `some_macro! { … }` belong to the list around them. */
function itemsOf(entry: SyntaxNode | null): SyntaxNode[] {
  if (entry?.kind === 'statement' && entry.expression.kind === 'group') return entry.expression.parts;
  if (entry?.kind === 'group') return entry.parts;
  return entry ? [entry] : [];
}

function decorate(node: SyntaxNode, decorators: DecoratorNode[], isAdjacent: boolean): SyntaxNode {
  const [first] = decorators;
  if (!first || !('decorators' in node)) return node;
  node.decorators = [...decorators, ...node.decorators];
  if (isAdjacent) node.start = first.start;
  return node;
}
