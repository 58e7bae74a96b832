import { resolve } from 'node:path';
import { DebtmapError, openSession, renderResult, type AnalyzeOptions, type Update } from '@debtmap/core';
import { checkDestination, warn, writeOutput } from '../output.js';
import { writeReport } from '../report/write.js';
import { UsageError } from '../usage-error.js';
import { viewAfter, viewOfReport } from '../view.js';
import type { AnalyzeFlags } from './flags.js';

const showReport = ({ graph: { report } }: Update, options: AnalyzeOptions, flags: AnalyzeFlags): Promise<void> =>
  writeReport(report, flags, viewOfReport(flags, report), options);

async function showDifferences(update: Update, options: AnalyzeOptions, flags: AnalyzeFlags): Promise<void> {
  const { graph, changedFiles, added, improvements } = update;
  const { metadata, diagnostics } = graph.report;
  const changedOnly = diagnostics.filter(({ file }) => changedFiles.includes(file));
  const view = viewAfter(flags, metadata.project_root, changedOnly);
  // The output may lie in the project, and writing it must not start another round without end.
  const isNews = changedFiles.length + added.length + improvements.length > 0;
  if (isNews && flags.output !== undefined) await writeReport(graph.report, flags, view, options).catch(warnOrThrow);
  if (isNews) await writeOutput([`\n${renderResult('watch', update, view)}`]);
}

/** The output's folder may be gone with the project's. */
function warnOrThrow(error: unknown): void {
  if (!(error instanceof DebtmapError || error instanceof UsageError)) throw error;
  warn(error.message.split('\n'));
}

/** Shows the report, and then the differences until the settings change or the project comes back. An output file is kept current. */
export async function watch(options: AnalyzeOptions, typed: AnalyzeFlags): Promise<void> {
  if (typed.output !== undefined) checkDestination(typed.output);
  // A relative path would stay in the deleted folder when another takes its place.
  const flags = { ...typed, output: typed.output && resolve(typed.output) };
  const say = (text: string): void => {
    if (!flags.quiet) process.stderr.write(`${text}\n`);
  };
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  let last: Update | DebtmapError | undefined;
  for await (const update of openSession({ ...options, signal: stop.signal }).watch()) {
    if (update instanceof DebtmapError) warnOrThrow(update);
    else if (!last) {
      await showReport(update, options, flags);
      say('Watching for changes, which are shown in base scores. Ctrl-C ends.');
    } else if (update.settingsChanged || last instanceof DebtmapError) {
      say(update.settingsChanged ? '\nThe settings changed.' : '\nWatching again.');
      await showReport(update, options, flags).catch(warnOrThrow);
    } else await showDifferences(update, options, flags);
    last = update;
  }
}
