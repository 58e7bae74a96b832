// What a function's control-flow graph is made of.
import type { Binding, FunctionNode, SyntaxNode } from '@debtmap/model';

/** A stretch of straight code: some reads, and then at most one write. */
export interface Point {
  /** Points are numbered in the order of evaluation, so those of one node are consecutive. */
  index: number;
  next: Point[];
  /** Where an exception goes from here. */
  handler: Point | null;
  /** False if control only passes through it. */
  acts: boolean;
  /** Its accesses start here in `accesses`. */
  firstAccess: number;
}

export interface Variable {
  index: number;
  binding: Binding;
  /** An `inner` one belongs to a function inside this one, and an `outer` one to the code around it. */
  kind: 'parameter' | 'result' | 'receiver' | 'local' | 'inner' | 'outer';
  /** It belongs to the whole function, so it keeps its value from one turn of a loop to the next. */
  isHoisted: boolean;
  accesses: Access[];
}

export interface Access {
  variable: Variable;
  point: Point;
  /** Where the name is written. */
  at: number;
  /** `declare` gives no value, `bind` one that nobody chose to keep, as a loop or a pattern does, and `unset` takes it away. */
  how: 'read' | 'assign' | 'update' | 'bind' | 'declare' | 'unset';
  /** The outermost code around it that captures the variable. That may run at any later time, and more than once. */
  closure: SyntaxNode | null;
}

/** A `return`, a `break` or the like, Rust's `?`, or a macro that returns. */
export interface Jump {
  node: SyntaxNode;
  from: Point;
  to: Point;
}

/** The points of a node are those from `first` up to `after`, which is reached when the node ends without a jump. */
export interface Stretch {
  first: Point;
  after: Point;
}

export interface FlowGraph {
  points: Point[];
  variables: Variable[];
  /** In the order of their points. */
  accesses: Access[];
  jumps: Jump[];
  /** Of each statement, and of the other nodes that were asked for. */
  stretches: Map<SyntaxNode, Stretch>;
  /** The end of each function, and of a turn of each loop. */
  ends: Map<FunctionNode | SyntaxNode, Point>;
  /** The points that stand for all returns of one constant in a function, with one of those. */
  constantReturns: Map<Point, SyntaxNode>;
  /** What a `finally` writes. Where it goes on to is not followed, so these count as read at its end. */
  keptAlive: Map<Point, Variable[]>;
}

export const isWrite = ({ how }: Access): boolean => how !== 'read';
