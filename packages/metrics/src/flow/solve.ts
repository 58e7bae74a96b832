// What holds at each point of a flow graph. A set of variables is a row of bits.
import type { FlowGraph, Point, Variable } from './points.js';

/** Whether something holds for a variable on arriving at a point. */
export type Fact = (variable: Variable, point: Point) => boolean;

class Rows {
  readonly width: number;
  readonly bits: Int32Array;

  constructor({ points, variables }: FlowGraph, fill = 0) {
    this.width = (variables.length >> 5) + 1;
    this.bits = new Int32Array(points.length * this.width).fill(fill);
  }

  readonly has: Fact = ({ index }, point) => (this.word(point, index >> 5) & (1 << index)) !== 0;

  add({ index }: Variable, point: Point): void {
    this.set(point, index >> 5, this.word(point, index >> 5) | (1 << index));
  }

  word({ index }: Point, column: number): number {
    return this.bits[index * this.width + column] ?? 0;
  }

  /** Returns whether that changed it. */
  set(point: Point, column: number, value: number): boolean {
    const isNew = this.word(point, column) !== value;
    this.bits[point.index * this.width + column] = value;
    return isNew;
  }
}

function untilSettled(points: Point[], { width }: Rows, update: (point: Point, column: number) => boolean): void {
  for (let column = 0; column < width; column++) {
    let isChanging = true;
    while (isChanging) isChanging = points.reduce((changed, point) => update(point, column) || changed, false);
  }
}

/** Whether the variable's value may yet be read. */
export function livenessOf(graph: FlowGraph): Fact {
  const [live, reads, writes] = [new Rows(graph), new Rows(graph), new Rows(graph)];
  for (const { variable, point, how } of graph.accesses) (how === 'read' ? reads : writes).add(variable, point);
  for (const [point, variables] of graph.keptAlive) for (const variable of variables) reads.add(variable, point);
  untilSettled(graph.points.toReversed(), live, (point, column) => {
    let after = 0;
    for (const next of point.next) after |= live.word(next, column);
    const onFailure = point.handler ? live.word(point.handler, column) : 0;
    return live.set(point, column, reads.word(point, column) | (after & ~writes.word(point, column)) | onFailure);
  });
  return live.has;
}

/** Whether the variable surely has a value. It does after a read too, since that would have failed otherwise. */
export function assignmentOf(graph: FlowGraph): Fact {
  const [assigned, sets, unsets] = [new Rows(graph, -1), new Rows(graph), new Rows(graph)];
  assigned.bits.fill(0, 0, assigned.width);
  for (const { variable, point, how } of graph.accesses)
    if (how !== 'declare') (how === 'unset' ? unsets : sets).add(variable, point);
  const narrow = (point: Point, column: number, bits: number): boolean =>
    assigned.set(point, column, assigned.word(point, column) & bits);
  untilSettled(graph.points, assigned, (point, column) => {
    const before = assigned.word(point, column);
    const after = (before | sets.word(point, column)) & ~unsets.word(point, column);
    let changed = !!point.handler && narrow(point.handler, column, before);
    for (const next of point.next) changed = narrow(next, column, after) || changed;
    return changed;
  });
  return assigned.has;
}

export function reachablePoints({ points }: FlowGraph): Set<Point> {
  const reached = new Set(points.slice(0, 1));
  for (const { next, handler } of reached) {
    for (const point of next) reached.add(point);
    if (handler) reached.add(handler);
  }
  return reached;
}

/** The first point from here on at which anything happens. */
export function destinationOf(start: Point): Point {
  const passed = new Set<Point>();
  let point = start;
  while (!point.acts && point.next.length === 1 && point.next[0] && !passed.has(point)) {
    passed.add(point);
    point = point.next[0];
  }
  return point;
}
