import { backtest, printable, renderBacktest } from '@debtmap/core';
import { checkDestination, terminalTraits, toJson, writeOutput } from '../output.js';
import { createProgress } from '../progress.js';
import { formatOf, toSdkOptions } from '../run-analysis.js';
import { tuneEngine } from '../tune-engine.js';
import type { BacktestFlags } from './command.js';

export async function runBacktest(path: string, flags: BacktestFlags): Promise<void> {
  const { output, plain, quiet, days } = flags;
  const format = formatOf(flags, ['terminal', 'json']);
  const { paths, coverage, ...options } = await toSdkOptions([], flags, {});
  if (output !== undefined) checkDestination(output);
  tuneEngine();
  const progress = createProgress(flags);
  const result = await backtest({ ...options, path, days, onProgress: progress.update }).finally(progress.clear);
  if (!quiet) process.stderr.write(result.warnings.map((warning) => `warning: ${printable(warning)}\n`).join(''));
  await writeOutput(
    [
      format === 'json'
        ? toJson(result)
        : renderBacktest(result, { ...(output === undefined && terminalTraits()), plain }),
    ],
    output,
  );
}
