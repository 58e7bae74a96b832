import { describeFunctions, measureFile } from '@debtmap/metrics/internal';
import type {
  Config,
  DebtItem,
  FileFacts,
  Finding,
  FunctionDetails,
  FunctionFacts,
  UnitFacts,
} from '@debtmap/model/internal';
import { parse, splitLines } from '@debtmap/parser/internal';
import { finishItem } from '../advice/finish-item.js';
import type { Ranked } from '../items.js';
import type { FullReportInput } from './input.js';

const isFunction = (unit: UnitFacts): unit is FunctionFacts => 'key' in unit;
const isComplex = (findings: Finding[]): boolean => findings.some(({ debt_type }) => debt_type === 'ComplexityHotspot');

/** Parses a file again for some of its functions. Those that have changed since, or are gone, get no details. */
async function detailsOf(
  { path, language, context }: FileFacts,
  text: string | undefined,
  wanted: FunctionFacts[],
  config: Config,
): Promise<Map<string, FunctionDetails> | undefined> {
  if (text === undefined) return undefined;
  const tree = await parse(text, { language, path });
  const measured = measureFile(tree, { path, context });
  const now = new Map(measured.facts.functions.map((unit) => [unit.key, unit]));
  const unchanged = wanted.filter((unit) =>
    (['line', 'endLine', 'cognitive'] as const).every((key) => now.get(unit.key)?.[key] === unit[key]),
  );
  return describeFunctions(tree, measured, config, 'complex', new Set(unchanged.map(({ key }) => key)));
}

/** The work that is done only for the items that are shown. */
export async function finishItems(shown: Ranked[], { graph, textOf, config }: FullReportInput): Promise<DebtItem[]> {
  const details = new Map(graph.results.map(({ facts, details: own }) => [facts?.path, own]));
  const wanted = new Map<string, FunctionFacts[]>();
  for (const {
    item: { location, findings },
    unit,
  } of shown) {
    if (isComplex(findings) && isFunction(unit) && !details.get(location.file))
      if (!wanted.get(location.file)?.push(unit)) wanted.set(location.file, [unit]);
  }
  for (const facts of graph.results.flatMap((result) => result.facts ?? [])) {
    const functions = wanted.get(facts.path);
    if (functions) details.set(facts.path, await detailsOf(facts, textOf(facts.path), functions, config));
  }
  const sources = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    if (!sources.has(file)) sources.set(file, splitLines(textOf(file)));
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
