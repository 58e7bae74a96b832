import type { Patch } from '../git/patch-parser.js';
import { inAnyLanguage } from '../languages/index.js';
import type { Description } from './describe.js';

/** A commit to more source files than this says little about any one of them. */
const MAX_FILES = 50;
/** From here on, a commit that looks like reformatting is taken for it. */
const BULK_FILES = 10;
const REFORMAT_SUBJECT = /^\s*style(?:\([^)]*\))?:|\b(?:re-?format\w*|formatting)\b/i;
const FORMATTER = new RegExp(`\\b${inAnyLanguage('formatters')}\\b`, 'i');

/** A bulk edit or a reformatting, which does not count as a change to the code that it touches. */
export function isMechanical({ subject, isIgnored }: Description, { diffs, fileCount }: Patch): boolean {
  if (isIgnored || fileCount > MAX_FILES) return true;
  if (fileCount < BULK_FILES) return false;
  const beyondWhitespace = diffs.filter(
    ({ oldPath, newPath, edits }) => oldPath !== newPath || edits.some(({ isWhitespace }) => !isWhitespace),
  );
  return beyondWhitespace.length < fileCount / 2 || REFORMAT_SUBJECT.test(subject) || FORMATTER.test(subject);
}
