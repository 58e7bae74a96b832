import type { Measured } from '@debtmap/metrics';
import type { CallNode, ExpressionId, Language, SourceTree, SymbolTable } from '@debtmap/model/internal';
import { Use } from '../encoding.js';
import { goDialect } from '../languages/go/dialect.js';
import { javaScriptDialect } from '../languages/javascript/dialect.js';
import { pythonDialect } from '../languages/python/dialect.js';
import { rustDialect } from '../languages/rust/dialect.js';
import { collectClass } from './classes.js';
import { Collector, type Dialect, type Walk } from './collector.js';
import { applyComments, markDeprecated } from './comments.js';
import { evaluate } from './expressions.js';
import { collectFunction } from './functions.js';
import { noteMentions } from './mentions.js';
import { describeDecorators, newSymbol } from './symbols.js';

const DIALECTS: Record<Language, Dialect> = {
  rust: rustDialect,
  python: pythonDialect,
  javascript: javaScriptDialect,
  typescript: javaScriptDialect,
  go: goDialect,
};

const WALK: Walk = {
  evaluate,
  define: (collector, node, visibility) =>
    node.kind === 'class'
      ? collectClass(collector, node, false)
      : collectFunction(collector, node, { isAttached: false, visibility }),
};

/** What a file declares and uses, with its local names already resolved. `callees` is for rules, and stays in the thread. */
export function buildSymbolTable(
  tree: SourceTree,
  { facts, units }: Measured,
): { symbols: SymbolTable; callees: Map<CallNode, ExpressionId> } {
  const { context, path, lines } = facts;
  const collector = new Collector(
    tree,
    DIALECTS[tree.language],
    new Map(units.map((unit) => [unit.node, unit])),
    context,
    WALK,
  );
  const { table } = collector;
  const module = newSymbol(
    {
      name: path,
      kind: 'module',
      visibility: 'public',
      endLine: Math.max(lines.physical, 1),
    },
    context,
  );
  table.symbols.push(module);
  module.decorators = describeDecorators(
    collector,
    tree.root.body.filter((node) => node.kind === 'decorator'),
  );
  tree.root.body.forEach(collector.read);
  collector.dialect.finish?.(collector);
  noteMentions(collector);
  if (collector.hasComputedMembers) {
    for (const { from, pattern, offset } of collector.namePatterns)
      table.mention(from, Use.NamePattern, pattern, offset);
  }
  applyComments(tree, table.symbols);
  markDeprecated(tree, table.symbols);
  return { symbols: table.build(tree.root.packageName), callees: collector.callees };
}
