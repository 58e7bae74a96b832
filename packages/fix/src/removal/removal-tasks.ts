// Groups what is safe to delete, so that each group can go without the others.
import { createHash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import { readLines } from '@debtmap/engine/internal';
import type { DeadCode, FixTask, Report } from '@debtmap/model/internal';
import { andMore, groupBy, printable } from '@debtmap/support';
import { removalTraitsOf } from '../languages/index.js';
import { wordsIn } from '../nodes.js';
import { connectedSets, groupByEach } from './grouping.js';

/** Code of lower confidence is never deleted, even if the settings call it safe. */
const REMOVAL_CONFIDENCE = 0.8;

export const isSafeToDelete = ({ level, confidence, status }: DeadCode): boolean =>
  level === 'high' && confidence >= REMOVAL_CONFIDENCE && status === 'unreachable';

export const safeToDelete = ({ dead_code }: Report): DeadCode[] => dead_code.filter(isSafeToDelete);

export const importersOf = ({ modules }: Report, file: string): string[] =>
  modules?.flatMap((module) => (module.imports.some((each) => each.file === file) ? module.file : [])) ?? [];

function taskOf(members: DeadCode[], group: string): FixTask {
  const remove = members.map(({ file, qualified_name }) => ({ file, qualified_name }));
  const names = members
    .filter(({ part_of }) => !part_of)
    .map(({ file, qualified_name: name }) => (name === null ? file : `${name} (${file})`));
  const id = createHash('sha256').update(JSON.stringify(remove)).digest('hex').slice(0, 12);
  return { id, title: printable(`Remove the unused ${andMore(names)}`), group, remove };
}

type Index = Map<string | null, DeadCode[]>;

const lookUp = (index: Index, keys: Iterable<string>): DeadCode[] => [...keys].flatMap((key) => index.get(key) ?? []);

/** Where the files of a folder are one package, they share their names and are imported by that folder. */
function packageFilesAmong(dead: DeadCode[]): (file: string, lines: string[]) => DeadCode[] {
  const files = dead.filter(({ kind, file }) => kind === 'module' && removalTraitsOf(file).importedFolders);
  const byFolder = groupBy(files, ({ file }) => dirname(file));
  const byImport = groupBy(files, ({ file }) => basename(dirname(file)));
  return (file, lines) => {
    const { importedFolders } = removalTraitsOf(file);
    if (!importedFolders) return [];
    return [
      ...lookUp(byFolder, [dirname(file)]),
      ...lookUp(byImport, new Set(lines.join('\n').match(importedFolders))),
    ];
  };
}

/** The words in an entry's code. The blocks that extend a type go with it, and their headers name other types. */
function wordsOfEntriesIn(file: string, lines: string[]): (entry: DeadCode) => Set<string> {
  const { extensionHeader } = removalTraitsOf(file);
  const headers = groupByEach(lines, (line) => (extensionHeader?.test(line) ? [...wordsIn(line)] : []));
  return ({ first_line, end_line, function: name }) =>
    wordsIn([...lines.slice(first_line - 1, end_line), ...(headers.get(name ?? '') ?? [])].join('\n'));
}

/** For each entry, the other dead code that it names, holds, is part of or is imported by. Each file is read once. */
function linksAmong(dead: DeadCode[], report: Report): Map<DeadCode, DeadCode[]> {
  const byFile = groupBy(dead, ({ file }) => file);
  const byName = groupByEach(dead, (entry) => (entry.part_of ? [] : [entry.function]));
  const byQualifiedName = groupBy(dead, ({ qualified_name }) => qualified_name);
  const importers = groupByEach(report.modules ?? [], ({ imports }) => imports.map(({ file }) => file));
  const packageFilesSeenFrom = packageFilesAmong(dead);
  const linksIn = ([file, entries]: [string, DeadCode[]]): [DeadCode, DeadCode[]][] => {
    const lines = readLines(join(report.metadata.project_root, file));
    const [wordsOf, packageFiles] = [wordsOfEntriesIn(file, lines), packageFilesSeenFrom(file, lines)];
    const importing = (importers.get(file) ?? []).map((importer) => importer.file);
    return entries.map((entry) => [
      entry,
      [
        ...entries.filter(({ line }) => entry.first_line <= line && line <= entry.end_line),
        ...lookUp(byQualifiedName, entry.part_of ? [entry.part_of] : []),
        ...packageFiles,
        ...lookUp(byFile, entry.kind === 'module' ? importing : []),
        ...lookUp(byName, wordsOf(entry)),
      ],
    ]);
  };
  return new Map([...byFile].flatMap(linksIn));
}

/** Dead code that names other dead code goes with it, since either alone may not compile. Largest first. */
export function removalTasksIn(report: Report): FixTask[] {
  const dead = safeToDelete(report);
  const links = linksAmong(dead, report);
  const linesIn = (members: DeadCode[]): number =>
    members.reduce((total, { lines, part_of }) => total + (part_of ? 0 : lines), 0);
  const removals = connectedSets(dead, (entry) => links.get(entry) ?? []).sort(
    (left, right) => linesIn(right) - linesIn(left),
  );
  const byFile = groupByEach(removals, (members) => members.map(({ file }) => file));
  const sharingFiles = connectedSets(removals, (members) =>
    members.flatMap(({ file }) => byFile.get(file)?.slice(0, 1) ?? []),
  );
  const groups = new Map(sharingFiles.flatMap((set) => set.map((members) => [members, set[0]?.[0]?.file] as const)));
  return removals.map((members) => taskOf(members, groups.get(members) ?? ''));
}
