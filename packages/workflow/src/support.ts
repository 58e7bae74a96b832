import { readFileSync } from 'node:fs';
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

/** A file that a person saved: UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function readText(file: string): string {
  try {
    return decode(readFileSync(file)).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new WorkflowError(
      `Cannot read ${file}: ${/^E[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error)}`,
      { cause: error },
    );
  }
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
