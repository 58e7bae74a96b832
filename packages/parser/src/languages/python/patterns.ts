import type { SyntaxNode } from '@debtmap/model';
import type { Cst, Lowering } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { refuseKeyword } from './syntax-errors.js';

/** What is assigned to: the left of `=`, a loop's variable, the name after `as`. */
export const lowerTarget = (tree: Lowering, node: Cst): SyntaxNode => tree.descend(node, target);

function target(tree: Lowering, node: Cst): SyntaxNode {
  const inner = (): SyntaxNode[] => tree.children(node).map((child) => lowerTarget(tree, child));
  switch (tree.type(node)) {
    case 'identifier':
      refuseKeyword(tree, node);
      return build.binding(tree.span(node), tree.text(node), true);
    case 'as_pattern_target':
    case 'parenthesized_expression':
      return build.groupIfSeveral(tree.span(node), inner());
    case 'pattern_list':
    case 'tuple_pattern':
    case 'list_pattern':
    case 'tuple':
    case 'list':
      return build.pattern(tree.span(node), 'sequence', inner());
    case 'list_splat_pattern':
    case 'list_splat':
      return build.pattern(tree.span(node), 'rest', inner());
    default:
      return tree.lower(node);
  }
}

export const lowerCasePattern = (tree: Lowering, node: Cst): SyntaxNode => tree.descend(node, casePattern);

function casePattern(tree: Lowering, node: Cst): SyntaxNode {
  const span = tree.span(node);
  const children = tree.children(node);
  const [head = 0, ...tail] = children;
  const lower = (nodes: Cst[]): SyntaxNode[] => nodes.map((child) => lowerCasePattern(tree, child));
  switch (tree.type(node)) {
    case 'case_pattern':
      return head ? lowerCasePattern(tree, head) : build.pattern(span, 'wildcard');
    case 'identifier':
      return lowerTarget(tree, node);
    case 'dotted_name':
      return tail.length > 0 ? dottedName(tree, node) : lowerTarget(tree, head);
    case 'as_pattern':
      return build.pattern(span, 'all', lower(children));
    case 'union_pattern':
      return build.pattern(span, 'alternatives', lower(children));
    case 'list_pattern':
    case 'tuple_pattern':
      return build.pattern(span, 'sequence', lower(children));
    case 'dict_pattern':
      return build.pattern(span, 'record', lower(children));
    case 'splat_pattern':
      return build.pattern(span, 'rest', lower(children));
    case 'class_pattern':
      return build.pattern(span, 'sequence', lower(tail), dottedName(tree, head));
    case 'keyword_pattern':
      return build.property(span, tree.text(head), lower(tail)[0] ?? null);
    default:
      return tree.lower(node);
  }
}

function dottedName(tree: Lowering, node: Cst): SyntaxNode {
  const [head = 0, ...tail] = tree.children(node);
  const start = tree.start(node);
  return tree
    .withinDepth(tail)
    .reduce(
      (object, part) => build.member({ start, end: tree.end(part) }, 'dot', object, tree.text(part)),
      tree.lower(head),
    );
}
