import { editsOf, type Edit, type Hunk } from '../lines/edits.js';
import { unquote } from './paths.js';
import type { Spool } from './spool.js';

export interface FileDiff {
  /** From the top of the repository. Null if the file was created. */
  oldPath: string | null;
  /** Null if the file was deleted. */
  newPath: string | null;
  edits: Edit[];
}

export interface Patch {
  diffs: FileDiff[];
  /** Lines of `--raw` output. Unlike `diffs`, they include files in which only whitespace changed. */
  fileCount: number;
}

/** What the parser expects. `--text` overrides attributes and the guess that a file is binary. */
export const PATCH_FORMAT = ['-p', '-U0', '-w', '-M', '--text', '--no-prefix', '--ignore-submodules=all'];

const FILE_HEADER = 'diff --git ';
const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const COMMIT_HEADER = /^[0-9a-f]{40,64}$/;

class PatchParser {
  readonly patches: Patch[] = [];
  patch: Patch = { diffs: [], fileCount: 0 };
  private hunk: Hunk = { oldStart: 0, oldLines: [], newStart: 0, newLines: [] };
  private linesOwed = 0;

  readonly read = (line: string): void => {
    // Counting a hunk's lines is what tells them from headers that look the same.
    if (this.linesOwed > 0) this.readHunkLine(line);
    else if (line.startsWith('@@')) this.startHunk(line);
    else if (line.startsWith(':')) this.patch.fileCount++;
    else if (line.startsWith(FILE_HEADER)) this.startFile(line.slice(FILE_HEADER.length));
    else if (COMMIT_HEADER.test(line)) this.patches.push((this.patch = { diffs: [], fileCount: 0 }));
    else this.readFileHeader(line);
  };

  private startFile(bothPaths: string): void {
    // The two are equal, unless "rename" lines follow and correct them.
    const path = unquote(bothPaths.slice(0, bothPaths.length >> 1));
    this.patch.diffs.push({ oldPath: path, newPath: path, edits: [] });
  }

  private readFileHeader(line: string): void {
    const diff = this.patch.diffs.at(-1);
    if (!diff) return;
    if (line.startsWith('new file ')) diff.oldPath = null;
    else if (line.startsWith('deleted file ')) diff.newPath = null;
    else if (line.startsWith('rename from ')) diff.oldPath = unquote(line.slice('rename from '.length));
    else if (line.startsWith('rename to ')) diff.newPath = unquote(line.slice('rename to '.length));
  }

  private startHunk(header: string): void {
    const [, oldLine, removed = '1', newLine, added = '1'] = HUNK_HEADER.exec(header) ?? [];
    // An empty side is named after the line above it.
    const start = (line: string | undefined, count: string): number => Number(line) - (count === '0' ? 0 : 1);
    this.hunk = { oldStart: start(oldLine, removed), oldLines: [], newStart: start(newLine, added), newLines: [] };
    this.linesOwed = Number(removed) + Number(added);
  }

  private readHunkLine(line: string): void {
    if (line.startsWith('\\')) return;
    (line.startsWith('-') ? this.hunk.oldLines : this.hunk.newLines).push(line.slice(1));
    if (--this.linesOwed === 0) this.patch.diffs.at(-1)?.edits.push(...editsOf(this.hunk));
  }
}

/** `patches` has one for each commit that the output names. Output that names none is all in `patch`. */
export function parsePatches(output: Spool): { patch: Patch; patches: Patch[] } {
  const parser = new PatchParser();
  output.forEachLine(parser.read);
  return parser;
}
