import type { SyntaxNode } from '@debtmap/model';
import type { Node } from 'oxc-parser';
import * as build from '../../tree/build.js';
import { keyName, type Lowering } from './lowering.js';

/** What the names in a pattern do: come into being in the block or in the function, or get written to. */
export type Role = 'block' | 'hoisted' | 'assigned';

export function lowerPattern(node: Node, tree: Lowering, role: Role): SyntaxNode {
  if (node.type !== 'Identifier') return tree.descend(node, () => destructuring(node, tree, role));
  const span = { start: node.start, end: node.start + node.name.length };
  return role === 'assigned' ? build.identifier(span, node.name) : build.binding(span, node.name, role === 'hoisted');
}

function destructuring(node: Node, tree: Lowering, role: Role): SyntaxNode {
  const inner = (child: Node): SyntaxNode => lowerPattern(child, tree, role);
  switch (node.type) {
    case 'ObjectPattern':
      return build.pattern(node, 'record', node.properties.map(inner));
    case 'ArrayPattern': {
      const elements = node.elements.map((element) => (element ? inner(element) : build.pattern(node, 'wildcard')));
      return build.pattern(node, 'sequence', elements);
    }
    case 'Property':
      return build.property(node, keyName(node), inner(node.value), node.computed ? tree.lower(node.key) : null);
    case 'AssignmentPattern':
      return build.pattern(node, 'default', [inner(node.left), tree.lower(node.right)]);
    case 'RestElement':
      return build.pattern(node, 'rest', [inner(node.argument)]);
    default:
      return tree.lower(node);
  }
}
