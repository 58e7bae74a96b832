import type { Unit } from '@debtmap/metrics';
import type {
  CallNode,
  ClassNode,
  CodeContext,
  ExpressionId,
  FunctionNode,
  SourceTree,
  SyntaxNode,
  Visibility,
} from '@debtmap/model/internal';
import { lineAt } from '@debtmap/parser';
import { Bind, NOTHING, Op, UNKNOWN, Use } from '../encoding.js';
import type { Dialect } from './dialect.js';
import { Scope, type Local } from './scope.js';
import { TableBuilder } from './table-builder.js';

/** Where in the file the walk is. */
export interface Position {
  scope: Scope;
  /** The symbol that uses are charged to. */
  from: number;
  namespace: number;
  /** The class or `impl` around it, or 0. */
  type: number;
  /** What `this` and `Self` stand for: a class, not an instance. */
  self: ExpressionId;
  context: CodeContext;
}

export interface Declaration {
  isHoisted?: boolean;
  isItem?: boolean;
  /** Later assignments do not change what it is known to be. */
  isTyped?: boolean;
  how?: Bind;
  visibility?: Visibility;
}

/** The parts of the walk that call each other, passed in so that their files need not import each other. */
export interface Walk {
  evaluate: (collector: Collector, node: SyntaxNode, how: Use) => ExpressionId;
  define: (collector: Collector, node: FunctionNode | ClassNode, visibility?: Visibility) => ExpressionId;
}

/** The state of one walk over a file, and the handling of names that all parts of that walk share. */
export class Collector {
  readonly table: TableBuilder;
  at: Position;
  /** Name patterns, which count only if the file also looks members up by a computed name. */
  readonly namePatterns: { from: number; pattern: string; offset: number }[] = [];
  readonly callees = new Map<CallNode, ExpressionId>();
  hasComputedMembers = false;
  /** Whether `exports` is assigned to, so that `this` may be the module. Worked out on first use. */
  isCommonJs: boolean | undefined;
  /** The signatures just passed. */
  overloads: { name: string | null; from: number; firstLine: number } | null = null;

  constructor(
    readonly tree: SourceTree,
    readonly dialect: Dialect,
    readonly units: Map<FunctionNode, Unit>,
    context: CodeContext,
    readonly walk: Walk,
  ) {
    this.table = new TableBuilder((offset) => lineAt(tree, offset));
    this.at = { scope: new Scope(null, 'namespace', 0), from: 0, namespace: 0, type: 0, self: UNKNOWN, context };
  }

  /** Records the uses in a node, and returns what it comes to. */
  value(node: SyntaxNode | null | undefined, how: Use): ExpressionId {
    return node ? this.walk.evaluate(this, node, how) : NOTHING;
  }

  /** What a call calls. It is kept, for the rules that ask about the call later. */
  callee(node: CallNode): ExpressionId {
    const target = this.value(node.callee, Use.Call);
    if (target > NOTHING) this.callees.set(node, target);
    return target;
  }

  readonly read = (node: SyntaxNode | null | undefined): void => {
    if (node) this.walk.evaluate(this, node, Use.Read);
  };

  use(how: Use, value: ExpressionId, place: { start: number }): ExpressionId {
    if (value > NOTHING) this.table.use(this.at.from, how, value, place.start);
    return value;
  }

  mention(how: Use, name: string, { start }: { start: number }): void {
    this.table.mention(this.at.from, how, name, start);
  }

  within<Result>(changes: Partial<Position>, work: () => Result): Result {
    const outer = this.at;
    // Spreading objects of many shapes is several times slower.
    const { scope = outer.scope, from = outer.from, namespace = outer.namespace } = changes;
    const { type = outer.type, self = outer.self, context = outer.context } = changes;
    this.at = { scope, from, namespace, type, self, context };
    const result = work();
    this.at = outer;
    return result;
  }

  inBlock(work: () => void): void {
    const { scope } = this.at;
    this.at.scope = new Scope(scope, 'block');
    work();
    this.at.scope = scope;
  }

  lookUp(name: string, how: Use, isPathStart = false): ExpressionId {
    const local = this.at.scope.find(name, isPathStart);
    if (!local) return this.dialect.builtIn?.(this, name) ?? this.table.named(Op.Name, this.at.namespace, name);
    if (how === Use.Read) {
      // A decorator may store what it is given, or the wrapper that it made for it.
      const keeper = local.firstParameterOf ?? (local.isItem ? this.table.symbols[this.at.from] : null);
      if (keeper) keeper.keepsArgument = true;
    }
    local.value ??= this.table.slot(NOTHING);
    if (this.dialect.naming === 'dynamic' || !this.at.scope.mayHide(name, local)) return local.value;
    const either = this.table.slot(local.value);
    this.table.widen(either, this.table.named(Op.Name, this.at.namespace, name));
    return either;
  }

  declare(name: string, value: ExpressionId, node: SyntaxNode, declaration: Declaration = {}): Local | null {
    const { isHoisted, isItem, isTyped, how = Bind.Declared, visibility = 'private' } = declaration;
    const scope = isHoisted ? this.at.scope.hoistTarget : this.at.scope;
    const existing = scope.own(name);
    if (scope.holder >= 0 || existing === 'global') {
      this.table.bind(existing === 'global' ? 0 : scope.holder, name, value, how, visibility);
      if (scope.kind !== 'class' || !this.dialect.runsDefinitions) return null;
    }
    // In a static language a second `let` is a new variable, while items may be declared once for each `cfg`.
    const isSame =
      existing && existing !== 'global' && (this.dialect.naming === 'dynamic' || (existing.isItem && isItem));
    const local = isSame ? existing : scope.add(name, isItem);
    local.isItem ||= !!isItem;
    this.assignLocal(local, value, node);
    if (isTyped) local.assignmentsLeft = -1;
    return local;
  }

  assign(name: string, value: ExpressionId, node: SyntaxNode): void {
    if (this.dialect.naming === 'static') return;
    const local = this.at.scope.find(name);
    if (local) this.assignLocal(local, value, node);
    else this.table.bind(this.at.namespace, name, value, Bind.Declared, 'private');
  }

  private assignLocal(local: Local, value: ExpressionId, node: SyntaxNode): void {
    if (local.value === null) {
      local.value =
        value === UNKNOWN || (this.dialect.naming === 'static' && !local.isItem) ? value : this.table.slot(value);
    } else if (local.value !== UNKNOWN && local.assignmentsLeft > 0) {
      local.assignmentsLeft--;
      this.table.widen(local.value, value);
      if (local.assignmentsLeft === 0) this.table.widen(local.value, UNKNOWN);
    } else this.use(Use.Read, value, node);
  }
}
