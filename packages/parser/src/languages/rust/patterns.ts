import type { SyntaxNode } from '@debtmap/model';
import type { Cst, Lowering } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';

export const nameOf = (tree: Lowering, node: Cst): string => {
  const text = tree.text(node);
  return text.startsWith('r#') ? text.slice(2) : text;
};

export const lowerPattern = (tree: Lowering, node: Cst): SyntaxNode => tree.descend(node, pattern);

function lowerElements(tree: Lowering, node: Cst): SyntaxNode[] {
  return tree
    .tokens(node)
    .filter((child) => (tree.isNamed(child) || tree.type(child) === '_') && tree.fieldOf(child) !== 'type')
    .map((child) => lowerPattern(tree, child));
}

/** `A | B | C` nests to the left, hundreds deep in a table of characters. */
function lowerAlternatives(tree: Lowering, node: Cst): SyntaxNode[] {
  const alternatives: Cst[] = [];
  let rest = node;
  while (rest && tree.type(rest) === 'or_pattern') {
    const [left = 0, , right = 0] = tree.tokens(rest);
    alternatives.push(right || (tree.tokens(rest)[1] ?? 0));
    rest = right ? left : 0;
  }
  if (rest) alternatives.push(rest);
  return alternatives.reverse().map((alternative) => lowerPattern(tree, alternative));
}

function pattern(tree: Lowering, node: Cst): SyntaxNode {
  const span = tree.span(node);
  switch (tree.type(node)) {
    case '_':
      return build.pattern(span, 'wildcard');
    case 'identifier':
    case 'shorthand_field_identifier':
    case 'self': {
      // Only name resolution can tell `None` from a new variable. Convention is right nearly always.
      const name = nameOf(tree, node);
      return /^[A-Z]/.test(name) ? build.identifier(span, name) : build.binding(span, name);
    }
    case 'mut_pattern':
    case 'ref_pattern':
    case 'reference_pattern':
      return lowerPattern(tree, tree.tokens(node).at(-1) ?? 0);
    case 'tuple_pattern':
    case 'slice_pattern':
    case 'tuple_struct_pattern':
      return build.pattern(span, 'sequence', lowerElements(tree, node), tree.maybeField(node, 'type'));
    case 'struct_pattern':
      return build.pattern(span, 'record', lowerElements(tree, node), tree.maybeField(node, 'type'));
    case 'field_pattern': {
      const name = tree.field(node, 'name');
      return build.property(span, nameOf(tree, name), lowerPattern(tree, tree.field(node, 'pattern') || name));
    }
    case 'remaining_field_pattern':
      return build.pattern(span, 'rest');
    case 'or_pattern':
      return build.pattern(span, 'alternatives', lowerAlternatives(tree, node));
    case 'captured_pattern':
      return build.pattern(span, 'all', lowerElements(tree, node));
    default:
      return tree.lower(node);
  }
}
