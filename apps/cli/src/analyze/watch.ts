import { DebtmapError, listRules, openSession, renderUpdate, type AnalyzeOptions } from '@debtmap/core/internal';
import { checkDestination, warn, writeOutput } from '../output.js';
import { writeReport } from '../report/write.js';
import { viewAfter, viewOfReport } from '../run-analysis.js';
import type { AnalyzeFlags } from './command.js';

/** Shows the report, and then the differences until the settings change. An output file is kept current. */
export async function watch(options: AnalyzeOptions, flags: AnalyzeFlags): Promise<void> {
  if (flags.output !== undefined) checkDestination(flags.output);
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  let isFirst = true;
  for await (const update of openSession({ ...options, signal: stop.signal }).watch()) {
    if (update instanceof DebtmapError) {
      warn(update.message.split('\n'));
      continue;
    }
    const {
      graph: { report },
      changedFiles,
    } = update;
    const isAfresh = isFirst || update.settingsChanged;
    if (update.settingsChanged && !flags.quiet) process.stderr.write('\nThe settings changed.\n');
    const view = isAfresh
      ? viewOfReport(flags, report)
      : viewAfter(
          flags,
          report.metadata.project_root,
          report.diagnostics.filter(({ file }) => changedFiles.includes(file)),
        );
    // The output may lie in the project, and writing it must not start another round without end.
    const isNews = changedFiles.length + update.added.length + update.improvements.length > 0;
    if (isAfresh || (isNews && flags.output !== undefined))
      await writeReport(report, flags, view, () => listRules(options));
    if (!isAfresh && isNews) await writeOutput([`\n${renderUpdate(update, view)}`]);
    if (isFirst && !flags.quiet)
      process.stderr.write('Watching for changes, which are shown in base scores. Ctrl-C ends.\n');
    isFirst = false;
  }
}
