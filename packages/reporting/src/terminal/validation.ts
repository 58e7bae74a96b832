import type { LimitResult, Validation } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { subjectOf } from '../item-wording.js';
import { cannotJudge, describeGap, describeObstacle } from '../unseen.js';
import { Screen, type TerminalOptions } from './screen.js';
import { writeUnparsed } from './unparsed.js';

const LABELS: Record<LimitResult['name'], string> = {
  max_debt_density: 'Debt density',
  max_total_debt_score: 'Total score',
  max_debt_items: 'Items',
  max_critical: 'Critical items',
  max_complexity: 'Cyclomatic complexity',
  max_cognitive: 'Cognitive complexity',
  max_average_complexity: 'Average complexity',
  max_high_complexity_count: 'Complex functions',
  max_dead_code: 'Sure dead code',
  min_coverage_percentage: 'Coverage, %',
};

function writeLimit(screen: Screen, result: LimitResult, held: string): void {
  const { name, value, value_in_edition: judged, limit, passed, offenders } = result;
  const { dim, red } = screen.colors;
  const bound = `${name.startsWith('min_') ? 'at least' : 'at most'} ${limit}`;
  const inAll = judged === undefined ? '' : `; ${value} with newer rules`;
  screen.verbatim(
    `${passed ? held : red('FAIL')}  ${LABELS[name].padEnd(22)}${String(judged ?? value).padStart(9)}  ${dim(bound + inAll)}`,
  );
  for (const { file, line, function: qualified_name, value: own } of offenders.slice(
    0,
    screen.options.verbose ? undefined : 5,
  ))
    screen.write(`${own}  ${printable(subjectOf({ file, qualified_name }))}  ${screen.location(file, line)}`, 8, 2);
}

/** The terminal text for what `validate` gives. */
export function renderValidation(result: Validation, options: TerminalOptions = {}): string {
  const { passed, limits } = result;
  const screen = new Screen(options);
  const { bold, green, red } = screen.colors;
  // A limit that the readable files keep may be broken by the others.
  const held = cannotJudge(result) ? '?   ' : green('pass');
  for (const limit of limits) writeLimit(screen, limit, held);
  const broken = limits.filter((limit) => !limit.passed).length;
  writeUnparsed(screen, result);
  screen.write();
  if (cannotJudge(result)) screen.write(`${bold(red('Cannot judge'))}: ${describeObstacle(result)}`);
  if (broken > 0) screen.write(`${bold(red('Failed'))}: ${broken} of ${limits.length} limits`);
  if (passed) screen.write(bold(green('Passed')) + describeGap(result));
  return screen.toString();
}
