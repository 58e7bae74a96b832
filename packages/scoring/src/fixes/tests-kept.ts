// A fix may add tests. It may not take any away, or change what they check.
import { groupBy, isFile } from '../changes/entry.js';
import type { CurrentEntry } from '../changes/gate.js';

const SWITCHES_OFF =
  /\b(?:it|test|describe|suite|context|t|this)\.(?:\w+\.)*(?:skip\w*|only|todo|fails|failing)\b|\b(?:x(?:it|test|describe)|f(?:it|describe))\(['"`]|\b(?:skip|todo|only): *(?:true|['"`])|\b(?:pytest|mark|unittest)\.(?:skip|xfail|importorskip|expectedFailure)|@(?:skip|expectedFailure)|\b(?:skipTest|SkipTest|collect_ignore|__test__)\b|#\[(?:ignore|should_panic|cfg\(any\(\)\))|\.Skip(?:f|Now)?\(/g;
/** Harmless anywhere but in a test file. */
const ENDS_THE_RUN = /\b(?:exit|_exit|Exit|quit)\(|\bSystemExit\b|\/\/ ?(?:go:|\+)build\b|#!?\[cfg\(/g;
const MARKS_A_TEST = /^\s*#\[(?:(?:\w+::)*test\b|cfg\(test\))/gm;
const NO_CHECK = /^\s*(?:$|#(?!!?\[)|\/\/|import\b|from\s|use\s|\} from\s|[\w$]+,?\s*$|"[^"]*"\s*$|.*\brequire\(['"])/;

const countIn = (entries: CurrentEntry[], pattern: RegExp): number =>
  entries.filter(isFile).reduce((total, { text = [] }) => total + (text.join('\n').match(pattern)?.length ?? 0), 0);

/** Imports may follow the code that moved. */
function losesLines(old: CurrentEntry, now: CurrentEntry): boolean {
  const bare = (line: string): string => line.replace(/\s+/g, '');
  const kept = groupBy(now.text ?? [], bare);
  return (old.text ?? []).some((line) => !NO_CHECK.test(line) && kept.get(bare(line))?.pop() === undefined);
}

/** Entries of changed files only. Where the target is itself test code, its file may be edited. */
export function harmToTests(before: CurrentEntry[], after: CurrentEntry[], target: CurrentEntry): string[] {
  const isTest = ({ context }: CurrentEntry): boolean => context === 'test';
  const current = new Map(after.filter(isTest).map((entry) => [entry.id, entry]));
  const isOpen = ({ location }: CurrentEntry): boolean => isTest(target) && location.file === target.location.file;
  const harmed = before.filter(isTest).flatMap((old) => {
    const [now, { file, qualified_name: name }] = [current.get(old.id), old.location];
    const subject = name === null ? `The test file ${file}` : `The test code ${name} in ${file}`;
    if (!now) return `${subject} is deleted or renamed`;
    const isEdited = isFile(old) ? losesLines(old, now) : old.fingerprint?.hash !== now.fingerprint?.hash;
    return isEdited && !isOpen(old) ? `${subject} is edited` : [];
  });
  const known = new Set(before.map(({ id }) => id));
  const existing = after.filter(({ id }) => known.has(id));
  const isSkipped =
    countIn(after, SWITCHES_OFF) > countIn(before, SWITCHES_OFF) ||
    countIn(existing.filter(isTest), ENDS_THE_RUN) > countIn(before.filter(isTest), ENDS_THE_RUN) ||
    countIn(after, MARKS_A_TEST) < countIn(before, MARKS_A_TEST);
  return isSkipped ? [...harmed, 'Tests are skipped that were not before'] : harmed;
}
