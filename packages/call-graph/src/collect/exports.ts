import type { ExportNode, ExpressionId, SyntaxNode } from '@debtmap/model/internal';
import { Bind, Op, Use, WHOLE_MODULE } from '../encoding.js';
import type { Collector } from './collector.js';
import { forEachBinding } from './patterns.js';
import { define } from './variables.js';

export function addExport(collector: Collector, name: string, value: ExpressionId): void {
  collector.table.bind(collector.at.namespace, name, value, Bind.Exported, 'public');
}

/** The value of something that is being exported. Exporting a name is not a use of it. */
export function exportedValue(collector: Collector, node: SyntaxNode): ExpressionId {
  if (node.kind === 'identifier') return collector.lookUp(node, Use.Read);
  return define(collector, node, 'public') ?? collector.value(node, Use.Refer);
}

function forEachDeclaredName(node: SyntaxNode, visit: (name: string) => void): void {
  if (node.kind === 'group') for (const part of node.parts) forEachDeclaredName(part, visit);
  else if (node.kind === 'variable') forEachBinding(node.target, visit);
  else if (node.kind === 'import') for (const { local } of node.entries) visit(local ?? '');
  else if ('name' in node && node.name) visit(node.name.split('.')[0] ?? node.name);
}

const declaresName = (node: SyntaxNode): boolean =>
  (node.kind === 'function' && node.form === 'declaration') || (node.kind === 'class' && !node.isExpression);

export function collectExport(collector: Collector, { form, entries, value }: ExportNode): void {
  const own = (name: string): ExpressionId => collector.table.named(Op.Name, collector.at.namespace, name);
  for (const { local, exported } of entries) addExport(collector, exported, own(local));
  if (!value) return;
  const exported = form === 'whole' ? WHOLE_MODULE : 'default';
  if (form !== 'declaration' && !declaresName(value))
    return addExport(collector, exported, exportedValue(collector, value));
  collector.read(value);
  forEachDeclaredName(value, (name) => addExport(collector, form === 'declaration' ? name : exported, own(name)));
}
