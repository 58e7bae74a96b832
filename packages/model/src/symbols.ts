import type { Visibility } from './syntax/nodes.js';
import type { CodeContext } from './vocabulary.js';

/** The index of an entry in `SymbolTable.expressions`. */
export type ExpressionId = number;

/** A base class or a decorator: its name as written, and what it refers to. */
export interface NamedExpression {
  name: string;
  value: ExpressionId;
}

export interface DecoratorFacts extends NamedExpression {
  /** The names and strings among its arguments, or null when it is not called. */
  arguments: string[] | null;
}

/** What kind of value a function returns. Each is absent where the declaration does not tell. */
export interface ReturnKind {
  /** A `Result` or an `error`. */
  fallible?: boolean;
  /** A promise, a future or a coroutine that the caller has to see to. */
  asynchronous?: boolean;
  /** The type of its last result. Only linking tells whether that is an error type, or an alias of `Result`. */
  resultType?: ExpressionId;
  /** It is the method that makes its type an error, as Go's `Error() string` does. */
  describesError?: boolean;
}

/** Something that can be alive or dead, or that holds such things. */
export interface SymbolFacts {
  name: string;
  /** An `object` is an object literal with functions in it. */
  kind: 'module' | 'namespace' | 'function' | 'method' | 'class' | 'interface' | 'alias' | 'impl' | 'macro' | 'object';
  /** The index of the symbol that it is written in. The module is symbol 0, and its own parent. */
  parent: number;
  /** `FunctionFacts.key`, for a function or a method. */
  key: string | null;
  qualifiedName: string;
  context: CodeContext;
  visibility: Visibility;
  /** Its first line, with its decorators and the comments directly above. */
  firstLine: number;
  line: number;
  endLine: number;
  /** It is used wherever it is written, as a callback is, and so lives exactly as long as its parent. */
  isAttached: boolean;
  /** A namespace whose body is another file. */
  isExternal: boolean;
  /** An alias that is only another name for its base. */
  isSynonym: boolean;
  /** It has a `debtmap: not-dead` comment. */
  isMarkedAlive: boolean;
  /** Its comments or its code say that it is kept for old callers. */
  isDeprecated: boolean;
  /** It does more with its first argument than call or return it, so as a decorator it may register it. */
  keepsArgument: boolean;
  /** A value of its return type. */
  returns: ExpressionId;
  returnKind: ReturnKind | null;
  /** What the methods that it declares with no body return. */
  signatures: [name: string, returnKind: ReturnKind][] | null;
  /** The type that a method or an `impl` belongs to, when it is written outside that type. */
  owner: ExpressionId;
  bases: readonly NamedExpression[];
  decorators: readonly DecoratorFacts[];
}

/** What one file declares and uses. Only `@debtmap/call-graph` knows the layout of the integer tables. */
export interface SymbolTable {
  packageName: string | null;
  symbols: SymbolFacts[];
  /** The strings that the tables refer to. */
  names: string[];
  /** How each value is arrived at, such as "member `b` of the name `a`". */
  expressions: Int32Array;
  /** The names that modules and classes hold. */
  bindings: Int32Array;
  /** Which symbol uses which expression, and how. */
  uses: Int32Array;
  /** Python's `__all__`. */
  publicNames: string[] | null;
  /** `main` says that it is a program. `script` does something when loaded. `tool` is built only on request. */
  role: 'main' | 'script' | 'tool' | 'library';
  /** It looks its own names up by string, or evaluates code. */
  isReflective: boolean;
}
