import { isAbsolute, posix, resolve } from 'node:path';
import { InputError, type Breakdown, type UnitFacts } from '@debtmap/model';
import { completeItems, locationOf, scoreClean, sourceReaderFor, type DetectedFile } from '@debtmap/scoring/internal';
import { relativePath } from '@debtmap/support';
import type { FinishedAnalysis } from './analyze.js';

export interface Subject {
  file: DetectedFile;
  unit: UnitFacts;
}

const MAX_LISTED = 20;

/** By its path from `cwd` or from the root, or else by the end of that. */
function filesNamed(name: string, { ranking, analysis }: FinishedAnalysis, cwd: string): DetectedFile[] {
  const written = posix.normalize(name.replaceAll('\\', '/'));
  const withPath = (isMeant: (path: string) => boolean): DetectedFile[] =>
    ranking.detected.filter(({ facts }) => isMeant(facts.path));
  const fromCwd = relativePath(analysis.root, resolve(cwd, name));
  const tries = [
    withPath((path) => path === fromCwd),
    withPath((path) => path === written),
    withPath((path) => !isAbsolute(name) && path.endsWith(`/${written}`)),
  ];
  return tries.find((found) => found.length > 0) ?? [];
}

function subjectsAt(name: string, finished: FinishedAnalysis, cwd: string): Subject[] {
  const [, path = '', number] = /^(.*?)(?::(\d+)(?::\d+)?)?$/s.exec(name) ?? [];
  const line = number === undefined ? undefined : Number(number);
  return filesNamed(path, finished, cwd).map((file) => {
    const { functions, topLevel, lines } = file.facts;
    if (line !== undefined && (line < 1 || line > lines.physical))
      throw new InputError(`${file.facts.path} has no line ${line}: it has ${lines.physical}`);
    const unit =
      (line === undefined ? undefined : functions.findLast((each) => each.line <= line && line <= each.endLine)) ??
      topLevel;
    if (!unit)
      throw new InputError(`${file.facts.path} has a syntax error, and ${name} is in no function that could be read`);
    return { file, unit };
  });
}

/** What an item's id, a place or a name can mean. */
export function subjectsNamed(name: string, finished: FinishedAnalysis, cwd: string): Subject[] {
  const { ranking, analysis } = finished;
  const byPath = new Map(ranking.detected.map((file) => [file.facts.path, file]));
  const inFile = (path: string, unit: UnitFacts): Subject[] => {
    const file = byPath.get(path);
    return file ? [{ file, unit }] : [];
  };
  const finders = [
    () => subjectsAt(name, finished, cwd),
    () => analysis.graph.functionsNamed(name).flatMap(({ file, unit }) => inFile(file.path, unit)),
    // A god class is a finding of its file.
    () =>
      ranking.items
        .filter(
          ({ item }) =>
            (name.length >= 6 && item.id.startsWith(name)) ||
            item.findings.some(({ rule, message }) => rule === 'god-object' && message.startsWith(`${name} has `)),
        )
        .flatMap(({ item, unit }) => inFile(item.location.file, unit)),
  ];
  return finders.reduce<Subject[]>((found, find) => (found.length > 0 ? found : find()), []);
}

export async function explain(
  name: string,
  subjects: Subject[],
  { ranking, analysis }: FinishedAnalysis,
): Promise<Breakdown> {
  const [subject, ...others] = subjects;
  if (!subject || others.length > 0) {
    const candidates = subjects.slice(0, MAX_LISTED).map(({ file, unit }) => {
      const { file: path, line, qualified_name } = locationOf(file.facts, unit);
      return `  ${path}:${line}  ${qualified_name ?? ''}`.trimEnd();
    });
    const more = subjects.length > MAX_LISTED ? [`  and ${subjects.length - MAX_LISTED} more`] : [];
    throw new InputError(
      [`${name} could be any of these. Name one by its file and line:`, ...candidates, ...more].join('\n'),
    );
  }
  const { file, unit } = subject;
  const [item] = await completeItems(
    ranking.items.filter((each) => each.unit === unit),
    ranking,
    analysis,
  );
  const sourceOf = await sourceReaderFor(file.facts, analysis.readLines(file.facts.path));
  const { id, location, score, base_score, score_factors, metrics } = item ?? scoreClean(file, unit, analysis.config);
  const source = sourceOf(unit, item?.findings ?? []);
  return { id, location, score, base_score, score_factors, metrics, source, item };
}
