// What the rewriter asks of TypeScript.
import type { Variable } from '@debtmap/metrics/internal';
import type { Edit, Extract, Refusal } from '../../steps.js';
import type { Subject } from '../../subject.js';

/** The types of a new function, as text that is valid where it will stand. */
export interface Annotations {
  /** With its angle brackets, or empty. */
  typeParameters: string;
  /** For the call, where they cannot be inferred. With its angle brackets, or empty. */
  typeArguments: string;
  /** Of each input, output and local. */
  variables: Map<Variable, string>;
  /** What the returns of `returned` and `optional` give, or the expression of `value`, before any `Promise`. */
  result: string | null;
  /** What a generator yields. */
  yielded: string | null;
  /** For a callback, the type of its new variable, which gives its parameters the types that they had from the call. */
  callback: string | null;
  /** The type of `this`, for a function that uses it and is no method of a class. */
  receiver?: string | null;
  /** The imports that these types need. */
  edits: Edit[];
}

export interface Typing {
  /** `subject.tree.text` is the file's text now, before the step. */
  annotate: (subject: Subject, step: Extract) => Annotations | Refusal;
  /** Refuses a text with a type error, or an `any`, that the first text did not have. */
  check: (text: string) => Refusal | null;
}
