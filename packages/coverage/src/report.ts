import type { CoverageFormat } from '@debtmap/model';
import { mergeCoverage, type FileCoverage } from './file-coverage.js';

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

export class Entries {
  private readonly byPath = new Map<string, FileCoverage>();

  add(path: string, coverage: FileCoverage): void {
    const earlier = this.byPath.get(path);
    this.byPath.set(path, earlier ? mergeCoverage(earlier, coverage) : coverage);
  }

  toReport(format: CoverageFormat, sources: string[] = []): CoverageReport {
    return { format, sources, entries: [...this.byPath].map(([path, coverage]) => ({ path, coverage })) };
  }
}
