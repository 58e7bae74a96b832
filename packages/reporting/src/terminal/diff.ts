import { printable } from '@debtmap/support';
import { Screen, type TerminalOptions } from './screen.js';

const COLORS: Partial<Record<string, 'green' | 'red' | 'cyan'>> = { '+': 'green', '-': 'red', '@': 'cyan' };

const HEADER_LINES = 2;

/** Of one file, for reading: control characters are spelled out, so it may no longer apply. */
export function writeDiff(screen: Screen, diff: string): void {
  const lines = diff.replace(/\r?\n$/, '').split(/\r?\n/);
  lines.forEach((line, index) => {
    const text = line.split('\t').map(printable).join('\t');
    const color = index < HEADER_LINES ? 'bold' : COLORS[line.charAt(0)];
    screen.verbatim(color ? screen.colors[color](text) : text);
  });
}

export function renderDiff(diff: string, options: TerminalOptions): string {
  const screen = new Screen(options);
  writeDiff(screen, diff);
  return screen.toString();
}
