// Lays down the points of a flow graph, and the accesses to variables at each.
import type { Binding, FunctionNode, SyntaxNode } from '@debtmap/model';
import { functionOf, isInFunction } from '@debtmap/parser/internal';
import type { Access, FlowGraph, Point, Variable } from './points.js';

/** Not an attribute of a class, a type parameter, or the name by which a function expression calls itself. */
const isVariable = ({ kind, scope, declarations: [first] }: Binding): boolean =>
  scope.kind !== 'class' &&
  (kind === 'type' ? first?.kind !== 'parameter' : kind !== 'function' || scope.node !== first);

function kindOf({ scope, kind, declarations: [first] }: Binding, fn: FunctionNode): Variable['kind'] {
  if (functionOf(scope) !== fn) return isInFunction(scope, fn) ? 'inner' : 'outer';
  if (kind !== 'parameter' || first?.kind !== 'parameter') return 'local';
  return first.form === 'receiver' ? 'receiver' : fn.parameters.includes(first) ? 'parameter' : 'result';
}

/** It has no place in the graph until it is given to `place`. */
export const newPoint = (): Point => ({ index: -1, next: [], handler: null, acts: false, firstAccess: 0 });

export class Recorder {
  readonly graph: FlowGraph = {
    points: [],
    variables: [],
    accesses: [],
    jumps: [],
    stretches: new Map(),
    ends: new Map(),
    constantReturns: new Map(),
    keptAlive: new Map(),
  };
  handler: Point | null = null;
  /** The code around the current point that runs later, outermost first. */
  readonly closures: SyntaxNode[] = [];
  current = this.place(newPoint());
  private readonly byBinding = new Map<Binding, Variable>();

  constructor(private readonly fn: FunctionNode) {}

  /** Goes on at a point that is reached from these. */
  place(point: Point, ...from: Point[]): Point {
    point.index = this.graph.points.push(point) - 1;
    point.handler = this.handler;
    point.firstAccess = this.graph.accesses.length;
    for (const source of from) source.next.push(point);
    return (this.current = point);
  }

  /** Starts a new point that is reached from these, or with none is not reached at all. */
  from(...sources: Point[]): Point {
    return this.place(newPoint(), ...sources);
  }

  advance(): Point {
    return this.from(this.current);
  }

  access(binding: Binding | undefined, how: Access['how'], at: number): Variable | undefined {
    this.current.acts = true;
    if (!binding || !isVariable(binding)) return undefined;
    const variable = this.byBinding.get(binding) ?? this.add(binding);
    const { scope } = binding;
    const closure = this.closures.find(({ start, end }) => scope.start < start || scope.end > end) ?? null;
    const access = { variable, point: this.current, at, how, closure };
    variable.accesses.push(access);
    this.graph.accesses.push(access);
    if (how !== 'read') this.advance();
    return variable;
  }

  private add(binding: Binding): Variable {
    const { variables } = this.graph;
    const kind = kindOf(binding, this.fn);
    const variable = { index: variables.length, binding, kind, isHoisted: false, accesses: [] };
    variables.push(variable);
    this.byBinding.set(binding, variable);
    return variable;
  }
}
