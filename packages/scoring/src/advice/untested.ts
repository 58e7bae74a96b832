// Names what the tests miss, by the source line that leads into it.
import type { FunctionFacts, UnitCoverage } from '@debtmap/model/internal';
import type { Plan } from './plans.js';

const MAX_STEPS = 6;
const OPENS_BRANCH = /^(?:\}\s*)?(?:else|elif|except|catch|case|default)\b|^[^=]*[^=)\s]\s*=>|^\w[\w:]*\(.*\)\s*=>/;
const BRANCH = /^(?:\}\s*)?(?:if|else|elif|except|catch|case|default|for|while|loop|finally)\b|=>/;

const indentOf = (text = ''): number => text.search(/\S/);

function quote(text = ''): string {
  const bare = text.trim().replace(/^\}\s*|\s*[{:;,]$/g, '');
  return `\`${bare.length > 50 ? `${bare.slice(0, 47)}...` : bare}\``;
}

/** The nearest line above that is indented less. The end of a long condition is passed over for its start. */
function headerOf(source: string[], line: number, { bodyLine }: FunctionFacts): number | null {
  if (OPENS_BRANCH.test(source[line - 1]?.trim() ?? '')) return line;
  for (let above = line - 1; above >= bodyLine; above--) {
    const text = source[above - 1] ?? '';
    if (/^\s*(?:$|\/[/*]|[#*)])/.test(text) || text.trim() === '{' || /(?:&&|\|\|)\s*$/.test(source[above - 2] ?? ''))
      continue;
    return indentOf(text) < indentOf(source[line - 1]) && BRANCH.test(text.trim()) ? above : null;
  }
  return null;
}

/** Cuts a run of missed lines where another branch starts. */
function branchesIn(lines: number[], source: string[]): number[][] {
  const branches: number[][] = [];
  for (const line of lines.filter((each) => /\w/.test(source[each - 1] ?? ''))) {
    const open = branches.at(-1) ?? [];
    const [first = 0] = open;
    const startsBranch = (text: string): boolean =>
      indentOf(text) <= indentOf(source[first - 1]) && OPENS_BRANCH.test(text.trim());
    if (open.length === 0 || source.slice(open.at(-1), line).some(startsBranch)) branches.push([line]);
    else open.push(line);
  }
  return branches;
}

/** Largest first. `source` is the file's lines. */
export function untestedBranchesOf(
  unit: FunctionFacts,
  { share, uncovered, partialLines }: UnitCoverage,
  source: string[],
): string[] {
  if (share === 0) return [];
  const headers = new Set<number | null>();
  const missed = uncovered
    .flatMap((lines) => branchesIn(lines, source))
    .sort((left, right) => right.length - left.length)
    .flatMap(([first, ...rest]) => {
      if (first === undefined) return [];
      const header = headerOf(source, first, unit);
      const place = rest.length > 0 ? `lines ${first}-${rest.at(-1) ?? first}` : `line ${first}`;
      headers.add(header);
      return header === null
        ? `the code from ${quote(source[first - 1])} (${place})`
        : `the branch ${quote(source[header - 1])} (${place})`;
    });
  const partial = partialLines.filter((line) => !headers.has(line) && source[line - 1]);
  return [...missed, ...partial.map((line) => `the other outcome of ${quote(source[line - 1])} (line ${line})`)];
}

/** What a function's advice on testing draws on. */
export interface TestingContext {
  source: string[];
  callers: FunctionFacts[];
}

export function planForGap(unit: FunctionFacts, coverage: UnitCoverage, { source, callers }: TestingContext): Plan {
  const branches = untestedBranchesOf(unit, coverage, source);
  const cases = Math.max(branches.length, Math.ceil(unit.cyclomatic * (1 - coverage.share)));
  const tested = callers.find((caller) => caller.context === 'production' && caller.coverage?.share);
  const action =
    branches.length > 0
      ? `Test ${branches.slice(0, 2).join(' and ')}${branches.length > 2 ? `, and ${branches.length - 2} more` : ''}`
      : `Add ${cases === 1 ? 'a test' : `about ${cases} tests, one for each path`}${tested ? `. The tests of its caller ${tested.qualifiedName} never get to it` : ''}`;
  const steps = branches.length > 0 ? branches.slice(0, MAX_STEPS).map((branch) => `Test ${branch}`) : [action];
  return { action, steps, complexity: 0, lines: 0, share: 0.7 * (1 - coverage.share), hours: 0.25 + cases / 6 };
}
