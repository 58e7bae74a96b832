import { posix } from 'node:path';
import type {
  CodeContext,
  ExpressionId,
  FileFacts,
  Resolution,
  SymbolFacts,
  SymbolTable,
  Visibility,
} from '@debtmap/model/internal';
import { EXPRESSION_CELLS, USE_CELLS, type Bind, type Op, type Use } from '../encoding.js';
import type { Conventions } from './conventions.js';

export interface Edge {
  readonly to: Node;
  /** `holds` ties a thing to what it is written in or comes with. `loads` and `types` are imports. */
  kind: 'call' | 'reference' | 'loads' | 'types' | 'holds';
  readonly resolution: Resolution;
  line: number;
  /** The edge counts only once this is alive: a method cannot be called if its class is never used. */
  readonly guard: Node | null;
}

/** A name's entry in a module or a class. */
export interface Binding {
  readonly module: Module;
  readonly value: ExpressionId;
  readonly how: Bind;
  readonly visibility: Visibility;
}

export interface Instance {
  readonly kind: 'instance';
  readonly of: Node;
}

/** From outside the project. `origin` is the name that it was imported by. */
export interface External {
  readonly kind: 'external';
  readonly origin: string;
}

/** What an expression refers to. `unknown` is any value. `lost` is a module that should be in the project, but was not found. */
export type Referent = Node | Instance | External | { readonly kind: 'unknown' | 'lost' };

/**
 * A symbol, a `package` that has no file of its own, or a `hub`. A hub stands for a set, such as all methods of one
 * name, so that n uses of m candidates take n + m edges.
 */
export class Node {
  readonly edges: Edge[] = [];
  readonly asValue: readonly Referent[] = [this];
  /** What it is written in. For a module, its package or the `mod` that declares it. */
  holder: Node | null = null;
  /** The type that a method or an `impl` belongs to. */
  owner: Node | null = null;
  children: Node[] | null = null;
  bindings: Map<string, Binding[]> | null = null;
  /** JavaScript keeps these apart from the names in scope. */
  exports: Map<string, Binding[]> | null = null;
  globs: Binding[] | null = null;
  /** Methods and `impl` blocks that are written outside it. */
  extensions: Node[] | null = null;
  bases: Node[] | null = null;
  subtypes: Node[] | null = null;
  /** Bases that were not found in the project, as written and by where they come from. */
  unseenBases: { name: string; origin: string }[] | null = null;
  /** For a `mod x;`, the files that are its body. */
  bodies: Node[] | null = null;
  /** For a hub, how the edges that lead to it were resolved. */
  resolution: Resolution = 'guess';
  /** A module that imports or exports it by name, which is not a use. */
  importedBy: Module | null = null;
  private instances: readonly Referent[] | null = null;
  private latestEdge: Edge | null = null;
  private latestSource: Node | null = null;

  constructor(
    readonly id: number,
    readonly kind: SymbolFacts['kind'] | 'package' | 'hub',
    readonly name: string,
    public context: CodeContext,
    readonly module: Module | null = null,
    readonly facts: SymbolFacts | null = null,
  ) {}

  get asInstance(): readonly Referent[] {
    return (this.instances ??= [{ kind: 'instance', of: this }]);
  }

  /** Uses come grouped by their source, so remembering the latest one is enough to merge most repeats. */
  link(to: Node, kind: Edge['kind'], resolution: Resolution, line = 0, guard: Node | null = null): void {
    const earlier = to.latestSource === this ? to.latestEdge : null;
    if (earlier?.resolution === resolution && earlier.guard === guard) {
      if (earlier.kind === kind || (earlier.kind === 'call' && kind === 'reference')) return;
      if (earlier.kind === 'reference' && kind === 'call') return void Object.assign(earlier, { kind, line });
    }
    to.latestSource = this;
    this.edges.push((to.latestEdge = { to, kind, resolution, line, guard }));
  }

  hold(part: Node): void {
    this.link(part, 'holds', 'structure');
  }
}

/** A node that is written in a file. */
export type SymbolNode = Node & { readonly module: Module; readonly facts: SymbolFacts };

export const isNode = (referent: Referent): referent is Node => referent instanceof Node;
export const isSymbol = (node: Node): node is SymbolNode => node.facts !== null;
export const isCallable = ({ kind }: Referent): boolean => kind === 'function' || kind === 'method';
export const isType = ({ kind }: Referent): boolean => kind === 'class' || kind === 'interface' || kind === 'alias';
export const isNamespace = ({ kind }: Referent): boolean =>
  kind === 'module' || kind === 'namespace' || kind === 'package';
export const isTestCode = ({ context }: Node): boolean => context === 'test' || context === 'benchmark';

/** One linked file. */
export class Module {
  readonly folder: string;
  /** By the symbols' indices in the table. */
  readonly nodes: SymbolNode[] = [];
  /** By the expressions' indices. Null while one is being worked out. */
  readonly values: (readonly Referent[] | null | undefined)[];

  constructor(
    /** Absolute, with `/`. `facts.path` is the one to show. */
    readonly path: string,
    public facts: FileFacts,
    readonly table: SymbolTable,
    readonly conventions: Conventions,
  ) {
    this.folder = posix.dirname(path);
    this.values = new Array<undefined>(table.expressions.length / EXPRESSION_CELLS);
  }

  get node(): SymbolNode {
    return this.symbol(0);
  }

  /** Only linking shows that a file is a test, as `#[cfg(test)] mod checks;` makes it. */
  adoptContext(): void {
    if (this.node.context === this.facts.context) return;
    const { functions, topLevel } = this.facts;
    const asTest = <Facts extends object>(facts: Facts): Facts => ({ ...facts, context: 'test' });
    this.facts = { ...asTest(this.facts), functions: functions.map(asTest), topLevel: topLevel && asTest(topLevel) };
  }

  symbol(index: number): SymbolNode {
    const node = this.nodes[index];
    if (!node) throw new RangeError(`${this.facts.path} has no symbol ${index}`);
    return node;
  }

  expression(id: ExpressionId): { op: Op; a: number; b: number } {
    const { expressions } = this.table;
    const cell = id * EXPRESSION_CELLS;
    return { op: expressions[cell] as Op, a: expressions[cell + 1] ?? 0, b: expressions[cell + 2] ?? 0 };
  }

  /** The ids of the expressions that pass a test. */
  expressionsWhere(test: (op: Op, a: number, b: number) => boolean): ExpressionId[] {
    const found: ExpressionId[] = [];
    for (let id = 0; id < this.values.length; id++) {
      const { op, a, b } = this.expression(id);
      if (test(op, a, b)) found.push(id);
    }
    return found;
  }

  /** Its uses of these kinds, in order. */
  usesOf(...kinds: Use[]): { from: SymbolNode; operand: number; line: number }[] {
    const { uses } = this.table;
    const found = [];
    for (let cell = 0; cell < uses.length; cell += USE_CELLS) {
      if (kinds.includes(uses[cell + 1] as Use))
        found.push({ from: this.symbol(uses[cell] ?? 0), operand: uses[cell + 2] ?? 0, line: uses[cell + 3] ?? 0 });
    }
    return found;
  }

  name(index: number): string {
    return this.table.names[index] ?? '';
  }
}
