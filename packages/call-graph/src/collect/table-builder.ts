import type { ExpressionId, SymbolFacts, SymbolTable, Visibility } from '@debtmap/model/internal';
import { EXPRESSION_CELLS, NOTHING, Op, UNKNOWN, Use, VISIBILITIES, type Bind } from '../encoding.js';
import { noteText, type NoteKind } from './notes.js';

const OP_COUNT = 16;

/** Builds a file's table, storing each name, expression and use only once. */
export class TableBuilder {
  readonly symbols: SymbolFacts[] = [];
  readonly traits: Pick<SymbolTable, 'publicNames' | 'role' | 'isReflective'> = {
    publicNames: null,
    role: 'library',
    isReflective: false,
  };
  private readonly names = new Map<
    string,
    { id: number; expressions: Map<number, ExpressionId> | null; lastUse: number }
  >();
  private readonly expressions: number[] = [Op.Unknown, 0, 0, Op.Nothing, 0, 0];
  private readonly derived = new Map<number, ExpressionId>();
  private readonly bindings: number[] = [];
  private readonly uses: number[] = [];
  /** By expression: the symbol and the kind of its latest use. */
  private readonly lastUses: number[] = [-1, -1];

  constructor(private readonly lineAt: (offset: number) => number) {}

  private entry(name: string): NonNullable<ReturnType<typeof this.names.get>> {
    let entry = this.names.get(name);
    if (!entry) this.names.set(name, (entry = { id: this.names.size, expressions: null, lastUse: -1 }));
    return entry;
  }

  private append(op: Op, a: number, b: number): ExpressionId {
    this.expressions.push(op, a, b);
    return this.lastUses.push(-1) - 1;
  }

  named(op: Op, a: number, name: string): ExpressionId {
    const entry = this.entry(name);
    const known = (entry.expressions ??= new Map<number, ExpressionId>());
    let id = known.get(a * OP_COUNT + op);
    if (id === undefined) known.set(a * OP_COUNT + op, (id = this.append(op, a, entry.id)));
    return id;
  }

  derive(op: Op, a: number): ExpressionId {
    if ((op === Op.CallResult || op === Op.Instance) && a <= NOTHING) return UNKNOWN;
    let id = this.derived.get(a * OP_COUNT + op);
    if (id === undefined) this.derived.set(a * OP_COUNT + op, (id = this.append(op, a, 0)));
    return id;
  }

  pair(op: Op, a: ExpressionId, b: ExpressionId): ExpressionId {
    return a <= NOTHING || b <= NOTHING ? NOTHING : this.append(op, a, b);
  }

  /** An expression that `widen` can add to later, with effect on the uses already made of it. */
  slot(value: ExpressionId, other = NOTHING): ExpressionId {
    return this.append(Op.Either, value, other);
  }

  widen(slot: ExpressionId, value: ExpressionId): void {
    const cell = slot * EXPRESSION_CELLS + 2;
    const earlier = this.expressions[cell] ?? NOTHING;
    this.expressions[cell] = earlier === NOTHING ? value : this.append(Op.Either, value, earlier);
  }

  bind(holder: number, name: string, value: ExpressionId, how: Bind, visibility: Visibility): void {
    this.bindings.push(holder, this.entry(name).id, value, how, VISIBILITIES.indexOf(visibility));
  }

  use(from: number, how: Use, value: ExpressionId, offset: number): void {
    const signature = from * OP_COUNT + how;
    if (value <= NOTHING || this.lastUses[value] === signature) return;
    this.lastUses[value] = signature;
    this.uses.push(from, how, value, this.lineAt(offset));
  }

  mention(from: number, how: Use, name: string, offset: number): void {
    const entry = this.entry(name);
    const signature = from * OP_COUNT + how;
    if (entry.lastUse === signature && how !== Use.AnyModule) return;
    entry.lastUse = signature;
    this.uses.push(from, how, entry.id, this.lineAt(offset));
  }

  note(kind: NoteKind, value: string): void {
    this.entry(noteText(kind, value));
  }

  build(packageName: string | null): SymbolTable {
    return {
      packageName,
      symbols: this.symbols,
      names: [...this.names.keys()],
      expressions: Int32Array.from(this.expressions),
      bindings: Int32Array.from(this.bindings),
      uses: Int32Array.from(this.uses),
      ...this.traits,
    };
  }
}
