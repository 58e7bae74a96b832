import type { Backtest } from '@debtmap/model';
import { amount, number, roundedPercent } from '../figures.js';
import { Screen, type TerminalOptions } from './screen.js';

const COLUMNS = ['In top 5%', 'In top 20%', 'First 20 hit', 'Their lines'];

function verdictOn({ fixes, has_enough_fixes, margin, rankings: [own, ...others] }: Backtest): string {
  if (!has_enough_fixes || !own)
    return `There are too few fixes to tell: with ${number(fixes)}, any difference here may be chance. A larger --days may find more.`;
  const compared = others.map(({ ranking, hit_at_20 }) => {
    const lead = own.hit_at_20 - hit_at_20;
    return `${Math.abs(lead) <= margin ? 'level with' : lead > 0 ? 'ahead of' : 'behind'} ${ranking}`;
  });
  return `In the top 20%, give or take ${Math.round(margin * 100)} points, debtmap is ${compared.join(', ')}.`;
}

/** The text of `debtmap backtest`. */
export function renderBacktest(result: Backtest, options: TerminalOptions): string {
  const screen = new Screen(options);
  const { bold, dim } = screen.colors;
  const { cut, head, fixes, functions, lines, rankings } = result;
  const title = `Ranked as of ${cut.date.slice(0, 10)} (${cut.commit.slice(0, 9)})`;
  screen.write(`${bold(title)}${screen.separator}${amount(functions, 'function')}, ${amount(lines, 'line')}`);
  screen.write(`${amount(fixes, 'bug fix', 'bug fixes')} landed in that code up to ${head.date.slice(0, 10)}`);
  screen.write();
  if (fixes > 0) {
    const row = (name: string, cells: string[]): string =>
      name.padEnd(14) + cells.map((cell) => cell.padStart(14)).join('');
    screen.verbatim(dim(row('Ranking', COLUMNS)));
    for (const { ranking, hit_at_5, hit_at_20, precision_at_20, lines_at_20 } of rankings) {
      const text = row(ranking, [...[hit_at_5, hit_at_20, precision_at_20].map(roundedPercent), number(lines_at_20)]);
      screen.verbatim(ranking === 'debtmap' ? bold(text) : text);
    }
    screen.write();
    screen.write(
      dim('"In top 5%" is the share of the fixes that touched the first functions of the list, up to 5% of all lines.'),
    );
  }
  screen.write(verdictOn(result));
  return screen.toString();
}
