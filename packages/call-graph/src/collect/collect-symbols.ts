import type { Measured } from '@debtmap/metrics';
import type { CallNode, ExpressionId, SourceTree, SymbolTable } from '@debtmap/model/internal';
import { Use } from '../encoding.js';
import { FAMILIES, SUPPORT } from '../languages/index.js';
import { collectClass } from './classes.js';
import { Collector, type Walk } from './collector.js';
import { applyComments, markDeprecated } from './comments.js';
import { evaluate } from './expressions.js';
import { collectFunction } from './functions.js';
import { noteMentions, quotedPath } from './mentions.js';
import { addSymbol, describeDecorators } from './symbols.js';

/** For each dialect, the paths of source files in the other languages. */
const FOREIGN_PATHS = new Map(
  FAMILIES.map(({ dialect }) => [
    dialect,
    quotedPath(FAMILIES.flatMap((other) => (other.dialect === dialect ? [] : other.dialect.extension)).join('|')),
  ]),
);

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
  const { dialect } = SUPPORT[tree.language];
  const collector = new Collector(tree, dialect, new Map(units.map((unit) => [unit.node, unit])), context, WALK);
  const { table } = collector;
  const endLine = Math.max(lines.physical, 1);
  const [, module] = addSymbol(collector, tree.root, {
    name: path,
    kind: 'module',
    visibility: 'public',
    line: 1,
    endLine,
  });
  const attributes = tree.root.body.filter((node) => node.kind === 'decorator');
  module.decorators = describeDecorators(collector, attributes);
  tree.root.body.forEach(collector.read);
  dialect.finish?.(collector);
  noteMentions(collector, FOREIGN_PATHS.get(dialect));
  if (collector.hasComputedMembers) {
    for (const { from, pattern, offset } of collector.namePatterns)
      table.mention(from, Use.NamePattern, pattern, offset);
  }
  applyComments(tree, table.symbols);
  markDeprecated(tree, table.symbols);
  return { symbols: table.build(tree.root.packageName), callees: collector.callees };
}
