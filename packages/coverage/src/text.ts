// A stream of bytes in any common encoding, as lines of UTF-8.
import { isUtf8 } from 'node:buffer';
import { CoverageError } from './coverage-error.js';

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

const HEAD_BYTES = 1024;
const MAX_LINE_BYTES = 1024 * 1024;
const [LINE_FEED, RETURN, SPACE] = [10, 13, 32];

function utf16Of([first, second]: Uint8Array): string | null {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : null;
}

/** The first chunk is long enough to tell the format by. */
async function* withHead(chunks: Chunks): AsyncGenerator<Buffer> {
  let head: Buffer | null = Buffer.alloc(0);
  for await (const given of chunks) {
    const chunk = typeof given === 'string' ? Buffer.from(given) : given;
    if (!head) yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    else if ((head = Buffer.concat([head, chunk])).length >= HEAD_BYTES) {
      yield head;
      head = null;
    }
  }
  if (head) yield head;
}

export async function* asUtf8(chunks: Chunks): AsyncGenerator<Buffer> {
  let wide: InstanceType<typeof TextDecoder> | null | undefined;
  for await (const chunk of withHead(chunks)) {
    const isFirst = wide === undefined;
    if (isFirst) {
      const encoding = utf16Of(chunk);
      wide = encoding === null ? null : new TextDecoder(encoding);
    }
    if (wide) yield Buffer.from(wide.decode(chunk, { stream: true }));
    else yield isFirst && chunk.toString('latin1', 0, 3) === 'ï»¿' ? chunk.subarray(3) : chunk;
  }
}

/** Used as a stream, since otherwise some versions of Node read it as Latin-1. */
const WESTERN = new TextDecoder('windows-1252');

/** What is not UTF-8 came from a Windows code page. */
export function textOf(bytes: Buffer, start = 0, end = bytes.length): string {
  const text = bytes.toString('utf8', start, end);
  return text.includes('\ufffd') && !isUtf8(bytes.subarray(start, end))
    ? WESTERN.decode(bytes.subarray(start, end), { stream: true })
    : text;
}

/** Each piece ends with an ASCII character where it can, so that no character is cut in two. */
export async function* asText(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = bytes.findLastIndex((byte) => byte < 0x80) + 1 || (bytes.length > MAX_LINE_BYTES ? bytes.length : 0);
    if (end > 0) yield textOf(bytes, 0, end);
    rest = bytes.subarray(end);
  }
  yield textOf(rest);
}

/** Takes a line that is not blank, without the space around it. */
export type LineReader = (bytes: Buffer, start: number, end: number) => void;

/** Makes no string of a line. It adds the line's number to a `CoverageError`, and returns the last. */
export async function forEachLine(chunks: AsyncIterable<Buffer>, read: LineReader): Promise<number> {
  let line = 0;
  const scan = (bytes: Buffer): Buffer => {
    let from = 0;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (byte !== LINE_FEED && (byte !== RETURN || (bytes[index + 1] ?? LINE_FEED) === LINE_FEED)) continue;
      line++;
      let end = index;
      while (from < end && (bytes[from] as number) <= SPACE) from++;
      while (end > from && (bytes[end - 1] as number) <= SPACE) end--;
      if (end > from) read(bytes, from, end);
      from = index + 1;
    }
    if (bytes.length - from > MAX_LINE_BYTES) throw new CoverageError('The line is longer than 1 MiB', line + 1);
    return bytes.subarray(from);
  };
  try {
    let rest: Buffer = Buffer.alloc(0);
    for await (const chunk of chunks) rest = scan(Buffer.concat([rest, chunk]));
    if (rest.length > 0) scan(Buffer.concat([rest, Buffer.of(LINE_FEED)]));
    return line;
  } catch (error) {
    throw error instanceof CoverageError ? new CoverageError(error.message, error.line ?? line) : error;
  }
}
