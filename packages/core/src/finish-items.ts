import type { CallGraph } from '@debtmap/call-graph/internal';
import type { DebtItem, FileResult, Finding, FunctionDetails, FunctionFacts, UnitFacts } from '@debtmap/model/internal';
import { finishItem, type Ranked } from '@debtmap/scoring/internal';

export interface Sources {
  results: FileResult[];
  graph: CallGraph;
  /** For files whose results have no details. */
  readDetails?: (path: string, wanted: FunctionFacts[]) => Promise<Map<string, FunctionDetails> | undefined>;
  readLines: (path: string) => string[];
}

const isFunction = (unit: UnitFacts): unit is FunctionFacts => 'key' in unit;
const isComplex = (findings: Finding[]): boolean => findings.some(({ debt_type }) => debt_type === 'ComplexityHotspot');

/** The work that is done only for the items that are shown. */
export async function finishItems(
  shown: Ranked[],
  { results, graph, readDetails, readLines }: Sources,
): Promise<DebtItem[]> {
  const details = new Map(results.map(({ facts, details: own }) => [facts?.path, own]));
  const wanted = new Map<string, FunctionFacts[]>();
  for (const {
    item: { location, findings },
    unit,
  } of shown) {
    if (isComplex(findings) && isFunction(unit) && !details.get(location.file))
      if (!wanted.get(location.file)?.push(unit)) wanted.set(location.file, [unit]);
  }
  for (const [file, functions] of wanted) details.set(file, await readDetails?.(file, functions));
  const sources = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    if (!sources.has(file)) sources.set(file, readLines(file));
    return sources.get(file) ?? [];
  };
  return shown.map((ranked) => {
    const {
      item: {
        location: { file },
        findings,
      },
      unit,
    } = ranked;
    if (!isFunction(unit)) return finishItem(ranked);
    return finishItem(ranked, {
      details: isComplex(findings) ? details.get(file)?.get(unit.key) : undefined,
      reading: graph.readingFor(file, unit.key),
      testing: findings.some(({ debt_type }) => debt_type === 'TestingGap')
        ? { source: unit.coverage?.share ? linesOf(file) : [], callers: graph.callersOf(file, unit.key) }
        : undefined,
    });
  });
}
