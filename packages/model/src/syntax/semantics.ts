import type { FunctionNode, ImportEntry, Span, SyntaxNode } from './nodes.js';

/** A stretch of code in which names can be declared. A function's parameters and its body share one. */
export interface Scope extends Readonly<Span> {
  readonly kind: 'module' | 'namespace' | 'class' | 'function' | 'block';
  /** The node that opens it. */
  readonly node: SyntaxNode;
  readonly parent: Scope | null;
  readonly bindings: readonly Binding[];
}

/** What a name stands for. Two nodes mean the same thing when they have the same binding. */
export interface Binding {
  readonly name: string;
  /** A `free` name is not declared in this file: a built-in, `this`, a Go package, or a name from a glob import. */
  readonly kind: 'variable' | 'parameter' | 'function' | 'type' | 'namespace' | 'import' | 'free';
  /** For a free name, the module's scope. */
  readonly scope: Scope;
  /**
   * The nodes that declare it, such as a `variable`, `parameter`, `function` or `loop`, with any declared type.
   * Overloads are several declarations of one binding, and so are Python's assignments to one variable.
   */
  readonly declarations: readonly SyntaxNode[];
  /** Every use of it, and every write but that of its first declaration. */
  readonly references: readonly Reference[];
  /** What it is imported as, if it is. */
  readonly imported: ImportEntry | null;
}

/** One use of a name. */
export interface Reference {
  /** An `identifier`, a `binding` that assigns again, an export list, or a Rust format string. */
  readonly node: SyntaxNode;
  readonly scope: Scope;
  /** An `update` reads and writes, as `+=` does. A `type` is a use in an annotation or in another type. */
  readonly use: 'read' | 'write' | 'update' | 'type';
}

/** One entry of an import, a Rust `use`, or a variable that is set to `require(…)`. */
export interface Import {
  readonly entry: ImportEntry;
  readonly node: SyntaxNode;
  readonly scope: Scope;
}

/** The semantic model of one file: which declaration each name refers to. */
export interface Semantics {
  /** The module's scope comes first, and each scope comes before those inside it. */
  readonly scopes: readonly Scope[];
  readonly imports: readonly Import[];
  /** The names that the file uses and does not declare. */
  readonly freeNames: readonly Binding[];
  /** What an `identifier` refers to, or what a `binding`, `function`, `class` or `namespace` declares. */
  bindingOf: (node: SyntaxNode | null | undefined) => Binding | undefined;
  /** The same for a node with several names: an import, an export list or a Rust format string. */
  bindingsOf: (node: SyntaxNode) => readonly Binding[];
  /** What a name would refer to at an offset, as a value (the default) or as a type or the start of a path. */
  lookUp: (name: string, offset: number, as?: 'value' | 'type') => Binding | undefined;
  /** What a function, or one inside it, uses of the functions and blocks around it. Top-level names do not count. */
  capturesOf: (node: FunctionNode) => Binding[];
}
