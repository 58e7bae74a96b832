import { backtest, renderResult } from '@debtmap/core';
import { terminalTraits, toJson, warn, writeOutput } from '../output.js';
import { formatOf, toSdkOptions, withProgress } from '../run-analysis.js';
import type { BacktestFlags } from './flags.js';

export async function runBacktest(path: string, flags: BacktestFlags): Promise<void> {
  const { output, plain, quiet, days } = flags;
  const format = formatOf(flags, ['terminal', 'json']);
  const { paths, coverage, ...options } = await toSdkOptions([], flags, {});
  const result = await withProgress(flags, (onProgress) => backtest({ ...options, path, days, onProgress }));
  if (!quiet) warn(result.warnings);
  await writeOutput(
    [
      format === 'json'
        ? toJson(result)
        : renderResult('backtest', result, { ...(output === undefined && terminalTraits()), plain }),
    ],
    output,
  );
}
