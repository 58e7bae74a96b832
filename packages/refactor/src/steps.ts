// What a plan is made of.
import type { IfNode, Span, SyntaxNode } from '@debtmap/model';
import type { Variable } from '@debtmap/metrics/internal';

/** Code that may become a function. Its span is that of its nodes, which may leave out a keyword or a semicolon. */
export interface Region extends Span {
  /** A `callback` is an anonymous function. It gets a name where it stands, so it keeps what it captures. */
  form: 'statements' | 'expression' | 'callback';
  /** Consecutive statements, or one node. */
  nodes: SyntaxNode[];
  /** The list that the statements are from. It is `nodes` where there is none. */
  siblings: SyntaxNode[];
  /** The block or the case that holds that list, or else the node around the region. */
  parent: SyntaxNode;
}

/**
 * How the caller goes on after the call.
 *
 * - `plain`: with the next statement, and with the outputs.
 * - `returned`: it returns the result, since the region ends its function.
 * - `checked`: as `plain`, once it has passed on an error.
 * - `flag`: it takes the one way out that all `exits` share, if the result says so. There are no outputs.
 * - `optional`: it returns the result if there is one. All `exits` return a value, and there are no outputs.
 * - `required`: it takes the one way out that all `exits` share if there is no result, and otherwise has its outputs.
 * - `value`: the call, or a callback's name, stands where the expression stood.
 */
export type Protocol = 'plain' | 'returned' | 'checked' | 'flag' | 'optional' | 'required' | 'value';

/** A region, with all that crosses its edge. */
export interface Cut {
  region: Region;
  call: Protocol;
  /** In the order of their declarations, and without the receiver. One may be an output too. */
  inputs: Variable[];
  outputs: Variable[];
  /** The caller declares these, but the region sets them before it reads them. One may be an output too. */
  locals: Variable[];
  /** The inputs that have to be passed by address. */
  byReference: Variable[];
  /** The jumps out of the region that the caller has to take. With `returned` they stay as they are. */
  exits: SyntaxNode[];
  /** The jumps that only skip the rest of the region, as `continue` does in a loop's body. Each becomes a `return`. */
  shortcuts: SyntaxNode[];
  /** Whether the region's last statement can end without a jump. */
  fallsThrough: boolean;
  /** It uses `self` or `this`, so it becomes a method. */
  usesReceiver: boolean;
  isAsync: boolean;
  isGenerator: boolean;
}

/** Moves a region into a new function. */
export interface Extract extends Cut {
  kind: 'extract';
  /** It is free in the file. A private member's prefix, such as `_`, is part of it, and `#` is not. */
  name: string;
}

/**
 * Makes an `if` simpler where it stands.
 *
 * - `invert`: the opposite condition runs the `else`, if any, and leaves. The body follows, one level up.
 * - `drop_else`: the body leaves, and what was the `else` follows, one level up.
 * - `merge`: the `if` that is all of the body joins the condition.
 * - `else_if`: the `if` that is all of the `else` becomes an `else if`.
 * - `switch`: a chain that compares one value with constants becomes a `switch`.
 * - `table`: such a chain, whose branches only pick a constant, becomes a look-up.
 */
export interface Reshape {
  kind: 'reshape';
  move: 'invert' | 'drop_else' | 'merge' | 'else_if' | 'switch' | 'table';
  /** For `else_if`, the last `if` of its chain. */
  node: IfNode;
  /** How the guard clause leaves: by a jump that its branch already ends with, or by a new bare one. */
  exit: { by: 'return' | 'continue' | 'break' | 'throw'; isNew: boolean } | null;
}

export type Step = Extract | Reshape;

/** Why a step cannot be taken. */
export interface Refusal {
  /** A clause in lower case with no full stop, such as "it uses `arguments`". */
  refusal: string;
  /** What a person can do about it, as a sentence with no full stop. */
  remedy?: string;
}

export const refuse = (refusal: string, remedy?: string): Refusal => (remedy ? { refusal, remedy } : { refusal });

export const isRefusal = (value: object): value is Refusal => 'refusal' in value;

/** Replaces a span of `tree.text`. Insertions at one offset are made in their order. */
export interface Edit extends Span {
  text: string;
}
