import type { Language } from '../vocabulary.js';
import type { Declaration, ModuleNode } from './declarations.js';
import type { Expression } from './expressions.js';
import type { Statement } from './statements.js';

/** Offsets into `SourceTree.text`, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A node of the neutral tree, to which every language is lowered. It is plain data. */
export type SyntaxNode = Declaration | Statement | Expression;

export type NodeKind = SyntaxNode['kind'];

export interface Comment extends Span {
  /** True for Python docstrings, `/**` blocks and Rust's `///` and `//!`. */
  isDoc: boolean;
}

export interface ParseProblem extends Span {
  kind: 'parse_error' | 'too_deep';
  message: string;
}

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
