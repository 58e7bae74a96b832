import { append } from '../collections.js';
import { isTestCode, type Edge, type Node } from '../graph/node.js';
import type { Root } from './roots.js';

/** The floods run in this order, and each node keeps the first that gets to it. */
export const Level = { Unreached: 0, Product: 1, Tests: 2, Doubt: 3 } as const;
export type Level = (typeof Level)[keyof typeof Level];

export interface Step {
  from: Node;
  edge: Edge;
}

/** Walks the graph from roots, and remembers how it first got to each node. */
export class Reach {
  private readonly levels: Uint8Array;
  private readonly arrivals: (Step | Root | undefined)[];
  private readonly waiting = new Map<Node, Step[]>();
  private leftForTests: Step[] = [];
  private sure: Node[] = [];
  private guessed: Step[] = [];
  private level: Level = Level.Product;

  constructor(nodeCount: number) {
    this.levels = new Uint8Array(nodeCount);
    this.arrivals = new Array<undefined>(nodeCount);
  }

  levelOf({ id }: Node): Level {
    return this.levels[id] as Level;
  }

  isAlive(node: Node): boolean {
    return this.levelOf(node) === Level.Product || this.levelOf(node) === Level.Tests;
  }

  arrivalAt({ id }: Node): Step | Root | undefined {
    return this.arrivals[id];
  }

  /** Returns the nodes that it newly reached. Guesses are followed last, so that a path shown is a sure one if any is. */
  flood(level: Level, roots: Root[]): Node[] {
    this.level = level;
    const reached: Node[] = (this.sure = []);
    for (const root of roots) this.enter(root.node, root);
    if (level === Level.Tests) for (const step of this.leftForTests.splice(0)) this.take(step);
    for (let next = 0, guess = 0; next < reached.length || guess < this.guessed.length;) {
      const node = reached[next];
      const step = node ? undefined : this.guessed[guess++];
      if (step) this.take(step);
      if (!node) continue;
      next++;
      this.leave(node);
    }
    this.guessed = [];
    return reached;
  }

  private enter(node: Node, arrival: Step | Root): void {
    if (this.levels[node.id] !== Level.Unreached) return;
    this.levels[node.id] = this.level;
    this.arrivals[node.id] = arrival;
    this.sure.push(node);
  }

  private leave(from: Node): void {
    for (const step of this.waiting.get(from) ?? []) this.take(step);
    for (const edge of from.edges) {
      if (this.levels[edge.to.id] !== Level.Unreached) continue;
      if (edge.resolution === 'guess' || edge.resolution === 'string') this.guessed.push({ from, edge });
      else this.take({ from, edge });
    }
    // What is written in dead code is exactly as dead as that is.
    if (this.level !== Level.Doubt || from.kind === 'module' || from.kind === 'namespace') return;
    for (const to of [...(from.children ?? []), ...(from.extensions ?? [])]) {
      this.enter(to, { from, edge: { to, kind: 'holds', resolution: 'structure', line: 0, guard: null } });
    }
  }

  private take(step: Step): void {
    const { from, edge } = step;
    const isIncidental =
      edge.kind === 'holds' ||
      edge.resolution === 'guess' ||
      edge.resolution === 'override' ||
      edge.resolution === 'string';
    if (edge.guard && this.levelOf(edge.guard) === Level.Unreached) append(this.waiting, edge.guard, step);
    // Tests that lie inside the product's files are not part of it.
    else if (this.level === Level.Product && isIncidental && isTestCode(edge.to) && !isTestCode(from))
      this.leftForTests.push(step);
    else this.enter(edge.to, step);
  }
}
