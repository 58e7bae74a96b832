import * as build from '../../tree/build.js';
import type { Rules } from './lowering.js';

/** An element is a call of its tag, with its attributes and then its children as the arguments. */
export const jsxRules: Rules = {
  JSXElement: (node, tree) => {
    const { name, attributes, typeArguments } = node.openingElement;
    const isBuiltIn = name.type === 'JSXNamespacedName' || (name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name));
    const tag = isBuiltIn ? build.literal(name, 'string', tree.source.slice(name.start, name.end)) : tree.lower(name);
    return build.call(
      node,
      'element',
      tag,
      tree.lowerAll([...attributes, ...node.children]),
      tree.lowerAll(typeArguments?.params),
    );
  },
  JSXFragment: (node, tree) =>
    build.call(node, 'element', build.literal(node.openingFragment, 'string', ''), tree.lowerAll(node.children)),
  JSXIdentifier: (node) => build.identifier(node, node.name),
  JSXMemberExpression: (node, tree) => build.member(node, 'dot', tree.lower(node.object), node.property.name),
  JSXAttribute: (node, tree) =>
    build.property(node, tree.source.slice(node.name.start, node.name.end), tree.maybe(node.value)),
  JSXSpreadAttribute: (node, tree) => build.wrapper('spread', node, tree.lower(node.argument)),
  JSXExpressionContainer: (node, tree) => tree.maybe(node.expression),
  JSXText: (node) => (node.value.trim() ? build.literal(node, 'string', node.value.trim()) : null),
};
