import type { Diagnostic, TerminalOptions } from '@debtmap/core';
import { printable } from '@debtmap/support';

const SHOWN_BY_DEFAULT = 5;
const ALWAYS_SHOWN = new Set<Diagnostic['kind']>(['config_warning', 'coverage_warning', 'history_warning']);

const IMPORTS_SHOWN_BY_DEFAULT = 3;

/** Files that could not be analyzed come first. Unresolved imports only fill the room that they leave, each name once. */
function firstFew(aboutFiles: Diagnostic[]): Diagnostic[] {
  const imports = new Map<string, Diagnostic>();
  for (const each of aboutFiles)
    if (each.kind === 'unresolved_import' && !imports.has(each.message)) imports.set(each.message, each);
  return [
    ...aboutFiles.filter(({ kind }) => kind !== 'unresolved_import'),
    ...[...imports.values()].slice(0, IMPORTS_SHOWN_BY_DEFAULT),
  ].slice(0, SHOWN_BY_DEFAULT);
}

/** One warning a line. Warnings about the config, coverage and history are always shown, and those about files only up to a few. */
export function renderDiagnostics(diagnostics: Diagnostic[], options: TerminalOptions = {}): string {
  const aboutFiles = diagnostics.filter(({ kind }) => !ALWAYS_SHOWN.has(kind));
  const shown = options.verbose ? aboutFiles : firstFew(aboutFiles);
  const lines = [...diagnostics.filter(({ kind }) => ALWAYS_SHOWN.has(kind)), ...shown].map(
    ({ file, line, message }) => {
      const place = file && `${options.displayPath?.(file) ?? file}${line ? `:${line}` : ''}: `;
      return `warning: ${printable(place + message)}\n`;
    },
  );
  const hidden = aboutFiles.length - shown.length;
  return lines.join('') + (hidden > 0 ? `warning: and ${hidden} more; -v lists them all\n` : '');
}
