// Finds what a file says to other linters.
import type { SourceTree, Span } from '@debtmap/model/internal';
import { lineAt } from '@debtmap/parser';
import { oncePer } from '@debtmap/support';
import { TRAITS } from '../languages/index.js';
import { nodesAround } from '../syntax/positions.js';
import type { Linter, WaiverScope } from './linter.js';

export interface LinterDirective extends Span {
  linter: Linter;
  scope: WaiverScope;
  /** In lower case, and without a plugin's prefix. Empty for a blanket waiver. */
  checks: string[];
}

/** Without docstrings, which count as comments among the lines but are strings. */
export const commentsOf = ({ comments, language }: SourceTree): Span[] =>
  comments.filter(({ isDoc }) => !isDoc || !TRAITS[language].hasDocstrings);

function checksIn({ blanket = /^all$/ }: Linter, list = ''): string[] {
  const names = (list.toLowerCase().match(/[\w@/:-]+/g) ?? []).map((name) => name.split(/[/:]/).at(-1) ?? '');
  return names.some((name) => blanket.test(name)) ? [] : names;
}

const isInCode = (tree: SourceTree, offset: number): boolean =>
  !tree.comments.some(({ start, end }) => start <= offset && offset < end) &&
  nodesAround(tree, offset).at(-1)?.kind !== 'literal';

/** Whether a comment only speaks of the directive that a pattern finds in it: in quotes, or within a sentence. */
export function onlyMentions(tree: SourceTree, { start, end }: Span, pattern: RegExp): boolean {
  const comment = tree.text.slice(start, end);
  const match = pattern.exec(comment);
  if (!match) return false;
  const [before, after] = [comment.slice(0, match.index), comment.slice(match.index + match[0].length)];
  const isAlone = tree.text.slice(tree.lineStarts[lineAt(tree, start) - 1], start).trim() === '';
  const followsWords = /[a-z]\W*$/i.test(before) && !/^\W*\w+:/.test(before);
  const isQuoted = /["'`]$/.test(before);
  return isQuoted || (followsWords && (/^(?: [a-z]|[.,])/.test(after) || (isAlone && !match[1])));
}

type Match = Span & { list: string | undefined };

const matchesInCode = (tree: SourceTree, pattern: RegExp): Match[] =>
  [...tree.text.matchAll(new RegExp(pattern, 'g'))]
    .filter(({ index }) => isInCode(tree, index))
    .map(({ index, 0: whole, 1: list }) => ({ start: index, end: index + whole.length, list }));

/** In the order of the source. */
export const linterDirectivesIn = oncePer((tree: SourceTree): LinterDirective[] => {
  const comments = commentsOf(tree).map(({ start, end }) => ({ start, end, text: tree.text.slice(start, end) }));
  const matchesInComments = (pattern: RegExp): Match[] =>
    comments
      .filter((comment) => pattern.test(comment.text) && !onlyMentions(tree, comment, pattern))
      .map(({ start, end, text }) => ({ start, end, list: pattern.exec(text)?.[1] }));
  return TRAITS[tree.language].linters
    .flatMap((linter) =>
      (Object.entries(linter.forms) as [WaiverScope, RegExp][]).flatMap(([scope, pattern]) =>
        (scope.endsWith('attribute') ? matchesInCode(tree, pattern) : matchesInComments(pattern)).map(
          ({ start, end, list }) => ({ start, end, linter, scope, checks: checksIn(linter, list) }),
        ),
      ),
    )
    .sort((left, right) => left.start - right.start);
});
