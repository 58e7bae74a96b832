import type { Comment, ParseProblem, Span, SyntaxNode } from '@debtmap/model';
import { MAX_DEPTH, TooDeepError } from '../front-end.js';
import * as build from '../tree/build.js';
import { END, FIELD, NEXT, ROW, START, SYMBOL } from './flatten.js';
import type { Grammar } from './grammar.js';

/** A node of a flattened tree. The root is 0, and since it is nobody's child, 0 also means "no such child". */
export type Cst = number;

/** Lowers one type of node. Null drops it. */
export type Rule = (tree: Lowering, node: Cst) => SyntaxNode | null;
export type Rules = Record<string, Rule>;

/** What the trees of one file share. A Rust macro's body is parsed again, into a tree of its own. */
export interface FileState {
  grammar: Grammar;
  /** By symbol. */
  rules: (Rule | undefined)[];
  source: string;
  /** What the parser did not see: see `Bridged`. */
  setAside: Span[];
  docstrings: Comment[];
  /** Errors that the grammar lets through. */
  problems: ParseProblem[];
  depth: number;
}

/** Reads a flattened tree and lowers it by a language's rules. A node without a rule is kept for its children. */
export class Lowering {
  constructor(
    readonly file: FileState,
    private readonly cells: Int32Array,
    /** Where this tree's text starts in the file. */
    private readonly offset = 0,
    /** How many other trees this one lies within. */
    readonly level = 0,
  ) {}

  private cell(index: number): number {
    return this.cells[index] ?? 0;
  }

  type(node: Cst): string {
    return this.file.grammar.typeNames[this.cell(node + SYMBOL)] ?? '';
  }

  isNamed(node: Cst): boolean {
    return this.file.grammar.isNamed[this.cell(node + SYMBOL)] ?? false;
  }

  fieldOf(node: Cst): string {
    return this.file.grammar.fieldNames[this.cell(node + FIELD)] ?? '';
  }

  start(node: Cst): number {
    return this.cell(node + START) + this.offset;
  }

  end(node: Cst): number {
    return this.cell(node + END) + this.offset;
  }

  span(node: Cst): Span {
    return { start: this.start(node), end: this.end(node) };
  }

  text(node: Cst): string {
    return node ? this.file.source.slice(this.start(node), this.end(node)) : '';
  }

  /** Every child, keywords and punctuation included. */
  tokens(node: Cst): Cst[] {
    const found: Cst[] = [];
    const end = this.cell(node + NEXT);
    for (let child = node + ROW; child < end; child = this.cell(child + NEXT)) found.push(child);
    return found;
  }

  /** The named children, or only those in one field. An absent node has none. */
  children(node: Cst, field?: string): Cst[] {
    const found: Cst[] = [];
    const end = node ? this.cell(node + NEXT) : 0;
    for (let child = node + ROW; child < end; child = this.cell(child + NEXT)) {
      if (this.isOperand(child) && (field === undefined || this.fieldOf(child) === field)) found.push(child);
    }
    return found;
  }

  childrenOfType(node: Cst, type: string): Cst[] {
    return this.children(node).filter((child) => this.type(child) === type);
  }

  first(node: Cst): Cst {
    const end = node ? this.cell(node + NEXT) : 0;
    for (let child = node + ROW; child < end; child = this.cell(child + NEXT)) if (this.isOperand(child)) return child;
    return 0;
  }

  field(node: Cst, field: string): Cst {
    const end = node ? this.cell(node + NEXT) : 0;
    for (let child = node + ROW; child < end; child = this.cell(child + NEXT)) {
      if (this.fieldOf(child) === field) return child;
    }
    return 0;
  }

  /** The first child of a type, which may be a keyword. */
  find(node: Cst, type: string): Cst {
    const end = node ? this.cell(node + NEXT) : 0;
    for (let child = node + ROW; child < end; child = this.cell(child + NEXT)) {
      if (this.type(child) === type) return child;
    }
    return 0;
  }

  someDescendant(node: Cst, test: (type: string) => boolean): boolean {
    const end = this.cell(node + NEXT);
    for (let inner = node + ROW; inner < end; inner += ROW) if (test(this.type(inner))) return true;
    return false;
  }

  /** Python's backslash at the end of a line is a named node that can stand anywhere. */
  isOperand(node: Cst): boolean {
    return this.isNamed(node) && this.type(node) !== 'line_continuation';
  }

  /** For an error that the grammar lets through. */
  reportError(start: number, message: string): void {
    // A macro's arguments only look like code.
    if (this.level === 0) this.file.problems.push({ kind: 'parse_error', start, end: start, message });
  }

  /** The part of the text between two offsets that was set aside, parsed between `prefix` and `suffix`. */
  parseSetAside(from: number, to: number, prefix: string, suffix: string): Lowering | null {
    const { setAside, source, grammar } = this.file;
    const span = setAside.find(({ start }) => start >= from && start < to);
    if (!span) return null;
    const parsed = grammar.parse(prefix + source.slice(span.start, span.end) + suffix);
    if (!parsed || parsed.errors.length > 0) this.reportError(span.start, 'Unexpected syntax');
    return parsed && new Lowering(this.file, parsed.cells, span.start - prefix.length, this.level + 1);
  }

  /** Runs one step of a recursion, within the depth limit. */
  descend<Result>(node: Cst, step: (tree: Lowering, node: Cst) => Result): Result {
    if (++this.file.depth > MAX_DEPTH) throw new TooDeepError(this.start(node));
    const result = step(this, node);
    this.file.depth--;
    return result;
  }

  /** For siblings that are about to become a chain of nodes, each inside the next. */
  withinDepth(links: Cst[]): Cst[] {
    const excess = links[MAX_DEPTH - this.file.depth];
    if (excess !== undefined) throw new TooDeepError(this.start(excess));
    return links;
  }

  maybe(node: Cst): SyntaxNode | null {
    return node ? this.descend(node, this.file.rules[this.cell(node + SYMBOL)] ?? keepChildren) : null;
  }

  /** For a part that must be there. In broken source it may not be, and is then an empty group. */
  lower(node: Cst): SyntaxNode {
    return this.maybe(node) ?? build.group(this.span(node), []);
  }

  lowerField(node: Cst, field: string): SyntaxNode {
    return this.maybe(this.field(node, field)) ?? build.group(this.span(node), []);
  }

  maybeField(node: Cst, field: string): SyntaxNode | null {
    return this.maybe(this.field(node, field));
  }

  lowerAll(nodes: Cst[]): SyntaxNode[] {
    const lowered: SyntaxNode[] = [];
    for (const node of nodes) {
      const result = this.maybe(node);
      if (result) lowered.push(result);
    }
    return lowered;
  }

  lowerChildren(node: Cst, field?: string): SyntaxNode[] {
    return this.lowerAll(this.children(node, field));
  }
}

export const keepChildren: Rule = (tree, node) => {
  const parts = tree.lowerChildren(node);
  return parts.length > 0 ? build.groupIfSeveral(tree.span(node), parts) : null;
};
