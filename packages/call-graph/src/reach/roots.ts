import { closure } from '../collections.js';
import { isTestCode, type Module, type Node } from '../graph/node.js';

export interface Root {
  node: Node;
  reason: string;
  /** An `entry` is how a project is run or used. `other` is what its tools and its settings keep. */
  kind: 'entry' | 'other' | 'test';
  isFromManifest?: boolean;
}

/** Where reachability starts. */
export class Roots {
  readonly all: Root[] = [];

  constructor(private readonly countsSurfaces: boolean) {}

  /** `place` says whether it is part of the tests, where `node` is a hub. */
  add(node: Node, reason: string, place: Node = node): void {
    this.all.push({ node, reason, kind: isTestCode(place) ? 'test' : 'other' });
  }

  addTest(node: Node, reason: string): void {
    this.all.push({ node, reason, kind: 'test' });
  }

  addEntry(node: Node, reason: string, module: Module): void {
    const place = node.kind === 'hub' ? module.node : node;
    if (place.context === 'production') this.all.push({ node, reason, kind: 'entry' });
    else this.add(node, reason, place);
  }

  addSurface(node: Node, module: Module): void {
    if (this.countsSurfaces) this.addEntry(node, "part of a package's public surface", module);
    else this.addEntry(module.node, 'an entry point of its package', module);
  }

  /** It and all that is written in it. */
  keep(node: Node, reason: string): void {
    for (const part of closure([node], ({ children, bodies }) => bodies ?? children)) this.add(part, reason);
  }
}
