import { existsSync, realpathSync } from 'node:fs';
import { refactor, renderResult, type RefactoredFile, type RefactorResult, type TerminalOptions } from '@debtmap/core';
import { printable } from '@debtmap/support';
import { formatOf } from '../formats.js';
import { toJson, writeOutput } from '../output.js';
import { toSdkOptions, withProgress } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { continueWithoutReader } from '../streams.js';
import { UsageError } from '../usage-error.js';
import { viewAfter, viewOfStderr } from '../view.js';

interface RefactorFlags extends SharedFlags {
  all?: boolean;
  limit?: number;
  write?: boolean;
}

/** A terminal gets text to read. A pipe or a file gets the very bytes, which a patch needs. */
function diffsOf({ files }: RefactorResult, flags: RefactorFlags, view: TerminalOptions): (string | Buffer)[] {
  const isRead = flags.output === undefined && process.stdout.isTTY;
  const exact = ({ diff, diff_base64 }: RefactoredFile): string | Buffer =>
    diff_base64 ? Buffer.from(diff_base64, 'base64') : diff;
  return files.filter(({ diff }) => diff).map((file) => (isRead ? renderResult('diff', file.diff, view) : exact(file)));
}

function describe(result: RefactorResult, flags: RefactorFlags): string {
  const words = renderResult('refactor', result, viewOfStderr(flags, result.root));
  if (flags.write || result.files.every(({ diff }) => !diff)) return words;
  const elsewhere = result.root === realpathSync('.') ? '' : ` Its paths start from ${printable(result.root)}.`;
  return `${words}--write applies the diff.${elsewhere}\n`;
}

export async function runRefactor(first: string | undefined, rest: string[], flags: RefactorFlags): Promise<void> {
  const { all, limit, write } = flags;
  if (first === undefined && !all) throw new UsageError('Name a function, such as FILE:LINE, or pass --all');
  const place = [...(all ? [first ?? ''] : []), ...rest].find((path) => /:\d+$/.test(path) && !existsSync(path));
  if (place) throw new UsageError(`${place} is not a path. Name one function at a time, or pass --all with files`);
  const isJson = formatOf(flags, ['terminal', 'json']) === 'json';
  if (write) continueWithoutReader();
  const [target, paths] = all && first !== undefined ? [undefined, [first, ...rest]] : [first, rest];
  const result = await withProgress(flags, refactor, {
    ...(await toSdkOptions(paths, flags, {})),
    target,
    limit,
    write,
  });
  const view = viewAfter(flags, result.root, result.diagnostics);
  if (isJson) await writeOutput([toJson(result)], flags.output);
  else if (!write || flags.output !== undefined) await writeOutput(diffsOf(result, flags, view), flags.output);
  if (!isJson && !flags.quiet) process.stderr.write(describe(result, flags));
  const errors = result.files.flatMap(({ file, error }) =>
    error ? `${view.displayPath?.(file) ?? file}: ${error}` : [],
  );
  if (errors.length > 0) throw new UsageError(errors.join('\n'));
}
