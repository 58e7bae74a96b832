import type { Connections, Link, ModificationImpact } from '@debtmap/model/internal';
import { isCallable, isSymbol, isTestCode, type Edge, type Node, type SymbolNode } from '../graph/node.js';
import type { Step } from '../reach/reach.js';
import { displayNameOf, locationOf, definitionAround } from './locations.js';

const LISTED = 50;

const isUse = ({ kind }: Edge): boolean => kind === 'call' || kind === 'reference';

export const isResolved = (edge: Edge): boolean =>
  isUse(edge) &&
  (edge.resolution === 'scope' ||
    edge.resolution === 'import' ||
    edge.resolution === 'receiver' ||
    edge.resolution === 'override');

export const isGuessed = (edge: Edge): boolean => isUse(edge) && !isResolved(edge);

export const riskOf = (affected: number): ModificationImpact['risk_level'] =>
  affected >= 50 ? 'Critical' : affected >= 10 ? 'High' : affected >= 3 ? 'Medium' : 'Low';

/** Symbols, each with the first edge that leads to or from it. */
export type Neighbours = Map<SymbolNode, Edge>;

export const linksOf = (neighbours: Neighbours): Link[] =>
  [...neighbours].map(([symbol, { resolution, line }]) => ({
    ...locationOf(symbol),
    resolution,
    ...(line > 0 && { at: line }),
  }));

/** Who uses whom. Passing a function as a value counts as calling it. */
export class Callers {
  private readonly incoming: (Step[] | undefined)[];

  constructor(nodes: Node[]) {
    this.incoming = new Array<undefined>(nodes.length);
    for (const from of nodes) {
      for (const edge of from.edges) if (edge.kind !== 'holds') (this.incoming[edge.to.id] ??= []).push({ from, edge });
    }
  }

  /** Looks through hubs, to the code that leads to them. */
  private sourcesOf(target: Node, accepts: (edge: Edge) => boolean): Neighbours {
    const found: Neighbours = new Map();
    const targets = new Set([target]);
    for (const node of targets) {
      for (const { from, edge } of this.incoming[node.id] ?? []) {
        if (!accepts(edge)) continue;
        if (!isSymbol(from)) targets.add(from);
        else if (!found.has(definitionAround(from))) found.set(definitionAround(from), edge);
      }
    }
    return found;
  }

  callersOf(symbol: Node): Neighbours {
    const found = this.sourcesOf(symbol, isResolved);
    if (isSymbol(symbol)) found.delete(symbol);
    return found;
  }

  possibleCallersOf(symbol: Node): Neighbours {
    const sure = this.sourcesOf(symbol, isResolved);
    return new Map([...this.sourcesOf(symbol, isGuessed)].filter(([caller]) => caller !== symbol && !sure.has(caller)));
  }

  /** For a symbol, its callers and itself if it recurses. For a module, the files that import it. */
  usersOf(symbol: SymbolNode): SymbolNode[] {
    if (symbol.kind !== 'module') return [...this.sourcesOf(symbol, isResolved).keys()];
    const imported = symbol.holder?.kind === 'package' ? symbol.holder : symbol;
    const importers = [...this.sourcesOf(imported, ({ kind }) => kind === 'loads' || kind === 'types').keys()];
    return [...new Set(importers.map(({ module }) => module.node))].filter((importer) => importer !== symbol);
  }

  calleesOf(symbol: Node, accepts = isResolved): Neighbours {
    const found: Neighbours = new Map();
    for (const edge of symbol.edges.filter(accepts)) {
      const targets = edge.to.kind === 'hub' ? edge.to.edges.map(({ to }) => to) : [edge.to];
      for (const to of targets)
        if (isSymbol(to) && isCallable(to) && to !== symbol && !found.has(to)) found.set(to, edge);
    }
    return found;
  }

  connectionsOf(symbol: Node, hasSideEffects: boolean): Connections {
    const callers = [...this.callersOf(symbol).keys()];
    const callees = [...this.calleesOf(symbol).keys()];
    const product = callers.filter((caller) => !isTestCode(caller));
    const namesOf = (nodes: Node[]): string[] => nodes.slice(0, LISTED).map(displayNameOf);
    return {
      dependencies: {
        upstream_count: callers.length,
        downstream_count: callees.length,
        upstream_callers: namesOf([...product, ...callers.filter(isTestCode)]),
        downstream_callees: namesOf(callees),
      },
      modification_impact: {
        affected_functions: product.length,
        dependency_count: callees.length,
        has_side_effects: hasSideEffects,
        risk_level: riskOf(product.length),
      },
    };
  }
}
