import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  renderDot,
  renderHtml,
  renderTerminal,
  type AnalyzeOptions,
  type Report,
  type TerminalOptions,
} from '@debtmap/core';
import { printable } from '@debtmap/support';
import { commonRenderers, formatOf } from '../formats.js';
import { warn, writeOutput } from '../output.js';
import { REPORT_FORMATS, type Format } from '../shared-flags.js';
import { UsageError } from '../usage-error.js';
import type { ViewFlags } from './flags.js';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

export function reportFormatOf(flags: ViewFlags): Format {
  const format = formatOf(flags, flags.open ? ['html', ...REPORT_FORMATS] : REPORT_FORMATS);
  if (format !== 'html' && (flags.open || flags.source === false))
    throw new UsageError(`${flags.open ? '--open' : '--no-source'} needs --format html`);
  if (format !== 'terminal' && flags.summary)
    throw new UsageError('--summary is a terminal view. For JSON with the summary alone, use --top 0');
  if (format !== 'terminal' && format !== 'json' && flags.showGodObjects)
    throw new UsageError(
      '--show-god-objects is for the terminal view and JSON. The HTML page always shows god objects',
    );
  return format;
}

async function openPage(file: string): Promise<void> {
  const { BROWSER = '' } = process.env;
  const opener = BROWSER || (OPENERS[process.platform] ?? 'xdg-open');
  const child = spawn(opener, [pathToFileURL(resolve(file)).href], { stdio: 'ignore', detached: true });
  await once(child, 'spawn').catch(() =>
    warn([`Cannot start ${opener}, so open the page yourself. $BROWSER names another program`]),
  );
}

export async function writeReport(
  report: Report,
  flags: ViewFlags,
  view: TerminalOptions,
  options: AnalyzeOptions,
): Promise<void> {
  const renderers = {
    ...commonRenderers(report, options),
    html: () => renderHtml(report, { source: flags.source }),
    dot: () => renderDot(report),
    terminal: () => [renderTerminal(report, { ...view, summary: flags.summary, godObjects: flags.showGodObjects })],
  };
  const chunks = await renderers[reportFormatOf(flags)]();
  if (!flags.open) return writeOutput(chunks, flags.output);
  const file = flags.output ?? join(mkdtempSync(join(tmpdir(), 'debtmap-')), 'report.html');
  await writeOutput(chunks, file);
  if (!flags.quiet) process.stderr.write(`Wrote ${printable(file)}\n`);
  await openPage(file);
}
