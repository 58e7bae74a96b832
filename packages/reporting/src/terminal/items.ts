import type { DebtItem } from '@debtmap/model';
import { printable } from '../printable.js';
import type { Screen } from './screen.js';

export const nameOf = ({ location, debt_type }: DebtItem): string =>
  printable(location.qualified_name ?? (debt_type.DeadCode ? 'dead code' : 'top-level code'));

/** Rounded down, so that the figure shown never lies in a higher band than the item. */
export const shownScore = ({ score }: DebtItem): string =>
  score < 10 ? (Math.floor(score * 10) / 10).toFixed(1) : String(Math.floor(score));

/** Keeps the end, which is the most specific part of a qualified name. */
const shorten = (name: string, room: number): string =>
  name.length > Math.max(room, 12) ? `...${name.slice(3 - Math.max(room, 12))}` : name;

function writeDetails(screen: Screen, { id, metrics, score, score_factors, findings }: DebtItem, indent: number): void {
  const { dim } = screen.colors;
  for (const { severity, rule, message } of findings)
    screen.write(dim(`${severity} ${rule}: ${printable(message)}`), indent, 2);
  const factors = score_factors.map(
    ({ kind, value, reason }) => `${kind === 'points' ? '+' : 'x'} ${value} (${reason})`,
  );
  screen.write(dim(`score ${score} = ${factors.join(' ').replace(/^\+ /, '')}`), indent, 2);
  const { nesting_depth, length, parameter_count, est_branches } = metrics;
  const figures = `nesting=${nesting_depth} length=${length} parameters=${parameter_count} est_branches=${est_branches}`;
  screen.write(dim(`${figures} id=${id}`), indent, 2);
}

/** Three lines an item: where it is, why it ranks, what to do. */
export function writeItems(screen: Screen, items: DebtItem[]): void {
  const { bold, dim, green } = screen.colors;
  const rankWidth = String(items.length).length;
  const indent = rankWidth + 2;
  items.forEach((item, index) => {
    const { priority, location, recommendation, code_context } = item;
    const rank = `${String(index + 1).padStart(rankWidth)}.`;
    const badge = `${shownScore(item)} ${priority}`;

    const tag = code_context === 'production' ? '' : ` (${code_context})`;
    const name = shorten(nameOf(item), screen.width - `${rank} ${badge}  ${tag}`.length);
    const place = screen.location(
      location.file,
      item.debt_type.DeadCode ? (item.findings.find(({ confidence }) => confidence)?.line ?? 1) : location.line,
    );
    const fits = [rank, badge, name + tag, place].join('  ').length <= screen.width;
    const title = `${screen.priority(priority, bold(badge))}  ${bold(name)}${dim(tag)}`;
    screen.verbatim(`${dim(rank)} ${title}${fits ? `  ${place}` : ''}`);
    if (!fits) screen.verbatim(`${' '.repeat(indent)}${place}`);
    screen.write(dim(printable(recommendation.why)), indent);
    screen.write(`${green(screen.arrow)} ${printable(recommendation.action)}`, indent, screen.arrow.length + 1);
    if (screen.options.verbose) writeDetails(screen, item, indent);
  });
}
