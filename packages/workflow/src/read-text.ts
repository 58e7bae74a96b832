import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { reasonOf } from '@debtmap/support';
import { WorkflowError } from './errors.js';

function decode(bytes: Buffer): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0x2020;
  if (mark === 0xfffe || (mark > 0 && mark % 256 === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if (mark === 0xfeff || mark < 256) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // As a stream, since otherwise some versions of Node read this encoding as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

export const MEBIBYTE = 1024 * 1024;

/** A file that a person saved: UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function readText(file: string, maxBytes = MEBIBYTE): string {
  try {
    if (statSync(file).size > maxBytes) throw new Error(`it is larger than ${Math.floor(maxBytes / MEBIBYTE)} MiB`);
    const text = decode(readFileSync(file));
    if (text.includes('\0')) throw new Error('it is not a text file in UTF-8, UTF-16 or Windows-1252');
    return text.replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new WorkflowError(`Cannot read ${file}: ${reasonOf(error)}`, { cause: error });
  }
}

/** A warning if its encoding had to be guessed. */
export function encodingWarnings(file: string): string[] {
  const stats = statSync(file, { throwIfNoEntry: false });
  const bytes = stats?.isFile() && stats.size <= MEBIBYTE ? readFileSync(file) : Buffer.alloc(0);
  return isUtf8(bytes) || bytes.includes(0) ? [] : [`${file} is not UTF-8, so it is read as Windows-1252`];
}
