import type { Breakdown, DebtItem, Increment } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { counted, scoreText, subjectOf } from '../wording.js';
import { writeGodObjects } from './god-objects.js';
import { writeContexts } from './history.js';
import { writeList } from './lists.js';
import { Screen, type TerminalOptions } from './screen.js';

const MARGIN = 14;

function byLine<Entry extends { line: number }>(entries: Entry[]): Map<number, Entry[]> {
  const lines = new Map<number, Entry[]>();
  for (const entry of entries) if (!lines.get(entry.line)?.push(entry)) lines.set(entry.line, [entry]);
  return lines;
}

function marginOf(screen: Screen, increments: Increment[] = []): string {
  const cost = increments.reduce((total, { cognitive }) => total + cognitive, 0);
  const reasons = [...new Set(increments.map(({ reason }) => reason))].join(' ');
  const text = printable(reasons && `+${cost} ${reasons}`)
    .slice(0, MARGIN)
    .padEnd(MARGIN);
  return screen.colors[cost >= 4 ? 'red' : cost > 0 ? 'yellow' : 'dim'](text);
}

function writeSource(screen: Screen, { source, metrics, item }: Breakdown): void {
  const { dim, cyan } = screen.colors;
  const [increments, findings] = [byLine(source.increments), byLine(item?.findings ?? [])];
  const uncovered = new Set(metrics.uncovered_lines);
  const width = String(
    source.excerpts.reduce((last, { line, lines }) => Math.max(last, line + lines.length), 0),
  ).length;
  const bar = dim(screen.options.plain ? '|' : '│');
  for (const excerpt of source.excerpts) {
    screen.write();
    excerpt.lines.forEach((text, index) => {
      const line = excerpt.line + index;
      const edge = uncovered.has(line) ? cyan('!') : bar;
      screen.verbatim(
        `${marginOf(screen, increments.get(line))} ${dim(String(line).padStart(width))} ${edge} ${printable(text.replaceAll('\t', '    '))}`.trimEnd(),
      );
      for (const { severity, rule, message } of findings.get(line) ?? [])
        screen.write(screen.priority(severity, printable(`^ ${severity} ${rule}: ${message}`)), MARGIN + width + 4, 2);
    });
  }
  const legend = [
    source.increments.length > 0 && '+N is cognitive complexity, which grows with nesting, and +0 only adds a path.',
    uncovered.size > 0 && '! marks lines that no test ran.',
  ];
  if (legend.some(Boolean)) screen.write(dim(legend.filter(Boolean).join(' ')));
}

function writeAdvice(screen: Screen, item: DebtItem): void {
  const { action, implementation_steps } = item.recommendation;
  screen.write();
  screen.write(`${screen.colors.bold('What to do')} (about ${item.estimated_effort_hours} h)`);
  screen.write(`${screen.colors.green(screen.arrow)} ${printable(action)}`, 2, screen.arrow.length + 1);
  implementation_steps
    .filter((step) => step !== action)
    .forEach((step, index) => screen.write(`${index + 1}) ${printable(step)}`, 4, 3));
  writeGodObjects(screen, item, 2);
  writeList(screen, 'What to read', item.context.related, ({ range, reason }) =>
    screen.write(`${screen.location(range.file, range.start_line)}  ${screen.colors.dim(printable(reason))}`, 2, 2),
  );
}

/** The source with each increment in the margin, the score factor by factor, and the advice. */
export function renderBreakdown(breakdown: Breakdown, options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const { bold, dim } = screen.colors;
  const { id, location, score, base_score, score_factors, metrics, item } = breakdown;
  const badge = item ? screen.priority(item.priority, bold(`${scoreText(score)} ${item.priority}`)) : 'no finding';
  screen.write(
    `${bold(printable(subjectOf(location)))}  ${screen.location(location.file, location.line)}  ${badge}  ${dim(id)}`,
    0,
    2,
  );
  if (location.function !== null)
    screen.write(
      [
        `cognitive ${metrics.cognitive_complexity}`,
        `cyclomatic ${metrics.cyclomatic_complexity}`,
        `nesting ${metrics.nesting_depth}`,
        counted(metrics.length, 'line'),
      ].join(screen.separator),
    );
  writeSource(screen, breakdown);
  screen.write();
  screen.write(`${bold(`Score ${score}`)}${item ? '' : ', if it had a finding'} (base score ${base_score})`);
  for (const { kind, name, value, reason } of score_factors) {
    const term = `${kind === 'multiplier' ? 'x' : value < 0 ? '-' : '+'} ${Math.abs(value)}`;
    screen.write(`${term.padEnd(9)} ${printable(name).padEnd(13)} ${dim(printable(reason))}`, 2, 24);
  }
  if (item) writeContexts(screen, item, 2);
  if (item) writeAdvice(screen, item);
  return screen.toString();
}
