import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { messageOf, WorkflowError } from './errors.js';

export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** An integer that a number would round stays text. */
export const parseExactly = (text: string): unknown =>
  JSON.parse(
    /\d{16}/.test(text)
      ? text.replace(STRING_OR_LONG_INTEGER, (token) =>
          token.startsWith('"') || Number.isSafeInteger(Number(token)) ? token : `"${token}"`,
        )
      : text,
  );

export function parseJson(text: string): unknown {
  try {
    return parseExactly(text);
  } catch {
    return undefined;
  }
}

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
export const MAX_DEPTH = 100;

/** A file that a person saved: UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function readText(file: string, maxBytes = MEBIBYTE): string {
  try {
    if (statSync(file).size > maxBytes) throw new Error(`it is larger than ${Math.floor(maxBytes / MEBIBYTE)} MiB`);
    const text = decode(readFileSync(file));
    if (text.includes('\0')) throw new Error('it is not a text file in UTF-8, UTF-16 or Windows-1252');
    return text.replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new WorkflowError(
      `Cannot read ${file}: ${/^E[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error)}`,
      { cause: error },
    );
  }
}

/** A warning if its encoding had to be guessed. */
export function doubtOnEncoding(file: string): string[] {
  const stats = statSync(file, { throwIfNoEntry: false });
  const bytes = stats?.isFile() && stats.size <= MEBIBYTE ? readFileSync(file) : Buffer.alloc(0);
  return isUtf8(bytes) || bytes.includes(0) ? [] : [`${file} is not UTF-8, so it is read as Windows-1252`];
}

/** Also true of data that holds itself, as YAML can. */
export function isNestedTooDeeply(data: unknown): boolean {
  const isHolder = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
  let level = [data].filter(isHolder);
  for (let depth = 0; level.length > 0 && depth < MAX_DEPTH; depth++)
    level = [...new Set(level.flatMap((holder) => Object.values(holder).filter(isHolder)))];
  return level.length > 0;
}

/** Returns what runs tasks one at a time, in the order that they come. */
export function inTurn(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}

/** Loads a peer dependency that only some workflows need. */
export const optional = <Module>(loading: Promise<Module>, purpose: string, packages: string): Promise<Module> =>
  loading.catch((error: unknown) => {
    throw new WorkflowError(`${purpose} needs more packages beside debtmap. Run: npm install ${packages}`, {
      cause: error,
    });
  });
