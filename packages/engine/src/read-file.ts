// Reads the files that a user names, within limits that turn an exhausted heap into a message.
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { InputError } from '@debtmap/model/internal';
import { decodeText, isLegacyText, splitLines } from '@debtmap/parser/internal';
import { attempt, reasonOf } from '@debtmap/support';

export const MEBIBYTE = 1024 * 1024;

export const MORE_MEMORY = 'NODE_OPTIONS=--max-old-space-size raises that';

/** The largest file that the heap holds, where each byte of it takes so many once it is parsed. */
export const fittingInHeap = (growth: number): number => Math.floor(getHeapStatistics().heap_size_limit / growth);

const JSON_GROWTH = 6;

/** With LF for every line end. The error's message is a clause, such as "it is not a text file". */
export function readTextFile(file: string, maxBytes: number): { text: string; isLegacy: boolean } {
  const [{ size }, room] = [statSync(file), fittingInHeap(JSON_GROWTH)];
  const limit = `it is larger than ${Math.floor(Math.min(maxBytes, room) / MEBIBYTE)} MiB`;
  if (size > Math.min(maxBytes, room))
    throw new Error(room < maxBytes ? `${limit}, which is what fits in memory. ${MORE_MEMORY}` : limit);
  const bytes = readFileSync(file);
  const text = decodeText(bytes);
  if (text === null) throw new Error('it is not a text file in UTF-8, UTF-16 or Windows-1252');
  return { text: text.replace(/\r\n?/g, '\n'), isLegacy: isLegacyText(bytes) };
}

/** The same, for a file that is named from `cwd`, with an error that names it. */
export function readInputFile(file: string, cwd: string | undefined, maxBytes: number): string {
  try {
    return readTextFile(resolve(cwd ?? '.', file), maxBytes).text;
  } catch (error) {
    throw new InputError(`Cannot read ${file}: ${reasonOf(error)}`, { cause: error });
  }
}

/** The same, or undefined for any failure. Only a regular file is opened, since reading a pipe may never end. */
export const readOptionalFile = (file: string, maxBytes: number): string | undefined =>
  attempt(() => (statSync(file).isFile() ? readTextFile(file, maxBytes).text : undefined));

/** Undefined for a file that is gone, or is no text. */
export const readSourceText = (absolute: string): string | undefined =>
  attempt(() => decodeText(readFileSync(absolute))) ?? undefined;

export const readLines = (absolute: string): string[] => splitLines(readSourceText(absolute));
