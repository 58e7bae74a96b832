import type { DebtItem, Filters, Finding, ScoreFactor } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { scoreText } from '../figures.js';
import { describeCoverage, matchingFindingsOf, nameOf, stepsOf, termOf } from '../item-wording.js';
import { writeGodObjects } from './god-objects.js';
import { writeContexts } from './history.js';
import type { Screen } from './screen.js';

/** Keeps the end, which is the most specific part of a qualified name. */
const shorten = (name: string, room: number): string =>
  name.length > Math.max(room, 12) ? `...${name.slice(3 - Math.max(room, 12))}` : name;

export function writeFinding(screen: Screen, { line, severity, rule, message }: Finding, indent: number): void {
  screen.write(screen.colors.dim(`line ${line}, ${severity} ${printable(rule)}: ${printable(message)}`), indent, 2);
}

const OTHERS_SHOWN = 2;

/** Beside a complexity finding or a god object, these say nothing new. */
const IMPLIED_BY_COMPLEXITY = new Set(['deep-nesting', 'long-function', 'long-file']);

/** The findings that the item's reason does not already give. Where the list is filtered, those that matched. */
function othersOf(item: DebtItem, filters: Filters): Finding[] {
  const { findings, debt_type, recommendation } = item;
  const isSaid = (finding: Finding): boolean =>
    finding === findings[0] && (!filters.min_severity || recommendation.why.includes(finding.message));
  const isImplied = ({ rule }: Finding): boolean =>
    !!(debt_type.ComplexityHotspot ?? debt_type.GodObject) && IMPLIED_BY_COMPLEXITY.has(rule);
  const wanted = matchingFindingsOf(item, filters) ?? findings.filter((finding) => !isImplied(finding));
  return wanted.filter((finding) => !isSaid(finding));
}

function writeOthers(screen: Screen, others: Finding[], indent: number): void {
  const shown = others.length > OTHERS_SHOWN + 1 ? others.slice(0, OTHERS_SHOWN) : others;
  for (const finding of shown) writeFinding(screen, finding, indent);
  if (shown.length < others.length)
    screen.write(screen.colors.dim(`and ${others.length - shown.length} more findings`), indent);
}

function writeAdvice(screen: Screen, item: DebtItem, indent: number): void {
  const { dim } = screen.colors;
  const { function_role, purity_analysis: purity, complexity_pattern, estimated_effort_hours, context } = item;
  stepsOf(item).forEach((step, index) => screen.write(`${index + 1}) ${printable(step)}`, indent + 2, 3));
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
    score_factors.filter(({ kind }) => kind === wanted).map((each) => `${termOf(each)} (${printable(each.reason)})`);
  const [sum, multipliers] = [terms('points').join(' ').replace(/^\+ /, ''), terms('multiplier')];
  const formula = multipliers.length > 0 ? `[${sum}] ${multipliers.join(' ')}` : sum;
  screen.write(dim(`score ${score} = ${formula}`), indent, 2);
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
    screen.write(
      dim([printable(recommendation.why), describeCoverage(item) ?? []].flat().join(screen.separator)),
      indent,
    );
    screen.write(`${green(screen.arrow)} ${printable(recommendation.action)}`, indent, screen.arrow.length + 1);
    if (screen.options.godObjects) writeGodObjects(screen, item, indent);
    if (screen.options.verbose) writeAdvice(screen, item, indent);
    if (screen.options.verbose) writeContexts(screen, item, indent);
    if (screen.options.verbose) writeDetails(screen, item, indent);
    else writeOthers(screen, othersOf(item, filters), indent);
  });
}
