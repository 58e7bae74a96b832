// Complexity that moves where the analyzer cannot see it is not gone.
import type { SyntaxNode } from '@debtmap/model';
import { lineAt, pathOf, walk } from '@debtmap/parser/internal';
import { wordsOf, type Loss } from './losses.js';
import { isTest, nodesIn, type ParsedChange, type ParsedFile } from './parsed.js';
import { problemsOf, type Problem } from './proof.js';

const RUNS_TEXT =
  /^(?:(?:globalThis\.|window\.|builtins\.)?(?:eval|exec|Function)|(?:vm\.)?(?:runIn\w+Context|compileFunction)|vm\.Script)$/;
const BRANCH_WORDS = /\b(?:if|match|for|while|loop)\b/g;
const BRANCHES = new Set<SyntaxNode['kind']>(['if', 'switch', 'loop']);

interface Site {
  file: ParsedFile;
  node: SyntaxNode;
}

function sitesIn(files: ParsedFile[], isWanted: (node: SyntaxNode) => boolean): Site[] {
  return files.flatMap((file) => {
    const sites: Site[] = [];
    walk(file.tree.root, (node) => {
      if (!isWanted(node)) return true;
      sites.push({ file, node });
      return false;
    });
    return sites;
  });
}

const textOf = ({ file, node }: Site): string => file.tree.text.slice(node.start, node.end);
const placeOf = ({ file, node }: Site): string => `${file.path}:${lineAt(file.tree, node.start)}`;
const isMacro = (node: SyntaxNode): boolean => node.kind === 'macro' || (node.kind === 'call' && node.form === 'macro');
const isString = (node: SyntaxNode): boolean =>
  node.kind === 'template' || (node.kind === 'literal' && node.form === 'string');

function freshSites({ oldFiles, newFiles }: ParsedChange, isWanted: (node: SyntaxNode) => boolean): Site[] {
  const known = new Set(sitesIn(oldFiles, isWanted).map(textOf));
  return sitesIn(newFiles, isWanted).filter((site) => !known.has(textOf(site)));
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
    ...freshSites(change, isString).map((site) => [`the string at ${placeOf(site)}`, textOf(site)] as const),
    ...freshSites(change, isMacro).map((site) => [`the macro at ${placeOf(site)}`, textOf(site)] as const),
  ];
  const holdsMost = (text: string): boolean => {
    const held = new Set(text.match(/[\p{L}\d]+/gu)?.filter((word) => wanted.has(word))).size;
    return held > 1 && held > wanted.size / 2;
  };
  return places.find(([, text]) => holdsMost(text))?.[0];
}

/** The branches that are written in a macro and that its tree does not show. */
function unseenBranchesIn(site: Site): number {
  const seen = nodesIn([site.node], (node) => BRANCHES.has(node.kind) || (node.kind === 'case' && !!node.guard)).length;
  const code = textOf(site).replace(/"(?:\\.|[^"\\])*"|\/\/.*/g, '');
  return Math.max((code.match(BRANCH_WORDS)?.length ?? 0) - seen, 0);
}

export function findHiddenLogic(change: ParsedChange): Problem[] {
  const isProduction = (file: ParsedFile): boolean => !isTest({ file, node: file.tree.root, unit: null });
  const growth = (isWanted: (node: SyntaxNode) => boolean, weigh: (site: Site) => number): Site[] => {
    const [before, after] = [change.oldFiles, change.newFiles].map((files) =>
      sitesIn(files.filter(isProduction), isWanted).reduce((total, site) => total + weigh(site), 0),
    );
    return (after ?? 0) > (before ?? 0) ? freshSites(change, isWanted).filter((site) => weigh(site) > 0) : [];
  };
  const runsText = (node: SyntaxNode): boolean =>
    node.kind === 'call' && RUNS_TEXT.test(pathOf(node.callee)?.join('.') ?? '');
  const declared = new Set(change.after.map(({ unit }) => unit?.name));
  const isBuiltIn = ({ node }: Site): number =>
    Number(node.kind === 'call' && !declared.has(pathOf(node.callee)?.join('.')));
  return problemsOf('unanalyzed', [
    ...growth(runsText, isBuiltIn).map((site) => `${placeOf(site)} runs code from a string, which cannot be analyzed`),
    ...growth(isMacro, unseenBranchesIn).map(
      (site) => `${placeOf(site)} moves branches into a macro, where they cannot be measured`,
    ),
  ]);
}
