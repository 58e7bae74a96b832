import type { CodeLocation, Explanation, ModuleEntry, Resolution } from '@debtmap/model';
import { DirectedGraph } from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import { isCallable, type Module, type SymbolNode } from '../graph/node.js';
import type { Reach } from '../reach/reach.js';
import { isGuessed, isResolved, type Callers } from './callers.js';
import { statusOf } from './explain.js';
import { locationOf, definitionAround } from './locations.js';

// Graphology wants attributes with an index signature, which an interface lacks and a mapped type has.
type Attributes<Fields> = { [Key in keyof Fields]: Fields[Key] };

/** A graphology graph of who calls whom. */
export type FunctionGraph = AbstractGraph<
  Attributes<CodeLocation & Pick<Explanation, 'status'>>,
  { kind: 'call' | 'reference'; resolution: Resolution; line: number }
>;
/** A graphology graph of which file imports which, keyed by path. */
export type ModuleGraph = AbstractGraph<Pick<ModuleEntry, 'status'>, Pick<ModuleEntry['imports'][number], 'kind'>>;

const keyOf = ({ module, facts, kind }: SymbolNode): string =>
  kind === 'module' ? module.facts.path : `${module.facts.path}:${facts.key ?? facts.qualifiedName}`;

export function toFunctionGraph(
  modules: Module[],
  reach: Reach,
  callers: Callers,
  includeGuesses: boolean,
): FunctionGraph {
  const graph: FunctionGraph = new DirectedGraph();
  const add = (symbol: SymbolNode): string => {
    if (!graph.hasNode(keyOf(symbol)))
      graph.addNode(keyOf(symbol), { ...locationOf(symbol), status: statusOf(reach, symbol) });
    return keyOf(symbol);
  };
  const symbols = modules.flatMap(({ nodes }) => nodes);
  symbols.filter(isCallable).forEach(add);
  for (const accepts of includeGuesses ? [isResolved, isGuessed] : [isResolved]) {
    for (const symbol of symbols) {
      for (const [callee, { kind, resolution, line }] of callers.calleesOf(symbol, accepts)) {
        const from = add(definitionAround(symbol));
        if (!graph.hasEdge(from, keyOf(callee)))
          graph.addEdge(from, keyOf(callee), { kind: kind === 'call' ? kind : 'reference', resolution, line });
      }
    }
  }
  return graph;
}

export function toModuleGraph(modules: ModuleEntry[]): ModuleGraph {
  const graph: ModuleGraph = new DirectedGraph();
  for (const { file, status } of modules) graph.addNode(file, { status });
  for (const { file, imports } of modules)
    for (const imported of imports) graph.addEdge(file, imported.file, { kind: imported.kind });
  return graph;
}
