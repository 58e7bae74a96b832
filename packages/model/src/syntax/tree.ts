import type { Language } from '../languages/index.js';
import type { ModuleNode, Span, SyntaxNode } from './nodes.js';

/** The `kind` of any node. */
export type NodeKind = SyntaxNode['kind'];

export const NODE_KINDS = Object.keys({
  module: 1,
  namespace: 1,
  function: 1,
  parameter: 1,
  class: 1,
  field: 1,
  variable: 1,
  outer: 1,
  import: 1,
  export: 1,
  decorator: 1,
  macro: 1,
  block: 1,
  statement: 1,
  if: 1,
  loop: 1,
  switch: 1,
  case: 1,
  try: 1,
  catch: 1,
  with: 1,
  return: 1,
  throw: 1,
  jump: 1,
  labeled: 1,
  schedule: 1,
  identifier: 1,
  binding: 1,
  literal: 1,
  template: 1,
  member: 1,
  index: 1,
  call: 1,
  assign: 1,
  binary: 1,
  logical: 1,
  unary: 1,
  await: 1,
  yield: 1,
  propagate: 1,
  spread: 1,
  cast: 1,
  collection: 1,
  property: 1,
  comprehension: 1,
  clause: 1,
  pattern: 1,
  type: 1,
  group: 1,
} satisfies Record<NodeKind, 1>) as readonly NodeKind[];

/** Where a comment is. */
export interface Comment extends Span {
  /** True for Python docstrings, `/**` blocks and Rust's `///` and `//!`. */
  isDoc: boolean;
}

/** A stretch of source that did not parse. */
export interface ParseProblem extends Span {
  kind: 'parse_error' | 'too_deep';
  message: string;
}

/** One parsed file. */
export interface SourceTree {
  language: Language;
  /** The source with no BOM and with `\n` line ends. */
  text: string;
  /** The offset at which each line starts. */
  lineStarts: number[];
  /** What joins the parts of a qualified name. */
  scopeSeparator: '.' | '::';
  /** A `partial` tree is sound away from its `problems`. A `failed` one is empty. */
  status: 'complete' | 'partial' | 'failed';
  root: ModuleNode;
  /** In source order. */
  comments: Comment[];
  /** The parts of a Vue or Svelte file that are not script. */
  markup: Span[];
  problems: ParseProblem[];
}
