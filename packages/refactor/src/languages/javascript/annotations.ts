// What the rewriter asks of TypeScript.
import type { Variable } from '@debtmap/metrics/internal';
import type { Edit, Extract, Refusal } from '../../steps.js';
import type { Subject } from '../../subject.js';
import type { Host } from './host.js';

/** The types of a new function, as text that is valid where it will stand. */
export interface Annotations {
  /** With its angle brackets, or empty. In JavaScript, `@template` tags, one a line. */
  typeParameters: string;
  /** For the call, where they cannot be inferred. With its angle brackets, or empty. */
  typeArguments: string;
  /** Of each input. Of a local, what it can hold, unless that is to be inferred. */
  variables: Map<Variable, string>;
  /** What each output is when the region ends, which may be narrower. Where one is missing, the result is inferred. */
  outputs: Map<Variable, string>;
  /** What the returns of `returned` and `optional` give, or the expression of `value`, before any `Promise`. Null to infer it. */
  result: string | null;
  /** What a generator yields. */
  yielded: string | null;
  /** For a callback, the type of its new variable, which gives its parameters the types that they had from the call. */
  callback: string | null;
  /** Or else the annotations to insert into the callback's own header. */
  header: Edit[];
  /** The type of `this`, for a function that uses it and is no method of a class. */
  receiver: string | null;
  /** Outside the region: the imports that these types need, and the type of an array that was inferred from its uses. */
  edits: Edit[];
}

export interface Typing {
  /** `subject.tree.text` is the file's text now, before the step. */
  annotate: (subject: Subject, step: Extract, host: Host) => Annotations | Refusal;
  /** Refuses a text with a type error, or an `any`, that the first text did not have. */
  check: (text: string) => Refusal | null;
}
