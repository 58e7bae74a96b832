import { extname, isAbsolute, join, relative } from 'node:path';
import { analyze, renderDiagnostics, renderJson, renderTerminal, type Report } from '@debtmap/core';
import { checkDestination, terminalTraits, writeOutput } from '../output.js';
import { createProgress } from '../progress.js';
import { UsageError } from '../usage-error.js';
import type { AnalyzeFlags } from './command.js';
import { toSdkOptions } from './sdk-options.js';

/** Terminal text in a file of such a name would mislead whoever opens it. */
const OTHER_FORMATS = new Set(['.md', '.html', '.sarif', '.dot', '.csv']);

function formatOf({ format, output = '', functions, files, summary }: AnalyzeFlags): 'terminal' | 'json' {
  const extension = extname(output).toLowerCase();
  if (!format && OTHER_FORMATS.has(extension))
    throw new UsageError(`There is no ${extension} format. The formats are terminal and json.`);
  const chosen = format ?? (extension === '.json' ? 'json' : 'terminal');
  if (chosen !== 'json' && (functions || files))
    throw new UsageError(`${functions ? '--functions' : '--files'} needs --format json`);
  if (chosen === 'json' && summary)
    throw new UsageError('--summary is a terminal view. For JSON with the summary alone, use --top 0');
  return chosen;
}

/** Relative to the reader's folder, so that it can be clicked; absolute where that would climb far. */
function displayPathFor({ metadata }: Report): (file: string) => string {
  return (file) => {
    const absolute = join(metadata.project_root, file);
    const path = relative('.', absolute);
    return isAbsolute(path) || /^\.\.[\\/]\.\.[\\/]/.test(path) ? absolute : path || '.';
  };
}

export async function runAnalyze(paths: string[], flags: AnalyzeFlags): Promise<void> {
  const { output, verbose, plain, summary } = flags;
  const format = formatOf(flags);
  const options = toSdkOptions(paths, flags, format === 'terminal');
  if (output !== undefined) checkDestination(output);

  const progress = createProgress(flags);
  const report = await analyze({ ...options, onProgress: progress.update }).finally(progress.clear);

  const displayPath = displayPathFor(report);
  if (!flags.quiet) process.stderr.write(renderDiagnostics(report.diagnostics, { verbose, displayPath }));
  const traits = output === undefined ? terminalTraits() : {};
  const chunks =
    format === 'json'
      ? renderJson(report)
      : [renderTerminal(report, { ...traits, plain, verbose, summary, displayPath })];
  await writeOutput(chunks, output);
}
