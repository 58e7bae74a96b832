// Absolute limits on a whole project.
import { PRIORITY_FLOORS, type Config, type DeadCode, type LimitResult, type Summary } from '@debtmap/model/internal';
import type { InspectedCode } from './changes/list-entries.js';
import { round, sumOf } from './factors.js';
import type { Ranked } from './items.js';

type Limits = Omit<Config['thresholds']['validation'], 'edition'>;
type Offender = LimitResult['offenders'][number];

const MAX_OFFENDERS = 10;

interface Measured extends InspectedCode {
  summary: Summary;
  items: Ranked[];
  deadCode: DeadCode[];
}

type Measure = (limit: number) => [value: number, offenders: Offender[]];

function measuresOf({
  summary,
  items,
  deadCode,
  files,
  detections,
  suppressed,
}: Measured): Record<keyof Limits, Measure> {
  const functions = files.flatMap(({ path, functions: all }) =>
    all.filter(({ context }) => context === 'production').map((unit) => ({ path, unit })),
  );
  const by = (key: 'cyclomatic' | 'cognitive', among: typeof functions): Offender[] =>
    among.map(({ path, unit }) => ({ file: path, line: unit.line, function: unit.qualifiedName, value: unit[key] }));
  const highest =
    (key: 'cyclomatic' | 'cognitive'): Measure =>
    (limit) => {
      const all = by(
        key,
        functions.filter(({ unit }) => !suppressed.get(unit)?.includes('complexity')),
      );
      return [all.reduce((most, { value }) => Math.max(most, value), 0), all.filter(({ value }) => value > limit)];
    };
  const countOf = (offenders: Offender[]): ReturnType<Measure> => [offenders.length, offenders];
  const scored = items.map(({ item: { location, base_score } }) => ({
    file: location.file,
    line: location.line,
    function: location.qualified_name,
    value: base_score,
  }));
  const { covered = 0, measured = 0 } = summary.coverage ?? {};
  return {
    max_debt_density: () => [summary.debt_density, scored],
    max_total_debt_score: () => [summary.total_debt_score, scored],
    max_debt_items: () => countOf(scored),
    max_critical: () => countOf(scored.filter(({ value }) => value >= PRIORITY_FLOORS.critical)),
    max_complexity: highest('cyclomatic'),
    max_cognitive: highest('cognitive'),
    max_average_complexity: () => [
      round(sumOf(functions.map(({ unit }) => unit.cyclomatic)) / Math.max(functions.length, 1)),
      by('cyclomatic', functions),
    ],
    max_high_complexity_count: () =>
      countOf(
        by(
          'cognitive',
          functions.filter(({ unit }) => detections.get(unit)?.some(({ finding }) => finding.rule === 'complexity')),
        ),
      ),
    max_dead_code: () =>
      countOf(
        deadCode
          .filter(({ level, part_of }) => level === 'high' && part_of === undefined)
          .map(({ file, line, qualified_name, lines }) => ({ file, line, function: qualified_name, value: lines })),
      ),
    // Rounded down, so that 79.999% does not pass for 80.
    min_coverage_percentage: () => [Math.floor((covered * 10_000) / Math.max(measured, 1)) / 100, []],
  };
}

export function checkLimits(project: Measured, limits: Limits): LimitResult[] {
  return (Object.entries(measuresOf(project)) as [keyof Limits, Measure][]).flatMap(([name, measure]) => {
    const limit = limits[name];
    if (limit === undefined) return [];
    const [value, offenders] = measure(limit);
    const passed = name.startsWith('min_') ? value >= limit : value <= limit;
    const worst = passed ? [] : offenders.toSorted((left, right) => right.value - left.value).slice(0, MAX_OFFENDERS);
    return { name, limit, value, passed, offenders: worst };
  });
}
