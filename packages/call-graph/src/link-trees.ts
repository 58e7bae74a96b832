import { measureFile } from '@debtmap/metrics';
import { configSchema, type Explanation, type Impact, type SourceTree } from '@debtmap/model';
import { CallGraph } from './call-graph.js';
import { collectSymbols } from './collect/collect-symbols.js';
import type { FunctionGraph, ModuleGraph } from './query/graphology.js';

/** Who uses whom among some parsed files. */
export interface LinkedTrees {
  /** For each thing of that name, the path from a root to it, or why there is none. */
  why(name: string): Explanation[];
  /** For each thing of that name, its callers and the tests that reach it. */
  impact(name: string): Impact[];
  callGraph(options?: { includeGuesses?: boolean }): Promise<FunctionGraph>;
  moduleGraph(): Promise<ModuleGraph>;
}

/** Resolves the names among trees, given by their relative paths with `/`. No manifest is seen, so nothing is surely dead. */
export function linkTrees(trees: Record<string, SourceTree>): LinkedTrees {
  const parsed = Object.entries(trees)
    .filter(([, { status }]) => status !== 'failed')
    .sort(([left], [right]) => (left < right ? -1 : 1));
  const graph = new CallGraph({
    root: '/',
    files: parsed.map(([path, tree]) => {
      const measured = measureFile(tree, { path });
      return { facts: measured.facts, symbols: collectSymbols(tree, measured).symbols };
    }),
    evidence: [],
    omissions: parsed.map(([path, { language }]) => ({ path, language, cause: 'alone' })),
    config: configSchema.parse({}),
    matchPaths: () => () => false,
  });
  return {
    why: (name) => graph.why(name),
    impact: (name) => graph.impact(name),
    callGraph: ({ includeGuesses = false } = {}) => graph.functionGraph(includeGuesses),
    moduleGraph: () => graph.moduleGraph(),
  };
}
