import { measureFile } from '@debtmap/metrics';
import type { SourceTree } from '@debtmap/model';
import { EXPRESSION_CELLS, Op } from '../encoding.js';
import { buildSymbolTable } from './collect-symbols.js';

/** The names that a file uses and that no local variable or parameter accounts for. */
export function freeNamesIn(tree: SourceTree, path: string): Set<string> {
  const { expressions, names } = buildSymbolTable(tree, measureFile(tree, { path })).symbols;
  const free = new Set<string>();
  for (let cell = 0; cell < expressions.length; cell += EXPRESSION_CELLS)
    if (expressions[cell] === Op.Name) free.add(names[expressions[cell + 2] ?? 0] ?? '');
  return free;
}
