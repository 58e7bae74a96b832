// LCOV 1 and 2. The common records are read straight from the bytes. Functions are known by their lines, so their
// names, mangled or not, serve only to join `FN` to `FNDA`.
import { CoverageError, excerpt } from '../coverage-error.js';
import { Recorder, type CoverageReport } from '../report.js';
import { forEachLine, textOf } from '../text.js';

const [COMMA, MINUS, ZERO, NINE, COLON] = [44, 45, 48, 57, 58];
const [A, B, D, R] = [65, 66, 68, 82];

const isDigit = (byte: number | undefined): boolean => byte !== undefined && byte >= ZERO && byte <= NINE;

/** A count may be too large for a number, or negative after a race, and `-` means never. */
function isPositive(bytes: Buffer, start: number, end: number): boolean {
  for (let index = start; index < end && isDigit(bytes[index]); index++) if (bytes[index] !== ZERO) return true;
  return false;
}

const isCount = (bytes: Buffer, start: number, end: number): boolean =>
  start < end &&
  (isDigit(bytes[start]) || bytes[start] === MINUS || /^(?:NaN|undefined)$/.test(textOf(bytes, start, end)));

class LcovReader {
  private readonly recorder = new Recorder('lcov');
  private path: string | null = null;
  /** By name, or in LCOV 2 by index. Two functions may share a name, and then their counts come in the same order. */
  private readonly functions = new Map<string, { lines: number[]; counts: boolean[] }>();
  private hasTotals = false;
  private hadTotals = false;

  readonly read = (bytes: Buffer, start: number, end: number): void => {
    const isLine = bytes[start] === D && bytes[start + 1] === A && bytes[start + 2] === COLON;
    const isBranch = !isLine && bytes[start] === B && bytes[start + 1] === R && bytes[start + 2] === D;
    const isValid =
      isLine || isBranch
        ? this.path !== null && this.readCount(bytes, start + (isLine ? 3 : 5), end, isBranch)
        : this.readOther(textOf(bytes, start, end));
    if (isValid) return;
    const cause = this.path === null ? 'is not in the LCOV record of any file' : 'is not a whole LCOV record';
    throw new CoverageError(`${excerpt(textOf(bytes, start, end))} ${cause}`);
  };

  /** `line,count[,checksum]`, or `line,block,branch,count` where the branch may hold commas. */
  private readCount(bytes: Buffer, start: number, end: number, isBranch: boolean): boolean {
    let line = 0;
    let index = start;
    for (; index < end && isDigit(bytes[index]); index++) line = line * 10 + (bytes[index] as number) - ZERO;
    if (index === start || bytes[index++] !== COMMA) return false;
    if (!isBranch) {
      this.recorder.line(line, isPositive(bytes, index, end));
      return isCount(bytes, index, end);
    }
    let count = end;
    while (count > index && bytes[count - 1] !== COMMA) count--;
    let id = 0;
    let commas = 0;
    for (; index < count; index++) {
      id = (Math.imul(id, 131) + (bytes[index] as number)) | 0;
      if (bytes[index] === COMMA) commas++;
    }
    this.recorder.branch(line, id, isPositive(bytes, count, end));
    return commas >= 2 && isCount(bytes, count, end);
  }

  private readOther(text: string): boolean {
    if (text === 'end_of_record') this.endRecord();
    else if (text.startsWith('SF:')) {
      this.endRecord();
      this.path = text.slice(3).trim();
      return this.path !== '';
    } else if (/^FN(?:DA|L|A)?:/.test(text)) return this.path !== null && this.readFunction(text);
    else if (text.startsWith('LF:')) this.hasTotals = true;
    // Files that were joined keep their byte-order marks.
    else if (text.startsWith('\ufeff')) return this.readOther(text.slice(1));
    else return /^(?:#|[A-Z]+:)/.test(text);
    return true;
  }

  private readFunction(text: string): boolean {
    const [, tag, first = '', second, rest = ''] =
      /^(\w+):(-?[\d.e+]+|NaN|undefined),(?:(\d+)(?:,|$))?(.*)$/.exec(text) ?? [];
    if (!tag || (second === undefined && (tag === 'FNL' || tag === 'FNA'))) return false;
    const key = tag === 'FN' || tag === 'FNDA' ? rest : first;
    let known = this.functions.get(key);
    if (!known) this.functions.set(key, (known = { lines: [], counts: [] }));
    if (tag === 'FN' || tag === 'FNL') known.lines.push(Number(tag === 'FN' ? first : second));
    else known.counts.push(Number(tag === 'FNDA' ? first : second) > 0);
    return true;
  }

  private endRecord(): void {
    for (const { lines, counts } of this.functions.values()) {
      counts.forEach((ran, index) => {
        const line = lines[index % lines.length];
        if (line !== undefined) this.recorder.start(line, ran);
      });
    }
    if (this.path !== null) {
      this.recorder.endFile(this.path);
      this.hadTotals = this.hasTotals;
    }
    this.functions.clear();
    [this.path, this.hasTotals] = [null, false];
  }

  finish(lastLine: number): CoverageReport {
    // The last `end_of_record` may be missing, but not the totals that the records before it have.
    if (this.path !== null && this.hadTotals && !this.hasTotals)
      throw new CoverageError(`It is cut short, in the record of ${this.path}`, lastLine);
    this.endRecord();
    return this.recorder.toReport();
  }
}

export async function readLcov(chunks: AsyncIterable<Buffer>): Promise<CoverageReport> {
  const reader = new LcovReader();
  return reader.finish(await forEachLine(chunks, reader.read));
}
