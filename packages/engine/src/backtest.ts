import { join } from 'node:path';
import { commitBefore, exportTree, fixesSince } from '@debtmap/history/internal';
import { InputError, type Backtest, type FunctionEntry } from '@debtmap/model';
import { sourceExtensions } from '@debtmap/parser/internal';
import { judgeRankings } from '@debtmap/scoring/internal';
import { groupBy, relativePath } from '@debtmap/support';
import { analyzeInputs } from './analyze.js';
import { isAnalysisInput } from './discovery/project-files.js';
import { withInputs } from './inputs.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { openProject, type Project } from './project.js';
import { withScratch } from './scratch.js';

/** What `backtest` ranks, and as of when. */
export interface BacktestOptions extends Pick<
  AnalyzeOptions,
  'cwd' | 'config' | 'configFile' | 'env' | 'rules' | 'contextProviders' | 'cacheDir' | 'signal' | 'onProgress'
> {
  /** A folder in a git repository. The default is the current one. */
  path?: string;
  /** How far before HEAD's date to rank. The default is 365. */
  days?: number;
}

/** For each function, the fixes that touched its own lines. */
function fixesByFunction(
  functions: FunctionEntry[],
  fixes: Awaited<ReturnType<typeof fixesSince>>,
): Map<FunctionEntry, Set<number>> {
  const byFile = groupBy(functions, ({ file }) => file);
  const touched = new Map<FunctionEntry, Set<number>>();
  fixes.forEach(({ positions }, index) => {
    for (const { file, line } of positions) {
      const entry = byFile.get(file)?.findLast((each) => each.line <= line && line <= each.end_line);
      if (entry) touched.set(entry, (touched.get(entry) ?? new Set<number>()).add(index));
    }
  });
  return touched;
}

async function runIn(scratch: string, project: Project, days: number): Promise<Backtest> {
  const { root, home, warnings } = project;
  const cut = await commitBefore(root, days);
  // The copy lies as far below its home as the root does, so that today's patterns mean the same in it.
  const copy = join(scratch, relativePath(home, root));
  await exportTree(root, cut.commit, copy, isAnalysisInput);
  const fixes = await fixesSince(root, cut.commit, sourceExtensions());
  const targets = [{ asWritten: `The commit of ${cut.date.slice(0, 10)}`, absolute: copy, isFolder: true }];
  const reportContents = { includeFunctions: true, filters: { top: 0 } };
  const old: Project = { ...project, targets, root: copy, home: scratch, coverage: false, reportContents };
  const { report, analysis } = await withInputs(old, analyzeInputs, { origin: { root, revision: cut.commit } });
  const { functions = [] } = report;
  const touched = fixesByFunction(functions, fixes);
  const candidates = functions
    .filter(({ code_context }) => code_context === 'production')
    .map((entry) => ({
      score: entry.score,
      lines: entry.metrics.code_lines,
      cyclomatic: entry.metrics.cyclomatic_complexity,
      fileChanges: entry.git_history?.file.total_commits ?? 0,
      fixes: [...(touched.get(entry) ?? [])],
    }));
  const notices = [...warnings, ...report.diagnostics.filter(({ kind }) => kind === 'history_warning')].map(
    ({ message }) => message,
  );
  return {
    format_version: 1,
    project_root: root,
    cut: { commit: cut.commit, date: cut.date },
    head: { commit: cut.head, date: cut.headDate },
    ...judgeRankings(candidates),
    warnings: analysis.history
      ? notices
      : [...notices, 'No history before the cut was read, so the churn hotspot is no better than random'],
  };
}

/**
 * Ranks a repository as it was a year before HEAD, with today's settings, and measures how many of the bug fixes since
 * landed at the top. The old files go into a temporary folder, and the work tree is not touched.
 * @throws {DebtmapError} for bad options or settings, and where the history is missing or too short.
 */
export async function backtest({ path = '.', days = 365, ...rest }: BacktestOptions = {}): Promise<Backtest> {
  const options = { ...rest, paths: [path] };
  checkAnalyzeOptions(options);
  if (!Number.isInteger(days) || days < 1)
    throw new InputError('Invalid options: days: expected a whole number, 1 or more');
  const project = openProject(options);
  if (project.targets.some(({ isFolder }) => !isFolder))
    throw new InputError(`${path} is a file. The back-test needs a folder`);
  return withScratch('Cannot run the back-test', (scratch) => runIn(scratch, project, days));
}
