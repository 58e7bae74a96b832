// Go passes a struct by value, so what a run changes in one would stay in the new function's copy.
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { rootOf } from '../../effects/origins.js';
import type { Variable } from '../../flow/variables.js';

/** Each is matched from the name in its declaration. */
const SHARED = /^\w+(?:, *\w+)*\s*(?:\*|\[\]|\.\.\.|map\[|:?= *(?:&|\[\]|map\[|make\(|new\())/;
const SURELY_A_VALUE = /^\w+(?: +(?:\[\w+\])?[\w.]+ *(?:\n|\/\/)| *:= *(?:\[\w+\])?[\w.]+\{)/;

/** What a node may change in place, and whether it surely does. */
function changeBy(node: SyntaxNode): [SyntaxNode, 'address' | 'field' | 'maybe'] | null {
  if (node.kind === 'unary' && node.operator === '&') return [node.value, 'address'];
  if (node.kind === 'assign' && node.target.kind === 'member') return [node.target, 'field'];
  if (node.kind === 'assign' && node.target.kind === 'index') return [node.target, 'maybe'];
  return node.kind === 'call' && node.callee.kind === 'member' ? [node.callee, 'maybe'] : null;
}

export function needsPointer({ text }: SourceTree, { name, declaredAt }: Variable, statements: SyntaxNode[]): boolean {
  const declaration = text.slice(declaredAt, declaredAt + 120);
  let isNeeded = false;
  for (const statement of statements) {
    walk(statement, (node) => {
      const [target, how] = changeBy(node) ?? [];
      if (!target || rootOf(target) !== name) return;
      isNeeded ||=
        (how === 'address' && target.kind === 'identifier') ||
        (how === 'maybe' ? SURELY_A_VALUE.test(declaration) : !SHARED.test(declaration));
    });
  }
  return isNeeded;
}
