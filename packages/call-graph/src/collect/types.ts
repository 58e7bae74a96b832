import type { ExpressionId, SyntaxNode } from '@debtmap/model/internal';
import { Op, UNKNOWN, Use } from '../encoding.js';
import type { Collector } from './collector.js';
import { lastNameOf } from './symbols.js';

/** Python writes its types as expressions, so `A[B]` and `A | None` come here too. */
function partsOf(node: SyntaxNode): { form: string; parts: SyntaxNode[] } | null {
  if (node.kind === 'type') return node;
  if (node.kind === 'index') return { form: 'generic', parts: [node.object, ...node.indices] };
  return node.kind === 'binary' && node.operator === '|' ? { form: 'union', parts: node.operands } : null;
}

/** Records the uses in a type, and returns the class that a value of it has the members of. */
export function classOf(collector: Collector, node: SyntaxNode | null | undefined): ExpressionId {
  if (node?.kind === 'identifier' || node?.kind === 'member') return collector.value(node, Use.Refer);
  const { form, parts = [] } = (node && partsOf(node)) ?? {};
  let main: SyntaxNode | undefined;
  if (form === 'pointer') main = parts[0];
  else if (form === 'generic') main = parts[collector.dialect.transparentTypes?.has(lastNameOf(parts[0])) ? 1 : 0];
  else if (form === 'union') {
    const present = parts.filter((part) => part.kind !== 'literal' || part.form !== 'null');
    if (present.length === 1) main = present[0];
  }
  if (!main) {
    collector.read(node);
    return UNKNOWN;
  }
  for (const part of parts) if (part !== main) collector.read(part);
  return classOf(collector, main);
}

export const instanceOf = (collector: Collector, type: SyntaxNode | null | undefined): ExpressionId =>
  collector.table.derive(Op.Instance, classOf(collector, type));
