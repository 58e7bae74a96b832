import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commitBefore, exportTree, fixesSince } from '@debtmap/history/internal';
import { InputError, type Backtest, type FunctionEntry } from '@debtmap/model';
import { sourceExtensions } from '@debtmap/parser/internal';
import { judgeRankings } from '@debtmap/scoring/internal';
import { relativePath } from '@debtmap/support';
import { runPipeline } from './analyze.js';
import { CONFIG_FILE_NAME } from './config/file.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { openProject, type Project } from './project.js';
import { isRead, withScratch } from './revision.js';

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
  const byFile = new Map<string, FunctionEntry[]>();
  for (const entry of functions) if (!byFile.get(entry.file)?.push(entry)) byFile.set(entry.file, [entry]);
  const touched = new Map<FunctionEntry, Set<number>>();
  fixes.forEach(({ positions }, index) => {
    for (const { file, line } of positions) {
      const entry = byFile.get(file)?.findLast((each) => each.line <= line && line <= each.end_line);
      if (entry) touched.set(entry, (touched.get(entry) ?? new Set<number>()).add(index));
    }
  });
  return touched;
}

async function runIn(
  scratch: string,
  { root, home, config, warnings }: Project,
  days: number,
  options: AnalyzeOptions,
): Promise<Backtest> {
  const cut = await commitBefore(root, days);
  // The copy lies as far below a config file as the root does, so that today's patterns mean the same in it.
  const copy = join(scratch, relativePath(home, root));
  await exportTree(root, cut.commit, copy, isRead);
  writeFileSync(join(scratch, CONFIG_FILE_NAME), '');
  const fixes = await fixesSince(root, cut.commit, sourceExtensions());
  const { report, analysis } = await runPipeline(
    {
      ...options,
      paths: [copy],
      config,
      configFile: undefined,
      env: {},
      coverage: false,
      includeFunctions: true,
      filters: { top: 0 },
    },
    { root, revision: cut.commit },
  ).catch((error: unknown) => {
    throw error instanceof InputError
      ? new InputError(error.message.replaceAll(copy, `The commit of ${cut.date.slice(0, 10)}`))
      : error;
  });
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
  return withScratch('Cannot run the back-test', (scratch) => runIn(scratch, project, days, options));
}
