import { isAbsolute, posix, resolve } from 'node:path';
import type { Group } from '@debtmap/call-graph/internal';
import { profileOf } from '@debtmap/detectors/internal';
import { InputError, type Breakdown, type DesignProfile, type UnitFacts } from '@debtmap/model';
import { completeItems, locationOf, scoreClean, sourceReaderFor, type DetectedFile } from '@debtmap/scoring/internal';
import { relativePath } from '@debtmap/support';
import type { FinishedAnalysis } from './analyze.js';
import { withDiff } from './refactor/item-diffs.js';

export interface Subject {
  file: DetectedFile;
  unit: UnitFacts;
  /** A class, whose findings are those of its file. */
  group?: Group;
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
    const classes = unit === topLevel ? finished.analysis.graph.allGroupsIn(file.facts.path).slice(1) : [];
    return { file, unit, group: classes.find((group) => group.line === line) };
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
  const classes = (): Subject[] =>
    analysis.graph.classesNamed(name).flatMap((group) => {
      const { path, topLevel } = group.symbol.module.facts;
      return topLevel ? inFile(path, topLevel).map((subject) => ({ ...subject, group })) : [];
    });
  const finders = [
    () => subjectsAt(name, finished, cwd),
    () => {
      const functions = analysis.graph.functionsNamed(name).flatMap(({ file, unit }) => inFile(file.path, unit));
      return functions.length > 1 ? [...classes(), ...functions] : functions;
    },
    // Among namesakes, the one that the list shows is meant.
    () =>
      classes().filter(({ unit }) => ranking.detections.get(unit)?.some(({ godObject }) => godObject?.name === name)),
    classes,
    () =>
      ranking.items
        .filter(({ item }) => name.length >= 6 && item.id.startsWith(name))
        .flatMap(({ item, unit }) => inFile(item.location.file, unit)),
  ];
  return finders.reduce<Subject[]>((found, find) => (found.length > 0 ? found : find()), []);
}

async function profilesOf({ file, group }: Subject, { ranking, analysis }: FinishedAnalysis): Promise<DesignProfile[]> {
  const groups = group ? [group] : analysis.graph.allGroupsIn(file.facts.path);
  return Promise.all(groups.map((each) => profileOf(each, file.facts, ranking, analysis.textOf)));
}

/** @throws {InputError} which lists them, unless there is just one. */
export function onlySubject(name: string, subjects: Subject[]): Subject {
  const [subject, ...others] = subjects;
  if (subject && others.length === 0) return subject;
  const candidates = subjects.slice(0, MAX_LISTED).map(({ file, unit, group }) => {
    if (group) return `  ${file.facts.path}:${group.line}  class ${group.name}`;
    const { file: path, line, qualified_name } = locationOf(file.facts, unit);
    return `  ${path}:${line}  ${qualified_name ?? ''}`.trimEnd();
  });
  const more = subjects.length > MAX_LISTED ? [`  and ${subjects.length - MAX_LISTED} more`] : [];
  throw new InputError(
    [`${name} could be any of these. Name one by its file and line:`, ...candidates, ...more].join('\n'),
  );
}

export async function explain(subject: Subject, finished: FinishedAnalysis): Promise<Breakdown> {
  const { ranking, analysis } = finished;
  const { file, unit } = subject;
  const [ranked] = await completeItems(
    ranking.items.filter((each) => each.unit === unit),
    ranking,
    analysis,
  );
  const item = ranked && (await withDiff(ranked, finished.project));
  const sourceOf = await sourceReaderFor(file.facts, analysis.readLines(file.facts.path));
  const { id, location, score, base_score, score_factors, metrics } = item ?? scoreClean(file, unit, analysis.config);
  const source = sourceOf(unit, item?.findings ?? []);
  const profiles = unit === file.facts.topLevel ? await profilesOf(subject, finished) : undefined;
  return { id, location, score, base_score, score_factors, metrics, source, item, profiles };
}
