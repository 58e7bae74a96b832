// Hashes each source file into a cache key. A file's times stand in for its content only within one process, and only once they are old.
import { readFileSync, statSync } from 'node:fs';
import { attempt } from '@debtmap/support';
import { fileKeyOf, type SourceFile } from '../analyze-file.js';

export interface Content {
  /** For a file that cannot be read, its size, which no result is cached under. */
  key: string;
  stamp: string;
  /** The file was at rest when it was read, so any later edit changes its stamp. */
  isSettled: boolean;
  /** Kept on request. */
  bytes?: Buffer;
}

/** The coarsest clock of a file system. */
const TICK_MS = 2000;

type Stamped = Pick<Content, 'stamp' | 'isSettled'> & { isFile: boolean };

function stampOf({ absolute, context }: SourceFile, settingsKey: string): Stamped {
  const stats = attempt(() => statSync(absolute));
  if (!stats) return { stamp: '', isSettled: false, isFile: false };
  const { ino, size, mtimeMs, ctimeMs } = stats;
  const isSettled = Math.max(mtimeMs, ctimeMs) < Date.now() - TICK_MS;
  return { stamp: `${settingsKey} ${context} ${ino} ${size} ${mtimeMs} ${ctimeMs}`, isSettled, isFile: stats.isFile() };
}

/** With `earlier`, only what changed is read, and the bytes are kept. Both are by path. */
export function readContents(
  files: SourceFile[],
  settingsKey: string,
  maxBytes: number,
  earlier?: Map<string, Content>,
): Map<string, Content> {
  const contentOf = (file: SourceFile): Content => {
    const { isFile, ...times } = stampOf(file, settingsKey);
    const known = earlier?.get(file.path);
    if (known?.isSettled && known.stamp === times.stamp) return known;
    // If it cannot be read, analyzing it will fail too, and say why.
    const bytes = isFile && file.size <= maxBytes ? attempt(() => readFileSync(file.absolute)) : undefined;
    return { ...times, key: bytes ? fileKeyOf(file, settingsKey, bytes) : String(file.size), bytes: earlier && bytes };
  };
  return new Map(files.map((file) => [file.path, contentOf(file)]));
}

/** Whether no file was edited since its content was read. */
export const areUnchanged = (files: SourceFile[], settingsKey: string, contents: Map<string, Content>): boolean =>
  files.every((file) => stampOf(file, settingsKey).stamp === contents.get(file.path)?.stamp);
