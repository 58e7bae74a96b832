import * as z from 'zod';
import { COVERAGE_FORMATS } from '../languages/index.js';
import { confidence, count, line, path } from './fields.js';

const format = z.enum(COVERAGE_FORMATS);
/** The kinds of coverage report that are read. */
export type CoverageFormat = z.infer<typeof format>;

export const coverageTotals = z.object({
  measured: count.describe('Lines that can run. For a Go profile, statements.'),
  covered: count,
  branches: count,
  branches_taken: count,
});
/** How much there is, and how much of it ran. */
export type CoverageTotals = z.infer<typeof coverageTotals>;

const coverageSource = z.object({
  file: path,
  format,
  is_discovered: z.boolean().describe('It was found in a usual place, and not named.'),
  files_listed: count,
  files_matched: count.describe('To analyzed files.'),
  files_ambiguous: count,
});
/** One coverage report that was read. */
export type CoverageSource = z.infer<typeof coverageSource>;

export const coverageSummary = z
  .object({
    ...coverageTotals.shape,
    files_matched: count.describe('Analyzed files that some report lists. The totals are theirs.'),
    files_unknown: count.describe('Production files with functions that no report lists.'),
    reports: z.array(coverageSource),
  })
  .describe('Absent when no coverage is known. Base scores with and without coverage cannot be compared.');
/** The project's coverage. */
export type CoverageSummary = z.infer<typeof coverageSummary>;

export const coverageMetrics = z
  .object({
    coverage: confidence.describe('The share of its own lines that ran. Absent when unknown.'),
    branch_coverage: confidence,
    transitive_coverage: confidence.describe('Its own, or if higher 0.7 times that of its best-tested caller.'),
    uncovered_lines: z.array(line),
    uncovered_ranges: z.array(z.tuple([line, line])),
  })
  .partial().shape;

/** How a report's path was matched to a file. */
export type CoverageMatchMethod = 'exact' | 'relative' | 'prefix' | 'go_module' | 'suffix';

/** What became of one path of a report. Paths of the project are relative to the analyzed root. */
export interface CoverageMatch {
  path: string;
  status: 'matched' | 'not_analyzed' | 'ambiguous' | 'unmatched';
  file?: string;
  method?: CoverageMatchMethod;
  /** The prefix of `path` that was taken to mean a folder of the project. */
  mapping?: { from: string; to: string };
  candidates?: string[];
  totals: CoverageTotals;
}

/** What each path of each coverage report matched. */
export interface CoverageDiagnosis {
  project_root: string;
  reports: (CoverageSource & { matches: CoverageMatch[] })[];
  /** Production files that no report lists. */
  unknown_files: string[];
  warnings: { file: string; message: string }[];
  /** Why `analyze` would refuse these reports. */
  error?: string;
}

/** A function's coverage, and where it comes from. */
export interface CoverageExplanation {
  function: string;
  file: string;
  line: number;
  end_line: number;
  /** Absent when unknown. */
  coverage?: number;
  totals?: CoverageTotals;
  uncovered_ranges: [number, number][];
  untested_branches: string[];
  /** The entries that its file was matched to, or may be meant by. */
  matches: (CoverageMatch & { report: string })[];
  reason: string;
}
