import type { Patch } from '../git/patch-parser.js';
import type { Description } from './describe.js';

/** A commit to more source files than this says little about any one of them. */
const MAX_FILES = 50;
/** From here on, a commit that looks like reformatting is taken for it. */
const BULK_FILES = 10;
const REFORMAT_SUBJECT =
  /^\s*style(?:\([^)]*\))?:|\b(?:re-?format\w*|formatting|prettier|rustfmt|cargo fmt|gofu?mp?t|isort|(?:ruff|biome) format|(?:run|apply|with) black)\b/i;

export function isNoise({ subject, isIgnored }: Description, { diffs, fileCount }: Patch): boolean {
  if (isIgnored || fileCount > MAX_FILES) return true;
  if (fileCount < BULK_FILES) return false;
  const beyondWhitespace = diffs.filter(
    ({ oldPath, newPath, edits }) => oldPath !== newPath || edits.some(({ isWhitespace }) => !isWhitespace),
  );
  return beyondWhitespace.length < fileCount / 2 || REFORMAT_SUBJECT.test(subject);
}
