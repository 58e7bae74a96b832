// Details cost too much to work out for items that nobody will see. So with a filter they wait for the ranking.
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { describeFunctions, measureFile, type DetailLevel } from '@debtmap/metrics/internal';
import type { Config, FunctionDetails, FunctionFacts } from '@debtmap/model/internal';
import { decodeText, parse } from '@debtmap/parser';
import type { SourceFile } from './analyze-file.js';
import type { Sources } from './finish-items.js';
import type { ReportOptions } from './options.js';

/** What to work out while each file is first read. */
export function detailLevelFor({ includeFunctions, filters = {} }: ReportOptions): DetailLevel {
  if (includeFunctions) return 'all';
  return Object.values<unknown>(filters).some((value) => value !== undefined) ? 'none' : 'complex';
}

/** Reads a file again for some of its functions. Those that have changed since, or are gone, get no details. */
async function readDetails(
  { absolute, path, language, context }: SourceFile,
  wanted: FunctionFacts[],
  config: Config,
): Promise<Map<string, FunctionDetails> | undefined> {
  const text = await readFile(absolute).then(decodeText, () => null);
  if (text === null) return undefined;
  const tree = await parse(text, { language, path });
  const measured = measureFile(tree, { path, context });
  const now = new Map(measured.facts.functions.map((unit) => [unit.key, unit]));
  const unchanged = wanted.filter((unit) =>
    (['line', 'endLine', 'cognitive'] as const).every((key) => now.get(unit.key)?.[key] === unit[key]),
  );
  return describeFunctions(tree, measured, config, 'complex', new Set(unchanged.map(({ key }) => key)));
}

/** Empty for a file that is gone. */
export function readLines(absolute: string): string[] {
  try {
    return decodeText(readFileSync(absolute))?.split(/\r\n?|\n/) ?? [];
  } catch {
    return [];
  }
}

export function sourceReaders(files: SourceFile[], config: Config): Pick<Sources, 'readDetails' | 'readLines'> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  return {
    readDetails: async (path, wanted) => {
      const file = byPath.get(path);
      return file && readDetails(file, wanted, config);
    },
    readLines: (path) => {
      const file = byPath.get(path);
      return file ? readLines(file.absolute) : [];
    },
  };
}
