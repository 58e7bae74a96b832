// A fix may add tests. It may not take any away, or change what they check.
import { groupBy, isFile } from '../changes/entry.js';
import type { CurrentEntry } from '../changes/gate.js';

const SWITCHES_OFF =
  /\b(?:it|test|describe|suite|context|t|this)\.(?:\w+\.)*(?:skip\w*|only|todo|fails|failing)\b|\b(?:x(?:it|test|describe)|f(?:it|describe))\(['"`]|\b(?:skip|todo|only): *(?:true|['"`])|\b(?:pytest|mark|unittest)\.(?:skip|xfail|importorskip|expectedFailure)|@(?:skip|expectedFailure)|\b(?:skipTest|SkipTest|collect_ignore|__test__)\b|#\[(?:ignore|should_panic|cfg\(any\(\)\))|\.Skip(?:f|Now)?\(|\b(?:skip\w*|todo|only|xit|xfail) as\b/g;
/** Harmless anywhere but in a test file. */
const ENDS_THE_RUN = /\b(?:exit|_exit|Exit|quit)\(|\bSystemExit\b|\/\/ ?(?:go:|\+)build\b|#!?\[cfg\(/g;
const MARKS_A_TEST = /^\s*#\[(?:(?:\w+::)*test\b|cfg\(test\))/gm;
const IMPORTS =
  /^[ \t]*(?:import\s*\([^)]*\)|import\s[^;'"()=]*?\bfrom\s*['"].*|from\s+\S+\s+import\s*\([^)]*\)|(?:import|from)\s.*|use\s[^;]*;|(?:const|let|var)\s[^=;]*=\s*require\(.*)/gm;
const SAYS_NOTHING = /^\s*(?:$|#(?!!?\[)|\/\/)/;
/** What may stand around new tests. */
const FRAMES_A_TEST = /^\s*(?:[})\];,]*$|class |describe\(|mod |@|#\[|(?:const|let|var) |[A-Z_]+ =|assert\b|expect\()/;
const STEERS_THE_RUN = /^(?:load_tests|pytest_\w+|TestMain|set_?up\w*|run)$/i;

const countIn = (entries: CurrentEntry[], pattern: RegExp): number =>
  entries.filter(isFile).reduce((total, { text = [] }) => total + (text.join('\n').match(pattern)?.length ?? 0), 0);

/** Imports may follow the code that moved. Any other line must stay, and a new one must belong to a new test. */
function isFileEdited(old: CurrentEntry, now: CurrentEntry, added: CurrentEntry[]): boolean {
  const linesOf = ({ text = [] }: CurrentEntry): string[] =>
    text
      .join('\n')
      .replace(IMPORTS, (found) => found.replace(/./g, ''))
      .split('\n');
  const bare = (line: string): string => line.replace(/\s+/g, '');
  const isInNewTest = (line: number): boolean =>
    added.some(({ location }) => location.line <= line && line <= location.end_line);
  const known = groupBy(
    linesOf(old).filter((line) => !SAYS_NOTHING.test(line)),
    bare,
  );
  const fresh = linesOf(now).filter(
    (line, index) => !isInNewTest(now.location.line + index) && known.get(bare(line))?.pop() === undefined,
  );
  return (
    [...known.values()].some(({ length }) => length > 0) ||
    fresh.some((line) => !SAYS_NOTHING.test(line) && !FRAMES_A_TEST.test(line))
  );
}

/** Entries of changed files only. Where the target is itself test code, its file may be edited. */
export function harmToTests(before: CurrentEntry[], after: CurrentEntry[], target: CurrentEntry): string[] {
  const isTest = ({ context }: CurrentEntry): boolean => context === 'test';
  const current = new Map(after.filter(isTest).map((entry) => [entry.id, entry]));
  const isOpen = ({ location }: CurrentEntry): boolean => isTest(target) && location.file === target.location.file;
  const known = new Set(before.map(({ id }) => id));
  const addedTo = (file: string): CurrentEntry[] =>
    after.filter(({ id, location }) => location.file === file && !known.has(id));
  const harmed = before.filter(isTest).flatMap((old) => {
    const [now, { file, qualified_name: name }] = [current.get(old.id), old.location];
    const subject = name === null ? `The test file ${file}` : `The test code ${name} in ${file}`;
    if (!now) return `${subject} is deleted or renamed`;
    const isEdited = isFile(old)
      ? isFileEdited(old, now, addedTo(file))
      : old.fingerprint?.hash !== now.fingerprint?.hash;
    const isReplaced = addedTo(file).some(({ location }) =>
      isFile(old) ? STEERS_THE_RUN.test(location.function ?? '') : location.qualified_name === name,
    );
    return (isEdited || isReplaced) && !isOpen(old)
      ? `${subject} is edited. Existing tests stay as they are, and new ones go in functions or files of their own`
      : [];
  });
  const existing = after.filter(({ id }) => known.has(id));
  const isSkipped =
    countIn(after, SWITCHES_OFF) > countIn(before, SWITCHES_OFF) ||
    countIn(existing.filter(isTest), ENDS_THE_RUN) > countIn(before.filter(isTest), ENDS_THE_RUN) ||
    countIn(after, MARKS_A_TEST) < countIn(before, MARKS_A_TEST);
  return isSkipped ? [...harmed, 'Tests are skipped that were not before'] : harmed;
}
