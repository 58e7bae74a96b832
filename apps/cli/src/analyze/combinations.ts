// A flag that would have no effect beside the others is refused.
import type { Format } from '../shared-flags.js';
import { refuseFlags, UsageError } from '../usage-error.js';
import type { AnalyzeFlags } from './flags.js';
import { filterFlagsOf } from './ranking-flags.js';

function checkBrowser({ format, output, open, summary, watch, showGodObjects }: AnalyzeFlags): void {
  refuseFlags({ format, output, open, summary, watch, showGodObjects }, 'cannot be used with --tui');
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb')
    throw new UsageError('The browser needs a terminal for its input and its output. In a pipe, use "debtmap analyze"');
}

function flagsOfReport(flags: AnalyzeFlags): Record<string, unknown> {
  const { summary, showGodObjects, functions, files, source, tui } = flags;
  return { ...filterFlagsOf(flags), summary, showGodObjects, functions, files, source, tui };
}

export const checkExplanation = (flags: AnalyzeFlags): void =>
  refuseFlags({ ...flagsOfReport(flags), watch: flags.watch }, 'cannot be used with --explain-metrics');

function checkStatistics(flags: AnalyzeFlags, format: Format): void {
  refuseFlags(flagsOfReport(flags), 'cannot be used with --call-graph-stats-only');
  if (flags.format && flags.debugFormat && (flags.format === 'json') !== (flags.debugFormat === 'json'))
    throw new UsageError('--format and --debug-format ask for different things');
  if (format !== 'terminal' && format !== 'json')
    throw new UsageError(`--call-graph-stats-only writes terminal text or JSON, and no ${format}`);
}

export const wantsGraph = (flags: AnalyzeFlags): boolean =>
  [flags.callGraphStatsOnly, flags.validateCallGraph, flags.debugCallGraph, flags.traceFunction].some(Boolean);

export function checkCombination(flags: AnalyzeFlags, format: Format): void {
  const { functions, files, source, watch, output, showGodObjects, debugFormat } = flags;
  if (format !== 'json') refuseFlags({ functions, files, source: source && format !== 'html' }, 'needs --format json');
  if (format === 'dot') refuseFlags(filterFlagsOf(flags), 'chooses items, and --format dot shows none');
  if (watch && format !== 'terminal' && output === undefined)
    throw new UsageError(`With --watch, --format ${format} needs --output`);
  if (!flags.godObject) refuseFlags({ showGodObjects }, 'cannot be used with --no-god-object');
  if (!wantsGraph(flags)) refuseFlags({ debugFormat }, 'needs one of the other flags of the call graph');
  if (flags.callGraphStatsOnly) checkStatistics(flags, format);
  if (flags.tui) checkBrowser(flags);
}
