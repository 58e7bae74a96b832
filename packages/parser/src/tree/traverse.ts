import type { SyntaxNode } from '@debtmap/model';

type Visit = (child: SyntaxNode) => void;

export function each(nodes: readonly SyntaxNode[] | null, visit: Visit): void {
  // An iterator for each list is dear until this is optimized.
  for (let index = 0; nodes && index < nodes.length; index++) visit(nodes[index] as SyntaxNode);
}

function one(node: SyntaxNode | null, visit: Visit): void {
  if (node) visit(node);
}

/** Calls `visit` on each direct child, in source order as far as the languages agree on one. */
export function forEachChild(node: SyntaxNode, visit: Visit): void {
  switch (node.kind) {
    case 'identifier':
    case 'literal':
    case 'binding':
    case 'outer':
      return;
    case 'member':
      return visit(node.object);
    case 'call':
      visit(node.callee);
      each(node.typeArguments, visit);
      return each(node.arguments, visit);
    case 'statement':
    case 'decorator':
      return visit(node.expression);
    case 'block':
    case 'module':
      return each(node.body, visit);
    case 'type':
    case 'template':
    case 'group':
      return each(node.parts, visit);
    case 'binary':
    case 'logical':
      return each(node.operands, visit);
    case 'return':
    case 'unary':
    case 'await':
    case 'yield':
    case 'propagate':
    case 'spread':
    case 'jump':
    case 'schedule':
    case 'export':
      return one(node.value, visit);
    case 'property':
      one(node.computedKey, visit);
      return one(node.value, visit);
    case 'collection':
    case 'pattern':
      one(node.type, visit);
      return each(node.elements, visit);
    case 'variable':
      each(node.decorators, visit);
      visit(node.target);
      one(node.type, visit);
      one(node.value, visit);
      return one(node.otherwise, visit);
    case 'assign':
      visit(node.target);
      one(node.type, visit);
      return one(node.value, visit);
    case 'parameter':
      each(node.decorators, visit);
      one(node.target, visit);
      one(node.type, visit);
      return one(node.defaultValue, visit);
    case 'function':
      each(node.decorators, visit);
      each(node.typeParameters, visit);
      each(node.parameters, visit);
      one(node.returnType, visit);
      return one(node.body, visit);
    case 'if':
      one(node.setup, visit);
      visit(node.condition);
      visit(node.body);
      return one(node.otherwise, visit);
    case 'index':
      visit(node.object);
      return each(node.indices, visit);
    case 'loop':
      one(node.setup, visit);
      one(node.target, visit);
      one(node.iterable, visit);
      one(node.condition, visit);
      one(node.update, visit);
      visit(node.body);
      return one(node.otherwise, visit);
    case 'switch':
      one(node.setup, visit);
      one(node.subject, visit);
      return each(node.cases, visit);
    case 'case':
      each(node.patterns, visit);
      one(node.guard, visit);
      return each(node.body, visit);
    case 'cast':
      visit(node.value);
      return visit(node.type);
    case 'field':
      each(node.decorators, visit);
      one(node.computedKey, visit);
      one(node.type, visit);
      return one(node.value, visit);
    case 'class':
      each(node.decorators, visit);
      each(node.typeParameters, visit);
      one(node.subject, visit);
      each(node.bases, visit);
      each(node.interfaces, visit);
      return each(node.members, visit);
    case 'try':
      visit(node.body);
      each(node.handlers, visit);
      one(node.otherwise, visit);
      return one(node.finalizer, visit);
    case 'catch':
      each(node.types, visit);
      one(node.target, visit);
      return visit(node.body);
    case 'with':
      each(node.resources, visit);
      return one(node.body, visit);
    case 'throw':
      one(node.value, visit);
      return one(node.cause, visit);
    case 'labeled':
      return one(node.body, visit);
    case 'comprehension':
      each(node.clauses, visit);
      return visit(node.element);
    case 'clause':
      one(node.target, visit);
      return visit(node.value);
    case 'import':
      return each(node.decorators, visit);
    case 'namespace':
    case 'macro':
      each(node.decorators, visit);
      return each(node.body, visit);
  }
}

/** Calls `visit` on a node and all below it, parents first. Return `false` to skip a node's children. */
export function walk(root: SyntaxNode, visit: (node: SyntaxNode) => unknown): void {
  const enter = (node: SyntaxNode): void => {
    if (visit(node) !== false) forEachChild(node, enter);
  };
  enter(root);
}
