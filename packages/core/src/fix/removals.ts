// Groups what is safe to delete, so that each group can go without the others.
import { createHash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import type { DeadCode, FixTask, Report } from '@debtmap/model';
import { printable } from '@debtmap/reporting/internal';
import { readLines } from '../details.js';
import { andMore } from '../wording.js';

/** A setting may call less sure code safe, and still no program deletes it. */
export const REMOVAL_CONFIDENCE = 0.8;

export const isSafeToDelete = ({ level, confidence, status }: DeadCode): boolean =>
  level === 'high' && confidence >= REMOVAL_CONFIDENCE && status === 'unreachable';

export const safeToDelete = ({ dead_code }: Report): DeadCode[] => dead_code.filter(isSafeToDelete);

export const importersOf = ({ modules }: Report, file: string): string[] =>
  modules?.flatMap((module) => (module.imports.some((each) => each.file === file) ? module.file : [])) ?? [];

export const wordsIn = (text: string): Set<string> => new Set(text.match(/[\p{L}\w$]+/gu));

/** The sets that links join. */
function connectedSets<Member>(members: Member[], linksOf: (member: Member) => Member[]): Member[][] {
  const setOf = new Map(members.map((member) => [member, [member]]));
  for (const member of members) {
    for (const other of linksOf(member)) {
      const [own = [], theirs = []] = [setOf.get(member), setOf.get(other)];
      if (own === theirs) continue;
      for (const each of theirs) {
        own.push(each);
        setOf.set(each, own);
      }
    }
  }
  return [...new Set(setOf.values())];
}

function taskOf(members: DeadCode[], group: string): FixTask {
  const remove = members.map(({ file, qualified_name }) => ({ file, qualified_name }));
  const names = members
    .filter(({ part_of }) => !part_of)
    .map(({ file, qualified_name: name }) => (name === null ? file : `${name} (${file})`));
  const id = createHash('sha256').update(JSON.stringify(remove)).digest('hex').slice(0, 12);
  return { id, title: printable(`Remove the unused ${andMore(names)}`), group, remove };
}

/** Dead code that names other dead code goes with it, since either alone may not compile. Largest first. */
export function removalsIn(report: Report): FixTask[] {
  const dead = safeToDelete(report);
  const linksOf = (entry: DeadCode): DeadCode[] => {
    const { file, first_line, end_line } = entry;
    const lines = readLines(join(report.metadata.project_root, file));
    // The `impl` blocks of a Rust type go with it, and their headers name other types.
    const headers = lines.filter((line) => /^\s*impl\b/.test(line) && wordsIn(line).has(entry.function ?? ''));
    const words = wordsIn([...lines.slice(first_line - 1, end_line), ...headers].join('\n'));
    const importers = entry.kind === 'module' ? importersOf(report, file) : [];
    const isInside = (other: DeadCode): boolean =>
      other.file === file && first_line <= other.line && other.line <= end_line;
    const isItsWhole = (other: DeadCode): boolean => !!entry.part_of && other.qualified_name === entry.part_of;
    // The files of a Go package share their names, and are imported by their folder.
    const isInPackage = ({ kind, file: path }: DeadCode): boolean =>
      kind === 'module' &&
      path.endsWith('.go') &&
      file.endsWith('.go') &&
      (dirname(path) === dirname(file) || lines.some((line) => line.includes(`/${basename(dirname(path))}"`)));
    return dead.filter(
      (other) =>
        isInside(other) ||
        isItsWhole(other) ||
        isInPackage(other) ||
        importers.includes(other.file) ||
        (!other.part_of && words.has(other.function ?? '')),
    );
  };
  const linesIn = (members: DeadCode[]): number =>
    members.reduce((total, { lines, part_of }) => total + (part_of ? 0 : lines), 0);
  const removals = connectedSets(dead, linksOf).sort((left, right) => linesIn(right) - linesIn(left));
  const sharingFiles = connectedSets(removals, (own) =>
    removals.filter((other) => other.some(({ file }) => own.some((each) => each.file === file))),
  );
  return removals.map((members) =>
    taskOf(members, sharingFiles.find((set) => set.includes(members))?.[0]?.[0]?.file ?? ''),
  );
}
