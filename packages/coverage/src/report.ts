import type { CoverageFormat } from '@debtmap/model';
import { CoverageError } from './coverage-error.js';
import { addCoverage, distinct, MISSED, packBranch, RAN, UNMEASURED, type FileCoverage } from './file-coverage.js';

/** One file of a report. */
export interface Entry {
  /** As the report writes it. */
  path: string;
  coverage: FileCoverage;
}

/** A report of any format, read. */
export interface CoverageReport {
  format: CoverageFormat;
  /** The folders that its paths may be relative to, where it names any. */
  sources: string[];
  /** One for each path, with repeated records merged. */
  entries: Entry[];
}

const MAX_LINE = 2_000_000;

/** A state for each line, in a buffer that serves one file after another. */
class LineStates {
  private states = new Uint8Array(1024);
  private length = 0;

  mark(line: number, ran: boolean): void {
    if (line >= this.states.length) {
      const larger = new Uint8Array(line * 2);
      larger.set(this.states);
      this.states = larger;
    }
    if (line >= this.length) this.length = line + 1;
    if (ran || this.states[line] === UNMEASURED) this.states[line] = ran ? RAN : MISSED;
  }

  take(): Uint8Array {
    const taken = this.states.slice(0, this.length);
    this.states.fill(UNMEASURED, 0, this.length);
    this.length = 0;
    return taken;
  }
}

function checked(line: number): number {
  if (Number.isInteger(line) && line >= 0 && line <= MAX_LINE) return line;
  throw new CoverageError(`${line} is not a line number`);
}

/** Builds a report, one file after another. */
export class Recorder {
  private readonly lines = new LineStates();
  private readonly starts = new LineStates();
  private branches: number[] = [];
  private readonly files = new Map<string, FileCoverage>();

  constructor(private readonly format: CoverageFormat) {}

  line(line: number, ran: boolean): void {
    this.lines.mark(checked(line), ran);
  }

  start(line: number, ran: boolean): void {
    this.starts.mark(checked(line), ran);
  }

  branch(line: number, id: number, taken: boolean): void {
    this.branches.push(packBranch(checked(line), id, taken));
  }

  endFile(path: string, blocks?: FileCoverage['blocks']): void {
    const [lines, starts] = [this.lines.take(), this.starts.take()];
    const branches = distinct(Float64Array.from(this.branches));
    this.branches = [];
    addCoverage(this.files, path, { format: this.format, lines, starts, branches, ...(blocks && { blocks }) });
  }

  toReport(sources: string[] = []): CoverageReport {
    return { format: this.format, sources, entries: [...this.files].map(([path, coverage]) => ({ path, coverage })) };
  }
}
