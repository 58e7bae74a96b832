// Where a region lies in its function's flow graph.
import type { Point } from '@debtmap/metrics/internal';
import type { Region } from '../steps.js';
import type { Subject } from '../subject.js';

export interface Extent {
  region: Region;
  first: Point;
  /** Reached when the region ends without a jump. */
  after: Point;
  has: (point: Point) => boolean;
}

export function extentOf({ graph }: Subject, region: Region): Extent | null {
  const [head, last] = [region.nodes[0], region.nodes.at(-1)].map((node) => node && graph.stretches.get(node));
  if (!head || !last) return null;
  const [{ first }, { after }] = [head, last];
  return { region, first, after, has: ({ index }) => first.index <= index && index < after.index };
}
