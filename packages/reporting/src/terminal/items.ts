import type { DebtItem, Filters, Finding, ScoreFactor } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { scoreText } from '../wording.js';
import { percent } from './coverage.js';
import { writeGodObjects } from './god-objects.js';
import { describeActivity, writeContexts } from './history.js';
import type { Screen } from './screen.js';

export const nameOf = ({ location, debt_type, god_objects: [god] = [] }: DebtItem): string =>
  printable(
    location.qualified_name ??
      (debt_type.ComplexityHotspot
        ? 'top-level code'
        : debt_type.GodObject && god?.detection_type === 'GodClass'
          ? `class ${god.name}`
          : 'file'),
  );

/** Keeps the end, which is the most specific part of a qualified name. */
const shorten = (name: string, room: number): string =>
  name.length > Math.max(room, 12) ? `...${name.slice(3 - Math.max(room, 12))}` : name;

export function writeFinding(screen: Screen, { line, severity, rule, message }: Finding, indent: number): void {
  screen.write(screen.colors.dim(`line ${line}, ${severity} ${printable(rule)}: ${printable(message)}`), indent, 2);
}

const OTHERS_SHOWN = 2;

/** Beside a complexity finding or a god object, these say nothing new. */
const IMPLIED_BY_COMPLEXITY = new Set(['deep-nesting', 'long-function', 'long-file']);

/** The findings after the weightiest. Where the list is filtered by kind, those of that kind. */
function writeOthers(
  screen: Screen,
  { findings, debt_type }: DebtItem,
  { categories, debt_types }: Filters,
  indent: number,
): void {
  const isWanted = (finding: Finding): boolean =>
    (!categories && !debt_types) ||
    !!categories?.includes(finding.category) ||
    !!debt_types?.includes(finding.debt_type);
  const others = findings
    .slice(1)
    .filter(
      (finding) =>
        isWanted(finding) &&
        !(
          (debt_type.ComplexityHotspot ?? debt_type.GodObject) &&
          !categories &&
          !debt_types &&
          IMPLIED_BY_COMPLEXITY.has(finding.rule)
        ),
    );
  const shown = others.length > OTHERS_SHOWN + 1 ? others.slice(0, OTHERS_SHOWN) : others;
  for (const finding of shown) writeFinding(screen, finding, indent);
  if (shown.length < others.length)
    screen.write(screen.colors.dim(`and ${others.length - shown.length} more findings`), indent);
}

function writeAdvice(screen: Screen, item: DebtItem, indent: number): void {
  const { dim } = screen.colors;
  const {
    recommendation,
    function_role,
    purity_analysis: purity,
    complexity_pattern,
    estimated_effort_hours,
    context,
  } = item;
  const steps = recommendation.implementation_steps.filter((step) => step !== recommendation.action);
  steps.forEach((step, index) => screen.write(`${index + 1}) ${printable(step)}`, indent + 2, 3));
  const traits = [
    function_role,
    complexity_pattern,
    purity && `${purity.level} (${printable(purity.detail)})`,
    `about ${estimated_effort_hours} h`,
    `${context.total_lines} lines to read`,
  ];
  screen.write(dim(traits.filter(Boolean).join(', ')), indent, 2);
}

function writeDetails(screen: Screen, { id, metrics, score, score_factors, findings }: DebtItem, indent: number): void {
  const { dim } = screen.colors;
  for (const finding of findings) writeFinding(screen, finding, indent);
  const terms = (wanted: ScoreFactor['kind']): string[] =>
    score_factors
      .filter(({ kind }) => kind === wanted)
      .map(
        ({ kind, value, reason }) =>
          `${kind === 'multiplier' ? 'x' : value < 0 ? '-' : '+'} ${Math.abs(value)} (${printable(reason)})`,
      );
  const [sum, multipliers] = [terms('points').join(' ').replace(/^\+ /, ''), terms('multiplier')];
  screen.write(
    dim(`score ${score} = ${multipliers.length > 0 ? `[${sum}] ${multipliers.join(' ')}` : sum}`),
    indent,
    2,
  );
  const { nesting_depth, length, parameter_count, est_branches } = metrics;
  const figures = `nesting=${nesting_depth} length=${length} parameters=${parameter_count} est_branches=${est_branches}`;
  screen.write(dim(`${figures} id=${printable(id)}`), indent, 2);
}

/** Three lines an item: where it is, why it ranks, what to do. Its other findings follow. */
export function writeItems(screen: Screen, items: DebtItem[], filters: Filters): void {
  const { bold, dim, green } = screen.colors;
  const rankWidth = String(items.length).length;
  const indent = rankWidth + 2;
  items.forEach((item, index) => {
    const { priority, location, recommendation, code_context } = item;
    const rank = `${String(index + 1).padStart(rankWidth)}.`;
    const badge = `${scoreText(item.score)} ${priority}`;

    const tag = code_context === 'production' ? '' : ` (${code_context})`;
    const name = shorten(nameOf(item), screen.width - `${rank} ${badge}  ${tag}`.length);
    const place = screen.location(location.file, item.findings[0]?.line ?? location.line);
    const fits = [rank, badge, name + tag, place].join('  ').length <= screen.width;
    const title = `${screen.priority(priority, bold(badge))}  ${bold(name)}${dim(tag)}`;
    screen.verbatim(`${dim(rank)} ${title}${fits ? `  ${place}` : ''}`);
    if (!fits) screen.verbatim(`${' '.repeat(indent)}${place}`);
    const { coverage } = item.metrics;
    const activity = describeActivity(item);
    const tested =
      coverage === undefined || item.debt_type.TestingGap || code_context !== 'production'
        ? ''
        : `${screen.separator}${percent(coverage)} covered`;
    screen.write(dim(printable(recommendation.why) + tested + (activity ? screen.separator + activity : '')), indent);
    screen.write(`${green(screen.arrow)} ${printable(recommendation.action)}`, indent, screen.arrow.length + 1);
    if (screen.options.godObjects) writeGodObjects(screen, item, indent);
    if (screen.options.verbose) writeAdvice(screen, item, indent);
    if (screen.options.verbose) writeContexts(screen, item, indent);
    if (screen.options.verbose) writeDetails(screen, item, indent);
    else writeOthers(screen, item, filters, indent);
  });
}
