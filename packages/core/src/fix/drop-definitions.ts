// Takes dead functions and classes out of one file.
import type { DeadCode, SourceTree, SyntaxNode } from '@debtmap/model';
import { pathOf, walk } from '@debtmap/parser/internal';
import { InputError } from '../errors.js';
import { linesOfSpan, type Draft } from './draft.js';
import { wordsIn } from './removals.js';

interface Range {
  first: number;
  last: number;
  name: string;
}

function statementsOf(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'class') return node.members;
  return node.kind === 'module' || node.kind === 'block' || node.kind === 'namespace' ? (node.body ?? []) : [];
}

/** Whole lines are deleted, so these may hold nothing else. Returns what the lines stand in. */
function holderOf(tree: SourceTree, path: string, { first, last, name }: Range): SyntaxNode {
  let holder: SyntaxNode = tree.root;
  walk(tree.root, (node) => {
    const statements = statementsOf(node).map((statement) => ({ statement, lines: linesOfSpan(tree, statement) }));
    const inside = statements.filter(({ lines: [from, to] }) =>
      [from, to].some((line) => first <= line && line <= last),
    );
    if (inside.length === 0 || holder !== tree.root) return holder === tree.root;
    // In Python, a class ends on the last line of its last method.
    const isAround = ({ lines: [from, to] }: (typeof inside)[number]): boolean =>
      from < first && to >= last && (to > last || tree.language === 'python');
    if (inside.every(isAround)) return true;
    const isOwn = ({ statement, lines: [from, to] }: (typeof inside)[number]): boolean =>
      from >= first && to <= last && wordsIn(tree.text.slice(statement.start, statement.end)).has(name);
    if (!inside.every(isOwn)) throw new InputError(`${name} shares its lines in ${path} with other code`);
    holder = node;
    return false;
  });
  return holder;
}

const ABOUT_THE_FILE =
  /\bcopyright\b|@license|licensed under|SPDX-|coding[:=]|eslint-(?:dis|en)able(?!-)|@ts-nocheck|@flow|@jsx|go:(?:generate|build)|^#\s*(?:pylint|ruff|flake8|mypy):|^\/\/!|<reference /i;

/** Past those comments above it that are not its own. */
function firstLineOf(tree: SourceTree, { first_line, line }: DeadCode): number {
  const foreign = tree.comments
    .filter(({ start, end }) => ABOUT_THE_FILE.test(tree.text.slice(start, end)))
    .map((comment) => linesOfSpan(tree, comment)[1]);
  return Math.max(
    first_line,
    /^#!(?!\[)/.test(tree.text) ? 2 : 1,
    ...foreign.filter((last) => last < line).map((last) => last + 1),
  );
}

/** What a statement adds to, as a Rust `impl` or `Card.displayName = …` does. */
function subjectOf(statement: SyntaxNode): string | undefined {
  const node = statement.kind === 'statement' ? statement.expression : statement;
  if (node.kind === 'assign' && node.target.kind === 'member') return pathOf(node.target)?.[0];
  return node.kind === 'class' && node.form === 'impl' ? pathOf(node.subject)?.join() : undefined;
}

function rangesOf(tree: SourceTree, dead: DeadCode[]): Range[] {
  const ranges = dead.map((each) => ({
    first: firstLineOf(tree, each),
    last: each.end_line,
    name: each.function ?? '',
  }));
  for (const statement of tree.root.body) {
    const [name, [first, last]] = [subjectOf(statement), linesOfSpan(tree, statement)];
    if (name && dead.some(({ qualified_name }) => qualified_name === name)) ranges.push({ first, last, name });
  }
  const sorted = ranges.sort((left, right) => left.first - right.first || right.last - left.last);
  return sorted.filter((range, index) => !sorted.slice(0, index).some(({ last }) => last >= range.last));
}

/** Returns the words of what it removed. */
export async function dropDefinitions(draft: Draft, dead: DeadCode[]): Promise<Set<string>> {
  const removed: string[] = [];
  for (const range of rangesOf(await draft.parse(), dead).reverse()) {
    const tree = await draft.parse();
    const holder = holderOf(tree, draft.path, range);
    const text = draft.textOf(range.first, range.last);
    const isEmptied =
      draft.language === 'python' &&
      holder !== tree.root &&
      statementsOf(holder).length === 1 &&
      !tree.comments.some(
        ({ isDoc, start }) => isDoc && start > holder.start && start < (tree.lineStarts[range.first - 1] ?? 0),
      );
    removed.push(text);
    if (isEmptied)
      draft.replace(range.first, range.last, `${/^[ \t]*/.exec(text)?.[0] ?? ''}pass${/\r?\n$/.exec(text)?.[0] ?? ''}`);
    else draft.delete(range.first, range.last);
  }
  // Other code may need a Rust trait in scope without naming it.
  return wordsIn(
    removed.join('\n').replace(draft.language === 'rust' ? /\b(?:dyn|impl)\s+\w+|<\w+:[^>]*>/g : /$^/g, ''),
  );
}
