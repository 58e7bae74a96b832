// Takes dead definitions out of one file.
import type { Place } from '@debtmap/call-graph/internal';
import { InputError, type DeadCode, type SourceTree, type SyntaxNode } from '@debtmap/model';
import { pathOf, walk } from '@debtmap/parser/internal';
import { anyLanguage } from '../languages/index.js';
import { textOf, wordsIn } from '../nodes.js';
import { linesOfSpan, type Draft } from './draft.js';

interface Range {
  first: number;
  last: number;
  name: string;
}

function statementsOf(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'class') return node.members;
  if (node.kind === 'case') return node.body;
  return node.kind === 'module' || node.kind === 'block' || node.kind === 'namespace' ? (node.body ?? []) : [];
}

/** Whole lines are deleted, so these may hold nothing else. Returns the node whose statements they are. */
function holderOf(tree: SourceTree, { path, traits }: Draft, { first, last, name }: Range): SyntaxNode {
  let holder: SyntaxNode = tree.root;
  walk(tree.root, (node) => {
    const statements = statementsOf(node).map((statement) => ({ statement, lines: linesOfSpan(tree, statement) }));
    const inside = statements.filter(({ lines: [from, to] }) =>
      [from, to].some((line) => first <= line && line <= last),
    );
    if (inside.length === 0 || holder !== tree.root) return holder === tree.root;
    // Where indentation makes blocks, a class ends on the last line of its last method.
    const isAround = ({ lines: [from, to] }: (typeof inside)[number]): boolean =>
      from < first && to >= last && (to > last || !!traits.emptyStatement);
    if (inside.every(isAround)) return true;
    const isOwn = ({ statement, lines: [from, to] }: (typeof inside)[number]): boolean =>
      from >= first && to <= last && wordsIn(textOf(tree, statement)).has(name);
    if (!inside.every(isOwn)) throw new InputError(`${name} shares its lines in ${path} with other code`);
    holder = node;
    return false;
  });
  return holder;
}

const ABOUT_THE_FILE = anyLanguage(
  ({ removal }) => removal.fileComments,
  'i',
  /\bcopyright\b|@license|licensed under|SPDX-/,
);

/** Where a definition starts, leaving out the comments above it that are about the file. */
function firstLineOf(tree: SourceTree, { first_line, line }: DeadCode): number {
  const foreign = tree.comments
    .filter((comment) => ABOUT_THE_FILE.test(textOf(tree, comment)))
    .map((comment) => linesOfSpan(tree, comment)[1]);
  return Math.max(
    first_line,
    /^#!(?!\[)/.test(tree.text) ? 2 : 1,
    ...foreign.filter((last) => last < line).map((last) => last + 1),
  );
}

/** What a statement adds to, as `Card.displayName = …` does. */
function subjectOf(statement: SyntaxNode): string | undefined {
  const node = statement.kind === 'statement' ? statement.expression : statement;
  return node.kind === 'assign' && node.target.kind === 'member' ? pathOf(node.target)?.[0] : undefined;
}

/** With the doc comments above it, which do not compile without it. */
function blockRangeOf(tree: SourceTree, { first_line, end_line, name }: Place): Range {
  let first = first_line;
  for (const comment of tree.comments.toReversed()) {
    const [from, to] = linesOfSpan(tree, comment);
    const startsLine = tree.text.slice(tree.lineStarts[from - 1], comment.start).trim() === '';
    if (to === first - 1 && startsLine && !ABOUT_THE_FILE.test(textOf(tree, comment))) first = from;
  }
  return { first, last: end_line, name };
}

function rangesOf(tree: SourceTree, dead: DeadCode[], blocks: Place[]): Range[] {
  const ranges = [
    ...dead.map((each) => ({ first: firstLineOf(tree, each), last: each.end_line, name: each.function ?? '' })),
    ...blocks.map((block) => blockRangeOf(tree, block)),
  ];
  for (const statement of tree.root.body) {
    const [name, [first, last]] = [subjectOf(statement), linesOfSpan(tree, statement)];
    if (name && dead.some(({ qualified_name }) => qualified_name === name)) ranges.push({ first, last, name });
  }
  const sorted = ranges.sort((left, right) => left.first - right.first || right.last - left.last);
  return sorted.filter((range, index) => !sorted.slice(0, index).some(({ last }) => last >= range.last));
}

function checkNeighbours(tree: SourceTree, holder: SyntaxNode, draft: Draft, { first, last, name }: Range): void {
  const statements = statementsOf(holder);
  const previous = statements.findLast((statement) => linesOfSpan(tree, statement)[1] < first);
  const next = statements.find((statement) => linesOfSpan(tree, statement)[0] > last);
  if (previous && next && draft.traits.wouldJoin?.(tree, previous, next))
    throw new InputError(`Without ${name}, the statements around it in ${draft.path} would run together`);
}

/** `blocks` are the `impl` blocks that go too. Returns the text that it removed. */
export async function dropDefinitions(draft: Draft, dead: DeadCode[], blocks: Place[]): Promise<string> {
  const removed: string[] = [];
  for (const range of rangesOf(await draft.parse(), dead, blocks).reverse()) {
    const tree = await draft.parse();
    const holder = holderOf(tree, draft, range);
    checkNeighbours(tree, holder, draft, range);
    const text = draft.textOf(range.first, range.last);
    const isEmptied =
      holder !== tree.root &&
      statementsOf(holder).length === 1 &&
      !tree.comments.some(
        ({ isDoc, start }) => isDoc && start > holder.start && start < (tree.lineStarts[range.first - 1] ?? 0),
      );
    removed.push(text);
    const { emptyStatement } = draft.traits;
    if (isEmptied && emptyStatement)
      draft.replace(range.first, range.last, text.replace(/\S.*?(?=(?:\r?\n)?$)/s, emptyStatement));
    else draft.delete(range.first, range.last);
  }
  return removed.join('\n');
}
