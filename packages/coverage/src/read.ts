import { CoverageError, excerpt } from './coverage-error.js';
import { readJson } from './formats/json.js';
import { readLcov } from './formats/lcov.js';
import { ALL_CONVENTIONS } from './languages/index.js';
import type { TextFormat } from './languages/language.js';
import type { CoverageReport } from './report.js';
import { asUtf8, type Chunks } from './text.js';

const FORMATS: TextFormat[] = [
  { opening: /^(?:#|(?:TN|SF|VER):)/, read: readLcov },
  { opening: /^[{[]/, read: readJson },
  { opening: /^</, read: async (chunks) => (await import('./formats/cobertura.js')).readCobertura(chunks) },
  ...ALL_CONVENTIONS.flatMap(({ textFormat }) => textFormat ?? []),
];

function whyForeign(head: string): string {
  if (head === '') return 'It is empty';
  if (head.startsWith('SQLite format')) return "It is coverage.py's own database. Run `coverage json` to get a report";
  if (head.startsWith('\x1f') || head.startsWith('PK\x03')) return 'It is compressed. Unpack it first';
  const [first = ''] = head.split(/\r?\n/, 1);
  return `It is not LCOV, Istanbul JSON, coverage.py JSON, Cobertura XML or a Go profile: it starts with ${excerpt(first)}`;
}

/**
 * Reads a report from its text or bytes, or from a stream of them, and tells its format by its content.
 * @throws {CoverageError} for one that is foreign, damaged or cut short.
 */
export async function readCoverage(source: Chunks | Uint8Array | string): Promise<CoverageReport> {
  const stream = asUtf8(typeof source === 'string' || source instanceof Uint8Array ? [source] : source);
  try {
    const first = await stream.next();
    const head = first.done ? Buffer.alloc(0) : first.value;
    const start = head.toString('utf8', 0, 4096).trimStart();
    const read = FORMATS.find(({ opening }) => opening.test(start))?.read;
    if (!read) throw new CoverageError(whyForeign(start), 1);
    const whole = async function* (): AsyncGenerator<Buffer> {
      yield head;
      yield* stream;
    };
    return await read(whole());
  } finally {
    await stream.return(undefined);
  }
}
