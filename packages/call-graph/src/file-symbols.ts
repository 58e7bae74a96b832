import { contextOfPath, withEffects, type Measured } from '@debtmap/metrics/internal';
import type { CallNode, CodeContext, Evidence, ExpressionId, SourceTree, SymbolTable } from '@debtmap/model/internal';
import { buildSymbolTable } from './collect/collect-symbols.js';
import { readEvidence } from './evidence/read.js';

/** A measured file with what it declares and uses, which `inspectFile` takes. Its other members are debtmap's own. */
export interface FileSymbols extends Measured {
  /** False for a file that did not parse at all, and for libraries and build output. */
  isLinked: boolean;
}

export interface CollectedFile extends FileSymbols {
  table?: SymbolTable;
  /** What the graph knows each call by. It is for rules, and stays in the thread. */
  callees?: Map<CallNode, ExpressionId>;
  /** The names in a file that has a syntax error. */
  evidence?: Evidence;
}

/** Libraries and build output do not call the project's code by name. Generated source may. */
const isForeign = (path: string, context: CodeContext): boolean =>
  context === 'vendored' ||
  context === 'minified' ||
  (context === 'generated' && /(?:^|\/)dist\/|\.bundle\.js$/.test(path));

/** Finds what a file declares and uses, and the effects of each of its functions. */
export function collectSymbols(tree: SourceTree, measured: Measured): FileSymbols {
  const { path, context } = measured.facts;
  // With no tree, the content is no guide to what kind of file it is.
  if (isForeign(path, tree.status === 'failed' ? contextOfPath(path) : context))
    return { ...measured, isLinked: false };
  const evidence = tree.status === 'complete' ? undefined : readEvidence(path, 'source', tree.text);
  const { symbols: table, callees } = tree.status === 'failed' ? {} : buildSymbolTable(tree, measured);
  const facts = callees ? withEffects(tree, measured, callees) : measured.facts;
  const collected: CollectedFile = { ...measured, facts, isLinked: !!table, table, callees, evidence };
  return collected;
}
