import type { Span, SyntaxNode } from './tree.js';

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
  entries: { local: string; exported: string }[];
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
