import type {
  AssignNode,
  CallNode,
  ExpressionId,
  FunctionNode,
  ImportNode,
  Outcome,
  SyntaxNode,
} from '@debtmap/model/internal';
import type { Use } from '../encoding.js';
import type { Collector } from './collector.js';

/** How a language scopes its names, and the idioms by which it names things indirectly. */
export interface Dialect {
  /**
   * In a `dynamic` language a name covers its whole scope, also above its declaration, and may be given values of
   * any type. In a `static` one it starts at its declaration, and keeps its type.
   */
  naming: 'dynamic' | 'static';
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
  /** A call's first result is the first name of `a, b := f()`. */
  hasResultLists?: boolean;
  outcome: (node: FunctionNode) => Outcome;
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
