import { measureFile } from '@debtmap/metrics/internal';
import type { Config, DebtItem, FileFacts, FunctionDetails, FunctionFacts } from '@debtmap/model/internal';
import { parse, splitLines } from '@debtmap/parser/internal';
import { describeFunctions } from '@debtmap/refactor/internal';
import { groupBy } from '@debtmap/support';
import { finishItem } from '../advice/finish-item.js';
import { describeGodObjects } from '../advice/split-plan.js';
import { asFunction } from '../factors.js';
import { has, type Ranked } from '../items.js';
import type { FullReportInput } from './input.js';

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
  const complex = shown.filter((ranked) => has(ranked, 'ComplexityHotspot'));
  const complexByFile = groupBy(complex, ({ item }) => item.location.file);
  for (const facts of graph.results.flatMap((result) => result.facts ?? [])) {
    const wanted = complexByFile.get(facts.path)?.flatMap(({ unit }) => asFunction(unit) ?? []);
    if (wanted?.length && !details.get(facts.path))
      details.set(facts.path, await detailsOf(facts, textOf(facts.path), wanted, config));
  }
  const sources = new Map<string, string[]>();
  const linesOf = (file: string): string[] => {
    if (!sources.has(file)) sources.set(file, splitLines(textOf(file)));
    return sources.get(file) ?? [];
  };
  const gods = await describeGodObjects(shown, textOf);
  return shown.map((ranked) => {
    const [{ file }, unit] = [ranked.item.location, asFunction(ranked.unit)];
    if (!unit) return finishItem(ranked, { gods: gods.get(ranked) });
    return finishItem(ranked, {
      details: has(ranked, 'ComplexityHotspot') ? details.get(file)?.get(unit.key) : undefined,
      reading: graph.readingFor(file, unit.key),
      testing: has(ranked, 'TestingGap')
        ? { source: unit.coverage?.share ? linesOf(file) : [], callers: graph.callersOf(file, unit.key) }
        : undefined,
    });
  });
}
