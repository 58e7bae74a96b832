import type { CallNode, ComprehensionNode, IfNode, SourceTree, SyntaxNode, WithNode } from '@debtmap/model';
import type { PathPatterns } from '../context/path-patterns.js';
import type { Library } from '../effects/library.js';

/** How tests are marked where they lie among production code. */
export interface TestMarkers {
  /** The last part of a decorator's or an attribute's name. */
  decorator?: RegExp;
  /** Whether a decorator leaves its code out of all builds but those for tests. */
  isTestCondition?: (decorator: SyntaxNode) => boolean;
  baseClass?: RegExp;
  /** Only for functions with no function around them, and not for methods. */
  functionName?: RegExp;
  /** What a test block is declared with. */
  callee?: RegExp;
}

/** Names that count in the code of every language, whichever of them lists one. They are written as for `anyOf`. */
export interface KnownNames {
  /** Decorators that leave what a function does as it is. */
  harmlessDecorators?: string;
  /** Calls that stand in for a body that is not written. */
  placeholders?: string;
  /** Calls that use their callback and return something else, so `const names = users.map(…)` is not a function. */
  callbackConsumers?: string;
}

/** What the neutral tree does not say about the ways through a function. */
export interface FlowTraits {
  /** A case with no `break` runs on into the next. */
  casesFallThrough?: boolean;
  /** `del`, and the end of a handler, take a variable's value away. */
  unsetsVariables?: boolean;
  /** For a call that does not always come back. */
  leaves?: (node: CallNode) => 'panics' | 'returns' | 'may-return' | null;
  /** Whether its resources may swallow an exception. */
  maySuppress?: (tree: SourceTree, node: WithNode) => boolean;
  /** Whether it runs only once its values are asked for. */
  isLazy?: (tree: SourceTree, node: ComprehensionNode) => boolean;
  /** Whether it is done with a lazy argument by the time it returns. */
  consumesAtOnce?: (node: CallNode) => boolean;
}

/** All that measuring needs to know of a language. */
export interface LanguageTraits {
  library: Library;
  paths: PathPatterns;
  names: KnownNames;
  testMarkers: TestMarkers;
  /** Whether a file is what a library ships, and not what the project's authors edit. */
  isLibraryRelease?: (tree: SourceTree, path: string) => boolean;
  flow: FlowTraits;
  /** Whether an `if` does nothing but hand an error to the caller. */
  passesErrorOn?: (node: IfNode) => boolean;
}
