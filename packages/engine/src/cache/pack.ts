// A pack is an immutable file of cache entries: their bytes, then a row for each, then the number of rows.
import { closeSync, fstatSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { onExit } from '@debtmap/support';

export const KEY_BYTES = 16;
/** A key, a length and a checksum of the key and the bytes. */
const ROW_BYTES = KEY_BYTES + 8;
const COUNT_BYTES = 4;
/** Writes are gathered up to this size. */
const CHUNK_BYTES = 1 << 20;

const checksumOf = (key: string, bytes: Uint8Array): number => crc32(bytes, crc32(key));

function readAt(descriptor: number, position: number, length: number): Buffer {
  // Never from Node's pool, since typed arrays in an entry go on using this memory.
  const buffer = Buffer.allocUnsafeSlow(length);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, length, position));
}

/** The sound entries among those that are wanted. Keys are in hex. */
export function readPack(path: string, isWanted: (key: string) => boolean): Map<string, Buffer> {
  const found = new Map<string, Buffer>();
  const descriptor = openSync(path, 'r');
  try {
    const end = fstatSync(descriptor).size - COUNT_BYTES;
    const start = end < 0 ? -1 : end - ROW_BYTES * readAt(descriptor, end, COUNT_BYTES).readUInt32LE();
    if (start < 0) return found;
    const rows = readAt(descriptor, start, end - start);
    for (let row = 0, position = 0; row + ROW_BYTES <= rows.length; row += ROW_BYTES) {
      const [key, length] = [rows.toString('hex', row, row + KEY_BYTES), rows.readUInt32LE(row + KEY_BYTES)];
      if (position + length > start) break;
      const bytes = isWanted(key) && readAt(descriptor, position, length);
      if (bytes && checksumOf(key, bytes) === rows.readUInt32LE(row + KEY_BYTES + 4)) found.set(key, bytes);
      position += length;
    }
    return found;
  } finally {
    closeSync(descriptor);
  }
}

/** Others see the pack whole, or not at all. */
export class PackWriter {
  private readonly draft: string;
  private readonly descriptor: number;
  private readonly rows: Buffer[] = [];
  private waiting: Uint8Array[] = [];
  private waitingBytes = 0;
  private isOpen = true;
  private readonly cancelCleanUp: () => void;

  constructor(private readonly path: string) {
    this.draft = `${path}.draft`;
    this.descriptor = openSync(this.draft, 'wx', 0o600);
    this.cancelCleanUp = onExit(() => this.discard());
  }

  add(key: string, bytes: Uint8Array): void {
    const row = Buffer.alloc(ROW_BYTES);
    row.write(key, 'hex');
    row.writeUInt32LE(bytes.length, KEY_BYTES);
    row.writeUInt32LE(checksumOf(key, bytes), KEY_BYTES + 4);
    this.rows.push(row);
    this.waiting.push(bytes);
    if ((this.waitingBytes += bytes.length) >= CHUNK_BYTES) this.flush();
  }

  finish(): void {
    const count = Buffer.alloc(COUNT_BYTES);
    count.writeUInt32LE(this.rows.length);
    this.waiting.push(Buffer.concat(this.rows), count);
    this.flush();
    this.close();
    renameSync(this.draft, this.path);
  }

  discard(): void {
    this.close();
    rmSync(this.draft, { force: true });
  }

  private flush(): void {
    writeFileSync(this.descriptor, Buffer.concat(this.waiting));
    this.waiting = [];
    this.waitingBytes = 0;
  }

  private close(): void {
    if (this.isOpen) closeSync(this.descriptor);
    this.isOpen = false;
    this.cancelCleanUp();
  }
}
