import type { CallGraph } from '@debtmap/call-graph';
import type { DebtItem, FileResult, Finding, FunctionDetails, FunctionFacts, UnitFacts } from '@debtmap/model';
import { finishItem, type Ranked } from '@debtmap/scoring';

export interface Sources {
  results: FileResult[];
  graph: CallGraph;
  /** For files whose results have no details. */
  readDetails?: (path: string, wanted: FunctionFacts[]) => Promise<Map<string, FunctionDetails> | undefined>;
}

const isFunction = (unit: UnitFacts): unit is FunctionFacts => 'key' in unit;
const isComplex = (findings: Finding[]): boolean => findings.some(({ debt_type }) => debt_type === 'ComplexityHotspot');

/** The work that is done only for the items that are shown. */
export async function finishItems(shown: Ranked[], { results, graph, readDetails }: Sources): Promise<DebtItem[]> {
  const details = new Map(results.map(({ facts, details: own }) => [facts?.path, own]));
  const wanted = new Map<string, FunctionFacts[]>();
  for (const {
    item: { location, findings },
    unit,
  } of shown) {
    if (isComplex(findings) && isFunction(unit) && !details.get(location.file))
      wanted.set(location.file, [...(wanted.get(location.file) ?? []), unit]);
  }
  for (const [file, functions] of wanted) details.set(file, await readDetails?.(file, functions));
  return shown.map((ranked) => {
    const {
      item: {
        location: { file },
        findings,
      },
      unit,
    } = ranked;
    if (!isFunction(unit)) return finishItem(ranked, undefined, undefined);
    return finishItem(
      ranked,
      isComplex(findings) ? details.get(file)?.get(unit.key) : undefined,
      graph.readingFor(file, unit.key),
    );
  });
}
