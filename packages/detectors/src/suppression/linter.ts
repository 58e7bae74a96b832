// How another linter's waivers are written. Each language lists its linters in `languages/NAME/linters.ts`.

/**
 * - `line` and `next-line`: that line.
 * - `statement`: the statement that it is in, or the one after it if it is alone on its line.
 * - `item`: its line, or all of the statement or declaration after it if it is alone on its line.
 * - `block`: its line, or the function or class that starts there. Alone on its line, the rest of the block.
 * - `start`: up to the matching `end`, or else the rest of the file. An `end` also closes a `block`.
 * - `attribute` and `inner-attribute`: what it stands before, and what it stands in. These are code, not comments.
 */
export type WaiverScope =
  'line' | 'next-line' | 'statement' | 'item' | 'block' | 'start' | 'end' | 'file' | 'attribute' | 'inner-attribute';

export interface Linter {
  /** A pattern's first group lists the checks. Without any, or with `all`, the waiver is a blanket one. */
  forms: Partial<Record<WaiverScope, RegExp>>;
  /** By rule id, the linter's checks for the same fault, with spaces between them and without a plugin's prefix. */
  checks: Record<string, string>;
  /** The checks that it flags on the first line of a statement, for a fault anywhere inside. */
  ofWholeStatements?: string;
  /** What it calls all of its checks together, if not `all`. */
  blanket?: RegExp;
}
