// Complexity that moves where the analyzer cannot see it is not gone.
import type { SyntaxNode } from '@debtmap/model';
import { lineAt } from '@debtmap/parser';
import { sumOf } from '@debtmap/scoring/internal';
import { anyLanguage } from '../languages/index.js';
import { calledPathOf, isMacro, nodesIn, outermostIn, textOf } from '../nodes.js';
import { isNotTest, type ParsedFile } from './code.js';
import { wordsOf, type Loss } from './losses.js';
import type { ParsedChange } from './parsed-change.js';
import { problemsOf, type Problem } from './proof.js';

const EVALUATORS = anyLanguage(({ proof }) => proof.evaluators);
const BRANCH_WORDS = anyLanguage(({ proof }) => proof.macroBranches, 'g');

type IsWanted = (node: SyntaxNode) => boolean;

/** A string, a macro or a call, with its text and its `file:line`. */
interface Excerpt {
  node: SyntaxNode;
  text: string;
  place: string;
}

const excerptsIn = (files: ParsedFile[], isWanted: IsWanted): Excerpt[] =>
  files.flatMap(({ path, tree }) =>
    outermostIn(tree.root, isWanted).map((node) => ({
      node,
      text: textOf(tree, node),
      place: `${path}:${lineAt(tree, node.start)}`,
    })),
  );

const isString = (node: SyntaxNode): boolean =>
  node.kind === 'template' || (node.kind === 'literal' && node.form === 'string');

function newExcerpts({ oldFiles, newFiles }: ParsedChange, isWanted: IsWanted): Excerpt[] {
  const known = new Set(excerptsIn(oldFiles, isWanted).map(({ text }) => text));
  return excerptsIn(newFiles, isWanted).filter(({ text }) => !known.has(text));
}

/** The string, macro or file that holds most of what a function lost. */
export function hidingPlaceOf(
  { lost }: Loss,
  change: ParsedChange,
  unanalyzed: Map<string, string>,
): string | undefined {
  const wanted = new Set(lost.flatMap(({ kind, text }) => (kind === 'check' ? [] : wordsOf(text))));
  const places = [
    ...unanalyzed,
    ...newExcerpts(change, isString).map(({ place, text }) => [`the string at ${place}`, text] as const),
    ...newExcerpts(change, isMacro).map(({ place, text }) => [`the macro at ${place}`, text] as const),
  ];
  const holdsMost = (text: string): boolean => {
    const held = new Set(text.match(/[\p{L}\d]+/gu)?.filter((word) => wanted.has(word))).size;
    return held > 1 && held > wanted.size / 2;
  };
  return places.find(([, text]) => holdsMost(text))?.[0];
}

/** The branches that are written in a macro and that its tree does not show. */
function unseenBranchesIn({ node, text }: Excerpt): number {
  const seen = nodesIn(node, 'if', 'switch', 'loop', 'case').filter(
    (each) => each.kind !== 'case' || each.guard,
  ).length;
  const code = text.replace(/"(?:\\.|[^"\\])*"|\/\/.*/g, '');
  return Math.max((code.match(BRANCH_WORDS)?.length ?? 0) - seen, 0);
}

export function findHiddenLogic(change: ParsedChange): Problem[] {
  /** The places of the new excerpts that weigh anything, if the weight of all has grown. */
  const growth = (isWanted: IsWanted, weigh: (excerpt: Excerpt) => number): string[] => {
    const weightOf = (files: ParsedFile[]): number => sumOf(excerptsIn(files.filter(isNotTest), isWanted).map(weigh));
    if (weightOf(change.newFiles) <= weightOf(change.oldFiles)) return [];
    return newExcerpts(change, isWanted).flatMap((each) => (weigh(each) > 0 ? each.place : []));
  };
  const declared = new Set(change.after.map(({ unit }) => unit?.name));
  const isBuiltIn = ({ node }: Excerpt): number => Number(!declared.has(calledPathOf(node)));
  const runsText = (node: SyntaxNode): boolean => EVALUATORS.test(calledPathOf(node));
  return problemsOf('unanalyzed', [
    ...growth(runsText, isBuiltIn).map((place) => `${place} runs code from a string, which cannot be analyzed`),
    ...growth(isMacro, unseenBranchesIn).map(
      (place) => `${place} moves branches into a macro, where they cannot be measured`,
    ),
  ]);
}
