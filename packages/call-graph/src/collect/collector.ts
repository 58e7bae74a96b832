import type { Unit } from '@debtmap/metrics';
import type {
  AssignNode,
  Binding,
  CallNode,
  ReturnKind,
  ClassNode,
  CodeContext,
  ExpressionId,
  FunctionNode,
  IdentifierNode,
  ImportNode,
  Semantics,
  SourceTree,
  SymbolFacts,
  SyntaxNode,
  Visibility,
} from '@debtmap/model/internal';
import { isLocal, lineAt, semanticsOf } from '@debtmap/parser/internal';
import { Bind, NOTHING, Op, UNKNOWN, Use } from '../encoding.js';
import { TableBuilder } from './table-builder.js';

/** What is known of a local name. Its value is the union of all that is ever assigned to it. */
interface Local {
  /** Null until it is first assigned or used. */
  value: ExpressionId | null;
  /** How many more assignments are followed. None for a name with a declared type. */
  assignmentsLeft: number;
  isDeclared: boolean;
  /** A function or a type. */
  isDefinition: boolean;
  /** Set on a function's first parameter. */
  firstParameterOf: SymbolFacts | null;
}

const FOLLOWED_ASSIGNMENTS = 8;

/** Where in the file the walk is. */
export interface Position {
  /** The namespace or class whose body this is, or -1 in a function or a block. */
  holder: number;
  /** The symbol that makes the uses found here. */
  from: number;
  namespace: number;
  /** The class or `impl` around it, or 0. */
  type: number;
  /** What `this` and `Self` stand for: a class, not an instance. */
  self: ExpressionId;
  context: CodeContext;
}

export interface Declaration {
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
  readonly semantics: Semantics;
  at: Position;
  /** Name patterns, which count only if the file also looks members up by a computed name. */
  readonly namePatterns: { from: number; pattern: string; offset: number }[] = [];
  readonly callees = new Map<CallNode, ExpressionId>();
  hasComputedMembers = false;
  /** Whether `this` may be the module. The dialect works it out on first use. */
  thisMayBeModule: boolean | undefined;
  /** The signatures just passed. */
  overloads: { name: string | null; from: number; firstLine: number } | null = null;
  private readonly locals = new Map<Binding, Local>();

  constructor(
    readonly tree: SourceTree,
    readonly dialect: Dialect,
    readonly units: Map<FunctionNode, Unit>,
    context: CodeContext,
    readonly walk: Walk,
  ) {
    this.table = new TableBuilder((offset) => lineAt(tree, offset));
    this.semantics = semanticsOf(tree);
    this.at = { holder: 0, from: 0, namespace: 0, type: 0, self: UNKNOWN, context };
  }

  get isInClass(): boolean {
    return this.at.holder > 0 && this.at.holder === this.at.type;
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
    const { holder = outer.holder, from = outer.from, namespace = outer.namespace } = changes;
    const { type = outer.type, self = outer.self, context = outer.context } = changes;
    this.at = { holder, from, namespace, type, self, context };
    const result = work();
    this.at = outer;
    return result;
  }

  /** Undefined for a name that is left to its namespace, or to the linker. */
  localOf(binding: Binding | undefined): Local | undefined {
    if (!binding || !isLocal(binding) || this.isLifted(binding)) return undefined;
    let local = this.locals.get(binding);
    if (!local) {
      const isDefinition = binding.kind === 'function' || binding.kind === 'type' || binding.kind === 'namespace';
      local = {
        value: null,
        assignmentsLeft: FOLLOWED_ASSIGNMENTS,
        isDeclared: false,
        isDefinition,
        firstParameterOf: null,
      };
      this.locals.set(binding, local);
    }
    return local;
  }

  localAt(node: SyntaxNode | null | undefined): Local | undefined {
    return this.localOf(this.semantics.bindingOf(node));
  }

  lookUp(node: IdentifierNode, how: Use): ExpressionId {
    return this.valueOfName(node.name, this.semantics.bindingOf(node), how, node);
  }

  /** For a name that has no node of its own, such as one in a string. */
  lookUpByName(name: string, how: Use, place: { start: number }, as?: 'type'): ExpressionId {
    return this.valueOfName(name, this.semantics.lookUp(name, place.start, as), how, place);
  }

  private valueOfName(name: string, binding: Binding | undefined, how: Use, place: { start: number }): ExpressionId {
    // What a block imports may be of another kind than the local that it seems to hide.
    const isLifted = !!binding && this.isLifted(binding) && isLocal(binding);
    const local = this.localOf(isLifted ? this.semantics.lookUp(name, binding.scope.start - 1) : binding);
    if (!local) return this.dialect.builtIn?.(this, name) ?? this.table.named(Op.Name, this.at.namespace, name);
    if (how === Use.Read) {
      // A decorator may store what it is given, or the wrapper that it made for it.
      const keeper = local.firstParameterOf ?? (local.isDefinition ? this.table.symbols[this.at.from] : null);
      if (keeper) keeper.keepsArgument = true;
    }
    local.value ??= this.table.slot(NOTHING);
    if (!isLifted && !(local.isDefinition && this.mayBeHiddenByGlob(binding, place.start))) return local.value;
    return this.table.slot(local.value, this.table.named(Op.Name, this.at.namespace, name));
  }

  declare(name: string, value: ExpressionId, node: SyntaxNode, declaration: Declaration = {}): void {
    const { isTyped, how = Bind.Declared, visibility = 'private' } = declaration;
    const { semantics, at } = this;
    const binding = semantics.bindingOf(node) ?? semantics.bindingsOf(node).find((each) => each.name === name);
    const local = this.localOf(binding);
    const holder = binding ? this.holderOf(binding) : at.holder;
    if (holder >= 0) this.table.bind(holder, name, value, how, visibility);
    if (!local) return;
    // Go's `:=` may give a variable a value of a more exact type.
    if (this.dialect.typing === 'static' && local.isDeclared && !local.isDefinition) local.value = null;
    local.isDeclared = true;
    local.isDefinition ||= node.kind === 'function' || node.kind === 'class';
    this.assignLocal(local, value, node);
    if (isTyped) local.assignmentsLeft = -1;
  }

  /** Gives a name the one value that it ever has. */
  setConstant(node: SyntaxNode | null, value: ExpressionId): void {
    const local = this.localAt(node);
    if (local) local.value = value;
  }

  assign(name: string, value: ExpressionId, node: SyntaxNode): void {
    const local = this.localAt(node);
    if (local) this.assignLocal(local, value, node);
    else this.table.bind(this.at.namespace, name, value, Bind.Declared, 'private');
  }

  /** The symbol whose table takes a name, or -1. */
  private holderOf({ scope: { kind } }: Binding): number {
    return kind === 'module' ? 0 : kind === 'namespace' ? this.at.namespace : kind === 'class' ? this.at.type : -1;
  }

  /** In a static language, what a block imports is kept in the table of its namespace. */
  private isLifted({ kind }: Binding): boolean {
    return kind === 'import' && this.dialect.typing === 'static';
  }

  private mayBeHiddenByGlob(binding: Binding | undefined, start: number): boolean {
    const from = binding?.scope.start ?? 0;
    return (
      this.dialect.typing === 'static' &&
      this.semantics.imports.some(
        ({ entry, scope }) => entry.form === 'glob' && scope.start > from && scope.start <= start && start < scope.end,
      )
    );
  }

  private assignLocal(local: Local, value: ExpressionId, node: SyntaxNode): void {
    if (local.value === null) {
      local.value =
        value === UNKNOWN || (this.dialect.typing === 'static' && !local.isDefinition) ? value : this.table.slot(value);
    } else if (local.value !== UNKNOWN && local.assignmentsLeft > 0) {
      local.assignmentsLeft--;
      this.table.widen(local.value, value);
      if (local.assignmentsLeft === 0) this.table.widen(local.value, UNKNOWN);
    } else this.use(Use.Read, value, node);
  }
}

/** How values flow in a language, and the idioms by which it names things indirectly. */
export interface Dialect {
  /** A pattern for the extension of its files, by which strings in other languages name them. */
  extension: string;
  /** In a `dynamic` language a variable may be given values of any type. In a `static` one it keeps its type. */
  typing: 'dynamic' | 'static';
  /** Decorators, bases and defaults run where the definition stands, and a class body is a scope. */
  runsDefinitions?: boolean;
  /** `a["b"]` is `a.b`. */
  indexesMembers?: boolean;
  /** What is imported by name may itself be a module, which that loads. */
  importsSubmodules?: boolean;
  /** Generic types whose members are those of their first argument. */
  transparentTypes?: ReadonlySet<string>;
  /** Calls that only wrap the function that they are given. */
  wrappers?: RegExp;
  /** The functions that load a module, so that taking names from their result is an import. */
  loaders?: RegExp;
  /** The calls that have no effect when they initialize a static field. */
  passiveCalls?: RegExp;
  /** The attribute that leaves a declaration out of some builds. */
  conditionalAttribute?: string;
  /** A call's first result is the first name of `a, b := f()`. */
  hasResultLists?: boolean;
  returnKind: (node: FunctionNode) => ReturnKind;
  /** The name in a function's return type by which it may report a failure, if the project declares it to that end. */
  resultTypeOf?: (node: FunctionNode) => SyntaxNode | null;
  imports: (collector: Collector, node: ImportNode) => void;
  /** Sees each string, and each pattern that strings are joined into, with `*` for the unknown parts. */
  text?: (collector: Collector, text: string, node: SyntaxNode) => void;
  /** Sees the expression of each decorator. */
  decorator?: (collector: Collector, node: SyntaxNode) => void;
  /** These return undefined for what is ordinary. */
  call?: (collector: Collector, node: CallNode, how: Use) => ExpressionId | undefined;
  assign?: (collector: Collector, node: AssignNode) => ExpressionId | undefined;
  /** The value of a name that the language defines, such as `exports`. */
  builtIn?: (collector: Collector, name: string) => ExpressionId | undefined;
  finish?: (collector: Collector) => void;
}
