import type { Binding, Span, SyntaxNode } from '@debtmap/model';
import type { Variable } from '@debtmap/metrics/internal';
import type { ProjectSources } from '../rewrite/results.js';
import type { Cut, Edit, Extract, Refusal, Reshape, Step } from '../steps.js';
import type { Subject } from '../subject.js';

/** Code that means something else in another function, such as `arguments` or `locals()`. */
export interface Tie {
  /** No region may hold this, unless the region holds `within` too. */
  at: Span;
  within?: Span;
  /** Nothing at all may move out of the function. */
  bindsAll?: boolean;
  /** As for a `Refusal`. */
  reason: string;
}

/** The file that is being rewritten. */
export interface RewrittenFile {
  path: string;
  /** As in `SourceTree`. */
  text: string;
  /** Where it lies, if it is on disk. Its project's types are found from there. */
  absolutePath?: string;
  project?: ProjectSources;
}

/** Turns steps into edits, for one file. Each step is asked for on the text that the steps before it left. */
export interface Rewriter {
  rewrite: (subject: Subject, step: Step) => Edit[] | Refusal;
  /** Rules out a step that a person may still take. It is asked for every step that planning tries. */
  objectionTo?: (subject: Subject, step: Cut | Reshape) => Refusal | null;
  /** What a new function is called in place of a name that is free in the file. Null if the name will not do. */
  finalName?: (subject: Subject, cut: Cut, name: string) => string | null;
  /** What is wrong with a new text of the file that was not wrong with the first, if anything. */
  check?: (text: string) => Refusal | null;
}

/** All that planning and rewriting need to know of a language. */
export interface Dialect {
  /** The language, as a sentence names it. */
  title: string;
  /** A function inside another sees the variables around it. Otherwise new functions go to the top level. */
  nestsFunctions: boolean;
  /** An anonymous function can be given a name where it stands. */
  namesCallbacks: boolean;
  /** A function declaration can be called from above itself. */
  hoistsFunctions?: boolean;
  /** Reading a variable that has no value fails, so one that may have none cannot be passed. */
  failsOnUnassigned?: boolean;
  /** A block's last expression is its value. */
  hasImplicitReturn?: boolean;
  /** The reshapes that it has a syntax for. */
  moves: Reshape['move'][];
  /** Whether the node is a use of the subject's receiver, such as `this`, for which there is no parameter. */
  isImplicitReceiver?: (subject: Subject, node: SyntaxNode) => boolean;
  /** Whether the node waits, although it is no `await`: `async for`, say. */
  waits?: (subject: Subject, node: SyntaxNode) => boolean;
  /** Whether a function can tell "no result" from this value. */
  isSurelyPresent: (subject: Subject, value: SyntaxNode) => boolean;
  /** Where errors are values: whether a jump does nothing but pass one on, and what the caller's check costs. */
  errors?: {
    isPassedOn: (subject: Subject, jump: SyntaxNode, callerHas: (binding: Binding) => boolean) => boolean;
    isCheckFree: boolean;
  };
  /** Where a variable can be passed by address: whether what the region does to it needs that. */
  needsAddress?: (subject: Subject, variable: Variable, nodes: SyntaxNode[]) => boolean;
  /** Asked once for a function. */
  tiesOf: (subject: Subject) => Tie[];
  /** What else makes a step change behaviour. It is asked for few steps, so it may take its time. */
  hazardOf: (subject: Subject, step: Cut | Reshape) => Refusal | null;
  /** A name in the language's convention, from lower-case words. */
  spell: (words: string[], subject: Subject, cut: Cut) => string;
  /** The new function's header on one line, with the types that the text alone tells. */
  signatureOf: (subject: Subject, step: Extract) => string;
  /** Absent where code is not rewritten. */
  openRewriter?: (file: RewrittenFile) => Promise<Rewriter | Refusal>;
}
