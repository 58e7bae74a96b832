// Turns other linters' directives into the lines and the rules that they waive.
import type { Unit } from '@debtmap/metrics';
import type { SourceTree, Span, SyntaxNode, Waiver } from '@debtmap/model/internal';
import { lineAt } from '@debtmap/parser';
import { firstChild, nodesAround } from '../syntax/positions.js';
import { linterDirectivesIn, type LinterDirective } from './directives.js';
import type { WaiverScope } from './linter.js';
import { headerOf } from './parse.js';
import { ABOUT_COMPLEXITY } from './selectors.js';

type Lines = [from: number, to: number];

export const WHOLE_FILE: Lines = [1, Number.MAX_SAFE_INTEGER];

const linesOf = (tree: SourceTree, { start, end }: Span): Lines => [lineAt(tree, start), lineAt(tree, end - 1)];

const textBefore = (tree: SourceTree, offset: number): string =>
  tree.text.slice(tree.lineStarts[lineAt(tree, offset) - 1], offset);

const isAlone = (tree: SourceTree, { start }: Span): boolean => textBefore(tree, start).trim() === '';

const innermostAt = (tree: SourceTree, offset: number): SyntaxNode =>
  nodesAround(tree, offset).findLast(({ kind }) => kind !== 'decorator') ?? tree.root;

/** From a directive to the end of the node that follows it, or whose attribute it is. */
function throughNextNode(tree: SourceTree, directive: Span): Lines {
  const around = innermostAt(tree, directive.start);
  const decorators = 'decorators' in around ? around.decorators : [];
  const next = decorators.some(({ end }) => end > directive.start)
    ? around
    : firstChild(around, ({ kind, start }) => kind !== 'decorator' && start >= directive.start);
  return linesOf(tree, { start: directive.start, end: (next ?? directive).end });
}

/** Go's `package` clause is no node. A comment above it is about the file. */
function isAbovePackage({ root, text, comments }: SourceTree, { end }: Span): boolean {
  let offset = end;
  for (const comment of comments)
    if (comment.start >= offset && text.slice(offset, comment.start).trim() === '') offset = comment.end;
  return root.packageName !== null && /^\s*package\s/.test(text.slice(offset, offset + 80));
}

/** A handler with one statement is flagged as a whole. */
function statementAround(tree: SourceTree, { start }: Span): Lines {
  const nodes = nodesAround(tree, start - textBefore(tree, start).trimStart().length);
  const index = nodes.findLastIndex(({ kind }) => kind === 'block' || kind === 'module');
  const [owner, block, statement] = [nodes[index - 1], nodes[index], nodes[index + 1]];
  const isOnly = owner?.kind === 'catch' && (block?.kind !== 'block' || block.body.length <= 1);
  return [lineAt(tree, (isOnly ? owner : statement)?.start ?? start), lineAt(tree, start)];
}

/** Before the first statement of a body, it covers the header too. */
function restOfBlock(tree: SourceTree, { start }: Span): Lines {
  const indent = textBefore(tree, start).length;
  const owner = nodesAround(tree, start).findLast(
    (node) => node.kind !== 'module' && node.kind !== 'block' && textBefore(tree, node.start).search(/\S|$/) < indent,
  );
  if (!owner) return [lineAt(tree, start), WHOLE_FILE[1]];
  const body = owner.kind === 'class' ? owner.members[0] : firstChild(owner, ({ kind }) => kind === 'block');
  const first = body?.kind === 'block' ? body.body[0] : body;
  return linesOf(tree, { start: first && first.start < start ? start : owner.start, end: owner.end });
}

const ownLine = (tree: SourceTree, { start }: Span): Lines => [lineAt(tree, start), lineAt(tree, start)];

/** The function or class whose header a comment follows, or else the comment's line. */
function definitionAround(tree: SourceTree, directive: Span): Lines {
  const node = innermostAt(tree, directive.start);
  const body = node.kind === 'class' ? node.members[0] : node.kind === 'function' ? node.body : undefined;
  return body && directive.start < body.end && (node.kind === 'function' || directive.start < body.start)
    ? linesOf(tree, node)
    : ownLine(tree, directive);
}

/** For a check that is flagged on a header such as `with …:`, the last line of the statement that starts there. */
function endOfFlagged(tree: SourceTree, { linter, start }: LinterDirective, check: string): number {
  if (!linter.ofWholeStatements?.toLowerCase().split(' ').includes(check)) return 0;
  const first = start - textBefore(tree, start).trimStart().length;
  const statement = nodesAround(tree, first).find(
    (node) => node.start === first && node.kind !== 'module' && node.kind !== 'block',
  );
  return statement ? lineAt(tree, statement.end - 1) : 0;
}

const SCOPES: Record<Exclude<WaiverScope, 'end'>, (tree: SourceTree, directive: Span) => Lines> = {
  line: ownLine,
  'next-line': (tree, { end }) => [lineAt(tree, end - 1) + 1, lineAt(tree, end - 1) + 1],
  statement: (tree, directive) => (isAlone(tree, directive) ? throughNextNode : statementAround)(tree, directive),
  item: (tree, directive) =>
    isAbovePackage(tree, directive)
      ? WHOLE_FILE
      : (isAlone(tree, directive) ? throughNextNode : ownLine)(tree, directive),
  block: (tree, directive) => (isAlone(tree, directive) ? restOfBlock : definitionAround)(tree, directive),
  start: (tree, { start }) => [lineAt(tree, start), WHOLE_FILE[1]],
  file: () => WHOLE_FILE,
  attribute: throughNextNode,
  'inner-attribute'(tree, { start }) {
    const owner = nodesAround(tree, start).findLast(({ kind }) => kind !== 'block' && kind !== 'decorator');
    return !owner || owner.kind === 'module' ? WHOLE_FILE : linesOf(tree, owner);
  },
};

function rulesWaivedBy({ linter }: LinterDirective, check: string): string[] {
  const ids = Object.keys(linter.checks).filter((id) => linter.checks[id]?.toLowerCase().split(' ').includes(check));
  return ids.includes('complexity') ? [...ids, ...ABOUT_COMPLEXITY] : ids;
}

/** A blanket waiver names no fault, so it is taken only for what is wrong with its one line. */
const rulesOnOneLine = ({ linter }: LinterDirective, [from, to]: Lines): string[] =>
  to - from > 1 ? [] : Object.keys(linter.checks).filter((id) => !NEED_NAMING.has(id));

/** Linters check sizes only on request. And a blanket waiver is itself unchecked code. */
const NEED_NAMING = new Set([...ABOUT_COMPLEXITY, 'god-object', 'long-file', 'duplication', 'unchecked-code']);

const closes = (end: LinterDirective, opening: LinterDirective, check: string): boolean =>
  end.linter === opening.linter && end.start > opening.start && (end.checks.length === 0 || end.checks.includes(check));

export function findWaivers(tree: SourceTree, functions: Unit[]): Waiver[] {
  const directives = linterDirectivesIn(tree);
  if (directives.length === 0) return [];
  const ends = directives.filter(({ scope }) => scope === 'end');
  const headers = functions.map(({ node }) => headerOf(tree, node));
  const firstCode = lineAt(tree, tree.root.body[0]?.start ?? 0);
  // Linters differ in which line of a header they flag.
  const waiver = (rules: string[], [from, to]: Lines): Waiver => {
    const header = headers.find(([first, last]) => first <= from && to <= last);
    const coversFile = from <= firstCode && to === WHOLE_FILE[1];
    return { rules, from: header?.[0] ?? from, to: header?.[1] ?? to, coversFile };
  };
  return directives
    .flatMap((directive) => {
      const { scope, checks } = directive;
      if (scope === 'end') return [];
      const [from, to] = SCOPES[scope](tree, directive);
      if (checks.length === 0) return { ...waiver(rulesOnOneLine(directive, [from, to]), [from, to]), isBlanket: true };
      return checks.map((check) => {
        const end = (scope === 'start' || scope === 'block') && ends.find((each) => closes(each, directive, check));
        const last = end ? Math.min(to, lineAt(tree, end.start)) : to;
        return waiver(rulesWaivedBy(directive, check), [from, Math.max(last, endOfFlagged(tree, directive, check))]);
      });
    })
    .filter(({ rules }) => rules.length > 0);
}
