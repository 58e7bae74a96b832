import type { IfNode, SourceTree, SyntaxNode } from '@debtmap/model';
import type { PathPatterns } from '../context/path-patterns.js';
import type { Library } from '../effects/library.js';
import type { Variable } from '../flow/variables.js';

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
  /** Names that would mean something else in another function. */
  tiedToFunction?: string;
  /** Calls that make an error value. */
  errorMakers?: string;
}

/** All that measuring needs to know of a language. */
export interface LanguageTraits {
  library: Library;
  paths: PathPatterns;
  names: KnownNames;
  testMarkers: TestMarkers;
  /** The comment that heads a library's built release. */
  releaseBanner?: RegExp;
  /** How a caller passes on an error that is a value. */
  errorCheck?: 'if' | 'operator';
  /** Whether an `if` does nothing but hand an error to the caller. */
  passesErrorOn?: (node: IfNode) => boolean;
  /** A block's last expression is its value. */
  hasImplicitReturn?: boolean;
  /** The macros that return an error, and those that never jump. Any other may hide a `return`. */
  macros?: { returning: RegExp; plain: RegExp };
  /** Whether some statements, moved into a function, would change only their copy of a variable. */
  needsPointer?: (tree: SourceTree, variable: Variable, statements: SyntaxNode[]) => boolean;
}
