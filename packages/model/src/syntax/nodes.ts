// The nodes of the neutral tree. They all refer to each other, so they stand in one file.

/** Offsets into `SourceTree.text`, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A node of the neutral tree, to which every language is lowered. It is plain data. */
export type SyntaxNode = Declaration | Statement | Expression;

// Declarations

/** `internal` is Rust's `pub(crate)` and TypeScript's `protected`. JavaScript exports are `export` nodes instead. */
export type Visibility = 'public' | 'internal' | 'private';

export interface ModuleNode extends Span {
  kind: 'module';
  /** Go's `package` clause. */
  packageName: string | null;
  body: SyntaxNode[];
}

/** A Rust `mod` or a TypeScript namespace. */
export interface NamespaceNode extends Span {
  kind: 'namespace';
  name: string;
  decorators: DecoratorNode[];
  visibility: Visibility;
  /** Null when the body is another file. */
  body: SyntaxNode[] | null;
}

export interface FunctionNode extends Span {
  kind: 'function';
  /**
   * A `declaration` puts its name in the scope around it, and a `named-expression` only in its own.
   * A `lambda` has no name of its own, but takes that of the variable, property or field it is bound to.
   */
  form: 'declaration' | 'named-expression' | 'lambda' | 'method' | 'constructor' | 'getter' | 'setter';
  name: string | null;
  /** Where the name is written, or else where the function starts. */
  nameStart: number;
  /** The type it belongs to when written outside that type: a Go receiver, or `Type.prototype.name = …`. */
  owner: string | null;
  decorators: DecoratorNode[];
  visibility: Visibility;
  isAsync: boolean;
  isStatic: boolean;
  typeParameters: ParameterNode[];
  parameters: ParameterNode[];
  returnType: SyntaxNode | null;
  /** A block or an expression. Null for a signature. */
  body: SyntaxNode | null;
}

export interface ParameterNode extends Span {
  kind: 'parameter';
  /** A `receiver` is `self`, `this` or the like. A `field` also declares a field of the class. */
  form: 'plain' | 'rest' | 'receiver' | 'field';
  decorators: DecoratorNode[];
  target: SyntaxNode | null;
  type: SyntaxNode | null;
  defaultValue: SyntaxNode | null;
}

/** Any declared type, and Rust's `impl` blocks. A Rust trait is an `interface`. */
export interface ClassNode extends Span {
  kind: 'class';
  form: 'class' | 'struct' | 'interface' | 'enum' | 'alias' | 'impl';
  name: string | null;
  decorators: DecoratorNode[];
  visibility: Visibility;
  typeParameters: ParameterNode[];
  /** Written as a value, so that its name is not declared in the scope around it. */
  isExpression: boolean;
  /** The type that an alias stands for, or that an `impl` is for. */
  subject: SyntaxNode | null;
  /** An alias that makes a new type, with methods of its own, as Go's `type A B` does and `type A = B` does not. */
  isNewType: boolean;
  /** What it inherits from or embeds. */
  bases: SyntaxNode[];
  /** What it declares that it implements. */
  interfaces: SyntaxNode[];
  members: SyntaxNode[];
}

/** A field or an enum's variant. */
export interface FieldNode extends Span {
  kind: 'field';
  name: string;
  decorators: DecoratorNode[];
  visibility: Visibility;
  isStatic: boolean;
  computedKey: SyntaxNode | null;
  type: SyntaxNode | null;
  value: SyntaxNode | null;
}

/** Binds names. It is also a condition: Rust's `if let` and Python's `:=`. */
export interface VariableNode extends Span {
  kind: 'variable';
  isConstant: boolean;
  decorators: DecoratorNode[];
  visibility: Visibility;
  target: SyntaxNode;
  type: SyntaxNode | null;
  value: SyntaxNode | null;
  /** The block of Rust's `let … else`. */
  otherwise: SyntaxNode | null;
}

/** Python's `global` and `nonlocal`: these names belong to an outer scope. */
export interface OuterNode extends Span {
  kind: 'outer';
  form: 'global' | 'nonlocal';
  names: string[];
}

/** One name that an import brings in. */
export interface ImportEntry {
  /**
   * `name` takes `imported` from the source, and `glob` takes every name. `module` binds the source itself;
   * so does `package`, under whatever name the source declares. `effect` only runs it.
   */
  form: 'name' | 'glob' | 'module' | 'package' | 'effect';
  /** As written: `./a.js`, `..a.b`, `crate::a`, `net/http`. Empty for Rust's `use a`. */
  source: string;
  imported: string | null;
  local: string | null;
  isTypeOnly: boolean;
  /** Where it is written in a list of names, with its alias. The two entries of Python's `import a.b` share one. */
  span?: Span;
}

export interface ImportNode extends Span {
  kind: 'import';
  /** `export … from` passes names on without binding them; `pub use` does both. */
  form: 'import' | 'forward' | 'public';
  decorators: DecoratorNode[];
  entries: ImportEntry[];
}

export interface ExportNode extends Span {
  kind: 'export';
  /** `declaration` exports what its value declares. `whole` is TypeScript's `export =`. */
  form: 'declaration' | 'default' | 'list' | 'whole';
  entries: { local: string; exported: string; span?: Span }[];
  value: SyntaxNode | null;
}

/** A decorator or a Rust attribute. An inner attribute stands in the body that it applies to. */
export interface DecoratorNode extends Span {
  kind: 'decorator';
  expression: SyntaxNode;
}

/** A `macro_rules!` definition. Its body holds the names and calls that it mentions. */
export interface MacroNode extends Span {
  kind: 'macro';
  name: string;
  decorators: DecoratorNode[];
  body: SyntaxNode[];
}

/** The nodes that introduce something. */
export type Declaration =
  | ModuleNode
  | NamespaceNode
  | FunctionNode
  | ParameterNode
  | ClassNode
  | FieldNode
  | VariableNode
  | OuterNode
  | ImportNode
  | ExportNode
  | DecoratorNode
  | MacroNode;

// Statements

/** In Rust, a last entry that is a bare expression is the block's value. */
export interface BlockNode extends Span {
  kind: 'block';
  form: 'plain' | 'async' | 'unsafe';
  body: SyntaxNode[];
}

/** An expression whose value is dropped. */
export interface StatementNode extends Span {
  kind: 'statement';
  expression: SyntaxNode;
}

export interface IfNode extends Span {
  kind: 'if';
  /** An `else-if` is the `otherwise` of the `if` before it. */
  form: 'if' | 'else-if' | 'ternary';
  setup: SyntaxNode | null;
  condition: SyntaxNode;
  body: SyntaxNode;
  otherwise: SyntaxNode | null;
}

export interface LoopNode extends Span {
  kind: 'loop';
  /** `each` walks `iterable`; the others repeat while `condition` holds, or for ever without one. */
  form: 'each' | 'while' | 'do-while';
  setup: SyntaxNode | null;
  target: SyntaxNode | null;
  iterable: SyntaxNode | null;
  condition: SyntaxNode | null;
  update: SyntaxNode | null;
  body: SyntaxNode;
  /** Python's `else`. */
  otherwise: SyntaxNode | null;
}

export interface SwitchNode extends Span {
  kind: 'switch';
  form: 'switch' | 'match' | 'select';
  /** The language guarantees that some case is taken, so the last one decides nothing. */
  isExhaustive: boolean;
  setup: SyntaxNode | null;
  subject: SyntaxNode | null;
  cases: CaseNode[];
}

export interface CaseNode extends Span {
  kind: 'case';
  /** Matches whatever is left, with no guard. */
  isDefault: boolean;
  patterns: SyntaxNode[];
  guard: SyntaxNode | null;
  body: SyntaxNode[];
}

export interface TryNode extends Span {
  kind: 'try';
  body: SyntaxNode;
  handlers: CatchNode[];
  /** Python's `else`. */
  otherwise: SyntaxNode | null;
  finalizer: SyntaxNode | null;
}

export interface CatchNode extends Span {
  kind: 'catch';
  /** Empty when it catches everything. */
  types: SyntaxNode[];
  target: SyntaxNode | null;
  body: SyntaxNode;
}

/** Resources that are released on the way out. With no body (`using`), that is the end of the block around it. */
export interface WithNode extends Span {
  kind: 'with';
  resources: SyntaxNode[];
  body: SyntaxNode | null;
}

export interface ReturnNode extends Span {
  kind: 'return';
  value: SyntaxNode | null;
}

export interface ThrowNode extends Span {
  kind: 'throw';
  value: SyntaxNode | null;
  cause: SyntaxNode | null;
}

export interface JumpNode extends Span {
  kind: 'jump';
  form: 'break' | 'continue' | 'goto' | 'fallthrough';
  label: string | null;
  value: SyntaxNode | null;
}

export interface LabeledNode extends Span {
  kind: 'labeled';
  label: string;
  body: SyntaxNode | null;
}

/** A call that runs later: Go's `defer` and `go`. */
export interface ScheduleNode extends Span {
  kind: 'schedule';
  form: 'defer' | 'spawn';
  value: SyntaxNode;
}

/** The nodes of control flow. */
export type Statement =
  | BlockNode
  | StatementNode
  | IfNode
  | LoopNode
  | SwitchNode
  | CaseNode
  | TryNode
  | CatchNode
  | WithNode
  | ReturnNode
  | ThrowNode
  | JumpNode
  | LabeledNode
  | ScheduleNode;

// Expressions

/** A use of a name. `this`, `self` and `super` are names too. */
export interface IdentifierNode extends Span {
  kind: 'identifier';
  name: string;
}

/** A name being introduced. */
export interface BindingNode extends Span {
  kind: 'binding';
  name: string;
  /** It belongs to the whole function rather than to the block: `var`, and every Python local. */
  isHoisted: boolean;
}

export interface LiteralNode extends Span {
  kind: 'literal';
  form: 'string' | 'number' | 'boolean' | 'null' | 'other';
  /** A string's content without its quotes, and otherwise the literal as written. */
  value: string;
}

/** A string with expressions in it. The fixed pieces are string literals. */
export interface TemplateNode extends Span {
  kind: 'template';
  parts: SyntaxNode[];
}

export interface MemberNode extends Span {
  kind: 'member';
  /** `a.b`, `a?.b` and `a::b`. */
  form: 'dot' | 'optional' | 'path';
  object: SyntaxNode;
  name: string;
}

export interface IndexNode extends Span {
  kind: 'index';
  object: SyntaxNode;
  indices: SyntaxNode[];
}

export interface CallNode extends Span {
  kind: 'call';
  /** An `element` is JSX. A `keyword` is syntax that acts like a call: `import()`, `assert`. */
  form: 'call' | 'new' | 'macro' | 'element' | 'keyword';
  callee: SyntaxNode;
  typeArguments: SyntaxNode[];
  /** Named arguments are `property` nodes. */
  arguments: SyntaxNode[];
}

/** Writes to something that exists: `=`, `+=`, or `++` with no value. */
export interface AssignNode extends Span {
  kind: 'assign';
  operator: string;
  target: SyntaxNode;
  type: SyntaxNode | null;
  value: SyntaxNode | null;
}

/** A run of one operator, such as `a + b + c`, is one node. */
export interface BinaryNode extends Span {
  kind: 'binary';
  operator: string;
  operands: SyntaxNode[];
}

export interface LogicalNode extends Span {
  kind: 'logical';
  operator: 'and' | 'or' | 'coalesce';
  operands: SyntaxNode[];
}

/** Negation is always spelled `!`. */
export interface UnaryNode extends Span {
  kind: 'unary';
  operator: string;
  value: SyntaxNode;
}

export interface AwaitNode extends Span {
  kind: 'await';
  value: SyntaxNode;
}

export interface YieldNode extends Span {
  kind: 'yield';
  value: SyntaxNode | null;
}

/** Rust's `?`. */
export interface PropagateNode extends Span {
  kind: 'propagate';
  value: SyntaxNode;
}

export interface SpreadNode extends Span {
  kind: 'spread';
  value: SyntaxNode;
}

export interface CastNode extends Span {
  kind: 'cast';
  value: SyntaxNode;
  type: SyntaxNode;
}

export interface CollectionNode extends Span {
  kind: 'collection';
  /** A `record` is an object, a dictionary or a struct literal. */
  form: 'list' | 'tuple' | 'record';
  type: SyntaxNode | null;
  elements: SyntaxNode[];
}

/** An entry of a record or of a record pattern, or a named argument. */
export interface PropertyNode extends Span {
  kind: 'property';
  name: string | null;
  /** The key, where it is or may be an expression. */
  computedKey: SyntaxNode | null;
  value: SyntaxNode | null;
}

export interface ComprehensionNode extends Span {
  kind: 'comprehension';
  clauses: ClauseNode[];
  element: SyntaxNode;
}

/** A comprehension's `for target in value`, or its `if value`. */
export interface ClauseNode extends Span {
  kind: 'clause';
  form: 'for' | 'if';
  target: SyntaxNode | null;
  value: SyntaxNode;
}

export interface PatternNode extends Span {
  kind: 'pattern';
  /** A `default` holds a target and its fallback; `all` holds patterns that match one value (`name @ 1..9`). */
  form: 'sequence' | 'record' | 'alternatives' | 'all' | 'default' | 'rest' | 'wildcard';
  /** The class or variant that it matches: `Err` in `Err(_)`. */
  type: SyntaxNode | null;
  elements: SyntaxNode[];
}

/** A type with structure. A plain type name is an `identifier` or a `member`. */
export interface TypeNode extends Span {
  kind: 'type';
  /** A `generic` lists its base, then its arguments. An `other` lists what it mentions. */
  form: 'generic' | 'pointer' | 'list' | 'tuple' | 'union' | 'other';
  parts: SyntaxNode[];
}

/** Syntax with no neutral meaning of its own, kept for what is inside it. It opens no scope. */
export interface GroupNode extends Span {
  kind: 'group';
  parts: SyntaxNode[];
}

/** The nodes that have a value. */
export type Expression =
  | IdentifierNode
  | BindingNode
  | LiteralNode
  | TemplateNode
  | MemberNode
  | IndexNode
  | CallNode
  | AssignNode
  | BinaryNode
  | LogicalNode
  | UnaryNode
  | AwaitNode
  | YieldNode
  | PropagateNode
  | SpreadNode
  | CastNode
  | CollectionNode
  | PropertyNode
  | ComprehensionNode
  | ClauseNode
  | PatternNode
  | TypeNode
  | GroupNode;
