import { backtest } from '@debtmap/core';
import { resultWriter } from '../formats.js';
import { warn } from '../output.js';
import { toSdkOptions, withProgress } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { viewOf } from '../view.js';

export async function runBacktest(path: string, flags: SharedFlags & { days?: number }): Promise<void> {
  const write = resultWriter(flags);
  const options = await toSdkOptions([], flags, {});
  const result = await withProgress(flags, backtest, { ...options, path, days: flags.days });
  if (!flags.quiet) warn(result.warnings);
  await write('backtest', result, viewOf(flags));
}
