import type { ExpressionId, ImportEntry, ImportNode, SyntaxNode } from '@debtmap/model/internal';
import { Bind, Op, Use } from '../encoding.js';
import type { Collector } from './collector.js';

function bindEntry(collector: Collector, node: ImportNode, entry: ImportEntry, module: ExpressionId): void {
  const { form, source, imported, local } = entry;
  const { table, at } = collector;
  const isForward = node.form === 'forward';
  if (form === 'glob')
    return table.bind(at.namespace, '*', module, isForward ? Bind.ExportedGlob : Bind.Glob, 'public');
  if (form === 'package') return table.bind(0, source, module, Bind.Package, 'private');
  if (local === null) return;
  const value = imported === null ? module : table.named(Op.Imported, module, imported);
  const visibility = local.startsWith('_') ? 'private' : 'public';
  if (isForward) table.bind(at.namespace, local, value, Bind.Exported, 'public');
  else collector.declare(local, value, node, { how: Bind.Imported, visibility });
  // `from package import name` loads `name` if that is a module.
  if (collector.dialect.importsSubmodules) collector.use(Use.Load, value, node);
}

/** A call that loads the module with this specifier, and gives it as its value. */
export const loadModule = (collector: Collector, specifier: string, how: Use, call: SyntaxNode): ExpressionId =>
  collector.use(how, collector.use(Use.Load, collector.table.named(Op.Module, 0, specifier), call), call);

/** For the languages whose imports name a module by a specifier. An import loads the module, but uses none of its names. */
export function collectImports(collector: Collector, node: ImportNode): void {
  for (const entry of node.entries) {
    const module = collector.table.named(Op.Module, 0, entry.source);
    collector.use(entry.isTypeOnly ? Use.LoadTypes : Use.Load, module, node);
    bindEntry(collector, node, entry, module);
  }
}
