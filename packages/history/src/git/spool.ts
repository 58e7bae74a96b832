import { closeSync, fstatSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';

const CHUNK_BYTES = 1 << 18;

/** An unlinked file in place of a pipe, so that git never waits for a busy event loop. */
export class Spool {
  readonly descriptor: number;

  constructor(path: string, content = '') {
    this.descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    const bytes = Buffer.from(content);
    // Writing by position leaves the shared offset at the start, where git will read from.
    for (let done = 0; done < bytes.length;) done += writeSync(this.descriptor, bytes, done, undefined, done);
  }

  /** Shorter than `length` only at the end. */
  read(position: number, length: number): Buffer {
    const buffer = Buffer.allocUnsafe(length);
    let filled = 0;
    while (filled < length) {
      const count = readSync(this.descriptor, buffer, filled, length - filled, position + filled);
      if (count === 0) break;
      filled += count;
    }
    return buffer.subarray(0, filled);
  }

  bytes(): Buffer {
    return this.read(0, fstatSync(this.descriptor).size);
  }

  text(): string {
    return this.bytes().toString();
  }

  /** Records that end with the terminator. */
  records(terminator: '\n' | '\0'): string[] {
    return this.text().split(terminator).slice(0, -1);
  }

  /** Streams whole lines, one character a byte, because source files may be in any encoding. */
  forEachLine(visit: (line: string) => void): void {
    let unfinished = '';
    for (let position = 0; ; position += CHUNK_BYTES) {
      const chunk = this.read(position, CHUNK_BYTES);
      if (chunk.length === 0) return;
      const lines = chunk.toString('latin1').split('\n');
      lines[0] = unfinished + (lines[0] ?? '');
      unfinished = lines.pop() ?? '';
      for (const line of lines) visit(line);
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
