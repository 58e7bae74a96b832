import type { SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser';

/** What a condition always comes to, if it is written so. */
function constantOf(node: SyntaxNode | null): boolean | undefined {
  if (node?.kind === 'literal')
    return node.form === 'null'
      ? false
      : /^(?:true|1)$/i.test(node.value) || (/^(?:false|0)$/i.test(node.value) ? false : undefined);
  if (node?.kind !== 'logical' || node.operator === 'coalesce') return undefined;
  const decisive = node.operator === 'or';
  return node.operands.some((operand) => constantOf(operand) === decisive) ? decisive : undefined;
}

function alwaysExits(node: SyntaxNode | null): boolean {
  switch (node?.kind) {
    case 'statement':
      return alwaysExits(node.expression);
    case 'block':
      return node.body.some(alwaysExits) && !node.body.some(isJumpedTo);
    case 'if':
      return alwaysExits(node.body) && (constantOf(node.condition) ?? alwaysExits(node.otherwise));
    default:
      return node?.kind === 'return' || node?.kind === 'throw' || node?.kind === 'jump';
  }
}

const isJumpedTo = ({ kind }: SyntaxNode): boolean => kind === 'labeled';

/** As `forEachChild`, without what can never run: code after a `return`, or under `if False`. */
export function forEachReachableChild(node: SyntaxNode, visit: (child: SyntaxNode) => void): void {
  if (node.kind === 'block' && !node.body.some(isJumpedTo)) {
    const exit = node.body.findIndex(alwaysExits);
    // A function's declaration may be hoisted.
    return node.body.filter(({ kind }, index) => exit < 0 || index <= exit || kind === 'function').forEach(visit);
  }
  const isConditional = node.kind === 'if' || (node.kind === 'loop' && node.form === 'while');
  const constant = isConditional ? constantOf(node.condition) : undefined;
  const skipped = isConditional && constant !== undefined && (constant ? node.otherwise : node.body);
  forEachChild(node, (child) => {
    if (child !== skipped) visit(child);
  });
}
