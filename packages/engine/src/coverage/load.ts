// Reads the reports, and matches their paths to the project's files.
import { createReadStream, statSync } from 'node:fs';
import {
  addCoverage,
  CoverageError,
  matchEntries,
  readCoverage,
  totalsOf,
  type CoverageReport,
  type Entry,
  type Match,
  type ProjectCoverage,
} from '@debtmap/coverage/internal';
import { InputError, type CoverageMatch, type Diagnostic } from '@debtmap/model/internal';
import { andMore, findUpwards, isReallyWithin, reasonOf, relativePath, throwIfAborted } from '@debtmap/support';
import type { SourceFile } from '../analyze-file.js';
import type { ProjectFiles } from '../discovery/project-files.js';
import type { Project } from '../project.js';
import { ProjectPaths } from './project-paths.js';
import { locateReports, type CoverageChoice, type ReportFile } from './locate.js';

const CHUNK_BYTES = 256 * 1024;
/** Files that are written together get times this far apart. */
const CLOCK_SLACK_MS = 2000;
const MAX_CANDIDATES = 10;

export interface LoadedCoverage extends ProjectCoverage {
  warnings: Diagnostic[];
  /** Set when named reports match nothing. */
  error?: string;
}

const modified = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function describeAmbiguity({ path, candidates = [] }: CoverageMatch, count: number): string {
  const cause =
    candidates.length > 1
      ? `could be ${candidates.slice(0, 2).join(' or ')}`
      : `and a path in a folder beside it could both be ${candidates.join()}`;
  return `${path} ${cause}, so it is not used${count > 1 ? `, and nor are ${count - 1} more` : ''}. Keep one report for each package, in its folder`;
}

class Loader {
  readonly loaded: LoadedCoverage = { files: new Map(), reports: [], warnings: [] };

  constructor(
    private readonly paths: ProjectPaths,
    private readonly analyzed: Map<string, SourceFile>,
  ) {}

  private warn({ absolute }: ReportFile, message: string, line?: number): void {
    const file = relativePath(this.paths.root, absolute);
    this.loaded.warnings.push({ file, kind: 'coverage_warning', message, ...(line && { line }) });
  }

  /** A report that was only found may be some other tool's file, and does not stop the run. */
  async read(reportFile: ReportFile, signal: AbortSignal | undefined): Promise<CoverageReport | null> {
    try {
      return await readCoverage(createReadStream(reportFile.absolute, { highWaterMark: CHUNK_BYTES, signal }));
    } catch (error) {
      throwIfAborted(signal);
      const line = error instanceof CoverageError ? error.line : undefined;
      const cause = `${line ? `:${line}` : ''}: ${reasonOf(error)}`;
      if (reportFile.asWritten !== null)
        throw new InputError(`Cannot read the coverage report ${reportFile.asWritten}${cause}`, { cause: error });
      this.warn(reportFile, `Not used as coverage. ${reasonOf(error)}`, line);
      return null;
    }
  }

  private accept({ path, coverage }: Entry, match: Match): CoverageMatch {
    const totals = totalsOf(coverage);
    if (match.status === 'unmatched') return { path, status: 'unmatched', totals };
    if (match.status === 'ambiguous') {
      const candidates = match.candidates.slice(0, MAX_CANDIDATES).map((each) => this.paths.fromRoot(each));
      return { path, status: 'ambiguous', candidates, totals };
    }
    const { method, from, to } = match;
    const file = this.paths.fromRoot(match.file);
    if (this.analyzed.has(file)) addCoverage(this.loaded.files, file, coverage);
    const mapping = { from, to: this.paths.fromRoot(to) || '.' };
    return { path, status: this.analyzed.has(file) ? 'matched' : 'not_analyzed', file, method, mapping, totals };
  }

  private mismatchOf(all: CoverageMatch[]): string {
    const [first] = all;
    const extension = /\.\w+$/.exec(first?.path ?? '')?.[0] ?? '';
    const paths = [...this.analyzed.keys()];
    const ambiguous = all.find(({ status }) => status === 'ambiguous');
    if (ambiguous) return `matches no file for sure: ${describeAmbiguity(ambiguous, 1)}`;
    if (!first) return 'lists no file';
    if (first.file) return `matches none of the analyzed files: its ${first.path} is ${first.file}`;
    return `matches none of the analyzed files. It has paths such as ${first.path}, and the project such as ${paths.find((path) => path.endsWith(extension)) ?? paths[0] ?? ''}`;
  }

  add(reportFile: ReportFile, report: CoverageReport): void {
    const found = matchEntries(report, this.paths.layout, this.paths.basesFor(reportFile.absolute));
    const matches = report.entries.map((entry, index) => this.accept(entry, found[index] as Match));
    const having = (wanted: CoverageMatch['status']): CoverageMatch[] =>
      matches.filter(({ status }) => status === wanted);
    const [matched, ambiguous] = [having('matched'), having('ambiguous')];
    this.loaded.reports.push({
      file: relativePath(this.paths.root, reportFile.absolute),
      format: report.format,
      is_discovered: reportFile.asWritten === null,
      files_listed: matches.length,
      files_matched: matched.length,
      files_ambiguous: ambiguous.length,
      matches,
    });
    if (matched.length + having('not_analyzed').length === 0) {
      if (reportFile.asWritten === null) this.warn(reportFile, `This coverage report ${this.mismatchOf(matches)}`);
      else this.loaded.error ??= `The coverage report ${reportFile.asWritten} ${this.mismatchOf(matches)}`;
    } else if (ambiguous[0]) this.warn(reportFile, describeAmbiguity(ambiguous[0], ambiguous.length));

    const written = modified(reportFile.absolute) + CLOCK_SLACK_MS;
    const newer = matched.flatMap(({ file = '' }) =>
      modified(this.analyzed.get(file)?.absolute ?? '') > written ? file : [],
    );
    if (newer.length > 0)
      this.warn(reportFile, `This coverage report is older than ${andMore(newer)}, so its lines may have moved`);
  }

  /** Among several named reports, some may be of packages that are not analyzed. All cannot be. */
  requireSomeMatch(name: string): void {
    if (this.loaded.files.size === 0)
      this.loaded.error ??= `The coverage report ${name} ${this.mismatchOf(this.loaded.reports[0]?.matches ?? [])}`;
  }
}

export async function loadCoverage(
  project: CoverageChoice & Pick<Project, 'isConfined'>,
  files: SourceFile[],
  projectFiles: ProjectFiles,
  signal: AbortSignal | undefined,
): Promise<LoadedCoverage | undefined> {
  // Packages of one repository can be confused whether or not a workspace joins them.
  const top = project.isConfined ? project.root : (findUpwards(projectFiles.top, '.git') ?? projectFiles.top);
  const reportFiles = (await locateReports(project, { ...projectFiles, top })).filter(
    ({ absolute }) => !project.isConfined || isReallyWithin(project.root, absolute),
  );
  const [first] = reportFiles;
  if (!first) return undefined;
  const analyzed = new Map(files.map((file) => [file.path, file]));
  const loader = new Loader(new ProjectPaths(project.root, top, [...analyzed.keys()]), analyzed);
  for (const each of reportFiles) {
    const report = await loader.read(each, signal);
    if (report) loader.add(each, report);
  }
  if (first.asWritten !== null) loader.requireSomeMatch(first.asWritten);
  return loader.loaded;
}
