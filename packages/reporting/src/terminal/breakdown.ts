import type { Breakdown, DebtItem, Increment } from '@debtmap/model';
import { groupBy, printable } from '@debtmap/support';
import { amount, scoreText } from '../figures.js';
import { refactorCommandFor, stepsOf, subjectOf, termOf } from '../item-wording.js';
import { writeDiff } from './diff.js';
import { writeProfiles } from './god-objects.js';
import { writeContexts } from './history.js';
import { writeLeftOut } from './refactoring.js';
import { Screen, type TerminalOptions } from './screen.js';

const MARGIN = 14;

const lineOf = ({ line }: { line: number }): number => line;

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
  const [increments, findings] = [groupBy(source.increments, lineOf), groupBy(item?.findings ?? [], lineOf)];
  const uncovered = new Set(metrics.uncovered_lines);
  const lastLine = source.excerpts.reduce((last, { line, lines }) => Math.max(last, line + lines.length), 0);
  const width = String(lastLine).length;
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
  const { action } = item.recommendation;
  screen.write();
  screen.write(`${screen.colors.bold('What to do')} (about ${item.estimated_effort_hours} h)`);
  screen.write(`${screen.colors.green(screen.arrow)} ${printable(action)}`, 2, screen.arrow.length + 1);
  stepsOf(item).forEach((step, index) => screen.write(`${index + 1}) ${printable(step)}`, 4, 3));
  screen.list('What to read', item.context.related, ({ range, reason }) =>
    screen.write(`${screen.location(range.file, range.start_line)}  ${screen.colors.dim(printable(reason))}`, 2, 2),
  );
}

function writeRewrite(screen: Screen, { rewrite, location: { file, line }, metrics }: DebtItem): void {
  if (!rewrite) return;
  const { diff, hardest_after, reason = '', left_out = [] } = rewrite;
  const change = `cognitive ${metrics.cognitive_complexity} ${screen.arrow} ${hardest_after ?? ''}`;
  screen.write();
  screen.write(diff ? `${screen.colors.bold('The diff')} (${change})` : printable(`There is no diff. ${reason}.`));
  writeLeftOut(screen, left_out);
  if (!diff) return;
  writeDiff(screen, diff.replaceAll('\t', '    '));
  screen.write();
  screen.write(printable(`To apply it: ${refactorCommandFor(screen.options.displayPath?.(file) ?? file, line)}`));
}

/** The source with each increment in the margin, the score factor by factor, and the advice. */
export function renderBreakdown(breakdown: Breakdown, options: TerminalOptions): string {
  const screen = new Screen(options);
  const { bold, dim } = screen.colors;
  const { id, location, score, base_score, score_factors, metrics, item, profiles = [] } = breakdown;
  const [profile] = profiles;
  if (profile) {
    writeProfiles(screen, profiles, item);
    // The rest is about the file's own findings.
    if (!item?.findings.some(({ line }) => profile.line <= line && line <= profile.end_line)) return screen.toString();
    screen.write();
  }
  const badge = item ? screen.priority(item.priority, bold(`${scoreText(score)} ${item.priority}`)) : 'no finding';
  const name = bold(printable(subjectOf(location)));
  screen.write(`${name}  ${screen.location(location.file, location.line)}  ${badge}  ${dim(id)}`, 0, 2);
  if (location.function !== null)
    screen.write(
      [
        `cognitive ${metrics.cognitive_complexity}`,
        `cyclomatic ${metrics.cyclomatic_complexity}`,
        `nesting ${metrics.nesting_depth}`,
        amount(metrics.length, 'line'),
      ].join(screen.separator),
    );
  writeSource(screen, breakdown);
  screen.write();
  screen.write(`${bold(`Score ${score}`)}${item ? '' : ', if it had a finding'} (base score ${base_score})`);
  for (const factor of score_factors)
    screen.write(
      `${termOf(factor).padEnd(9)} ${printable(factor.name).padEnd(13)} ${dim(printable(factor.reason))}`,
      2,
      24,
    );
  if (!item) return screen.toString();
  writeContexts(screen, item, 2);
  writeAdvice(screen, item);
  writeRewrite(screen, item);
  return screen.toString();
}
