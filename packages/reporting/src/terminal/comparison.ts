import type { Comparison } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { headlineOf, healthRowsOf, sectionsOf } from '../comparison-outline.js';
import { Screen, type TerminalOptions } from './screen.js';

const TREND_COLORS = { Improving: 'green', Stable: 'bold', Regressing: 'red' } as const;

/** The terminal text for what `compare` gives. */
export function renderComparison(comparison: Comparison, options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const { colors } = screen;
  screen.write(
    `${colors.bold('Technical debt')}: ${colors[TREND_COLORS[comparison.summary.overall_debt_trend]](headlineOf(comparison))}`,
  );
  screen.write();
  for (const [label = '', ...cells] of [['', 'Before', 'After', 'Change'], ...healthRowsOf(comparison)])
    screen.verbatim(String(label).padEnd(16) + cells.map((cell) => String(cell).padStart(11)).join(''));
  for (const { heading, isBad, lines } of sectionsOf(comparison))
    screen.list(colors[isBad ? 'red' : 'green'](heading), lines, ({ location, text }) =>
      screen.write(`${printable(location)}  ${colors.dim(printable(text))}`, 2, 2),
    );
  return screen.toString();
}
