// How terminal text is shown, and the warnings that come before it.
import { isAbsolute, join, relative } from 'node:path';
import { renderResult, type Diagnostic, type Report, type TerminalOptions } from '@debtmap/core';
import { renderDiagnostics } from './diagnostics.js';
import type { SharedFlags } from './shared-flags.js';

/** NO_COLOR wins over FORCE_COLOR. */
function traitsOf(stream: NodeJS.WriteStream): Pick<TerminalOptions, 'color' | 'width'> {
  const { env } = process;
  const isForced = !!env.FORCE_COLOR && !['0', 'false'].includes(env.FORCE_COLOR);
  const isCapable = stream.isTTY && env.TERM !== 'dumb' && !env.FORCE_COLOR;
  const width = (stream.isTTY && stream.columns) || Number(env.COLUMNS);
  return { color: !env.NO_COLOR && (isForced || isCapable), width: width > 0 ? width : undefined };
}

/** Relative to the reader's folder, so that it can be clicked; absolute where that would climb far. */
export function displayPathFor(root: string): (file: string) => string {
  return (file) => {
    const absolute = join(root, file);
    const path = relative('.', absolute);
    return isAbsolute(path) || /^\.\.[\\/]\.\.[\\/]/.test(path) ? absolute : path || '.';
  };
}

/** The paths of a result are relative to `root`. */
export function viewOf({ output, verbose, plain }: SharedFlags, root = '.'): TerminalOptions {
  return { ...(output === undefined && traitsOf(process.stdout)), plain, verbose, displayPath: displayPathFor(root) };
}

/** For text that goes with a result, and not where the result goes. */
export const viewOfStderr = (flags: SharedFlags, root: string): TerminalOptions => ({
  ...viewOf(flags, root),
  ...traitsOf(process.stderr),
});

/** Prints the diagnostics as warnings, and returns how to show the result. */
export function viewAfter(flags: SharedFlags, root: string, diagnostics: Diagnostic[]): TerminalOptions {
  const view = viewOf(flags, root);
  if (!flags.quiet) process.stderr.write(renderDiagnostics(diagnostics, view));
  return view;
}

export function viewOfReport(flags: SharedFlags, report: Report): TerminalOptions {
  const root = report.metadata.project_root;
  if (!flags.quiet) process.stderr.write(renderResult('coverage-sources', report, viewOf(flags, root)));
  return viewAfter(flags, root, report.diagnostics);
}
