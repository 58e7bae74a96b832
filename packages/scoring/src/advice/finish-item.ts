import type { DebtItem, Detection, FunctionDetails, GodObject, Range, ReadingContext } from '@debtmap/model/internal';
import { asFunction, round } from '../factors.js';
import type { Ranked } from '../items.js';
import { planForFunction, type Plan } from './plans.js';
import { reasonsForRank } from './rank-reasons.js';
import { planForGodObject } from './split-plan.js';
import { planForGap, type TestingContext } from './untested.js';

type Reading = Omit<ReadingContext, 'total_lines'>;

interface Extras {
  details?: FunctionDetails;
  reading?: Reading;
  testing?: TestingContext;
  gods?: Map<Detection, GodObject>;
}

const PRIORITY_TITLES = { critical: 'Critical', high: 'High', medium: 'Medium', low: 'Low' } as const;
const MAX_OTHER_STEPS = 5;
const MAX_RELATED = 5;
const HOURS = { critical: 1, high: 0.5, medium: 0.5, low: 0.25 };

function plainPlan({ finding, figures, recommendation }: Detection, { unit }: Ranked): Plan {
  const lines = figures.lines ?? figures.duplicated_lines ?? 0;
  const size =
    finding.debt_type === 'ComplexityHotspot'
      ? unit.cognitive / 20
      : (figures.methods ?? 0) / 10 + (figures.duplicated_lines ?? 0) / 60;
  const { action } = recommendation;
  return {
    action,
    steps: [action],
    complexity: 0,
    lines,
    share: finding.debt_type === 'ComplexityHotspot' || finding.debt_type === 'GodObject' ? 0 : 1,
    hours: HOURS[finding.severity] + size,
  };
}

/** Without the work of planning the fix. */
export const roughHoursOf = (ranked: Ranked): number =>
  ranked.detections[0] ? plainPlan(ranked.detections[0], ranked).hours : 0;

function contextOf({ item: { location, findings } }: Ranked, reading: Reading | undefined): ReadingContext {
  const whole: Range = { file: location.file, start_line: location.line, end_line: location.end_line };
  const { primary = whole, related = [], completeness_confidence = 1 } = reading ?? {};
  const elsewhere = findings
    .flatMap(({ rule, related: places = [] }) =>
      places.map(({ file, line, end_line = line }) => ({
        range: { file, start_line: line, end_line },
        relationship: 'same_finding' as const,
        reason: `It is part of the same ${rule} finding`,
      })),
    )
    .slice(0, MAX_RELATED);
  const all = [...related, ...elsewhere];
  const total = [primary, ...all.map(({ range }) => range)].reduce(
    (lines, range) => lines + range.end_line - range.start_line + 1,
    0,
  );
  return { primary, related: all, total_lines: total, completeness_confidence };
}

/** Adds what is worked out only for an item that is shown: the advice, its impact and effort, and what to read. */
export function finishItem(ranked: Ranked, { details, reading, testing, gods = new Map() }: Extras = {}): DebtItem {
  const { item, unit, detections } = ranked;
  const planFor = (detection: Detection): Plan => {
    const fn = asFunction(unit);
    if (testing && fn?.coverage && detection.finding.debt_type === 'TestingGap')
      return planForGap(fn, fn.coverage, testing);
    const god = gods.get(detection);
    const specific = god
      ? planForGodObject(god)
      : details && detection.finding.debt_type === 'ComplexityHotspot' && planForFunction(unit, details);
    return specific
      ? { ...specific, steps: specific.steps.length > 0 ? specific.steps : [specific.action] }
      : plainPlan(detection, ranked);
  };
  const decisive = detections.find(({ isDecisive }) => isDecisive);
  // Where the code has no better shape to take, the tests that it lacks are the thing to do.
  const gap = detections.find(({ finding }) => finding.debt_type === 'TestingGap');
  const isBestTested =
    gap && detections[0]?.finding.debt_type === 'ComplexityHotspot' && planFor(detections[0]).complexity === 0;
  const [main, ...others] = decisive ? [decisive] : isBestTested ? new Set([gap, ...detections]) : detections;
  if (!main) throw new RangeError('An item has at least one finding');
  const plan = planFor(main);
  const rest = others
    .filter(({ finding }) => !/^(?:deep-nesting|long-function|long-file)$/.test(finding.rule))
    .slice(0, MAX_OTHER_STEPS);
  const further = rest.map((detection) => ({ line: detection.finding.line, ...planFor(detection) }));
  const isOwnPart = (name: string): boolean =>
    name === (main.finding.debt_type === 'DeadCode' ? 'dead_code' : 'findings');
  const points = item.score_factors.filter(({ kind }) => kind === 'points');
  const whole = points.reduce((total, { value }) => total + value, 0);
  // Fixing a small finding takes away its own points, and leaves those for the function's complexity.
  const share =
    plan.share === 1 && !decisive && !gods.has(main)
      ? (points.find(({ name }) => isOwnPart(name))?.value ?? 0) / (whole || 1)
      : plan.share;
  return {
    ...item,
    ...details,
    ...(gods.size > 0 && { god_objects: [...gods.values()] }),
    recommendation: {
      action: plan.action,
      why: [(decisive ?? detections[0] ?? main).recommendation.why, ...reasonsForRank(item)].join('; '),
      priority: PRIORITY_TITLES[item.priority],
      implementation_steps: [...plan.steps, ...further.map(({ line, action }) => `Line ${line}: ${action}`)],
    },
    impact: {
      complexity_reduction: decisive ? unit.cognitive : plan.complexity,
      lines_reduction: plan.lines,
      ...(testing && { coverage_improvement: round(1 - (unit.coverage?.share ?? 0)) }),
      risk_reduction: round(item.base_score * share),
    },
    estimated_effort_hours: Math.ceil([plan, ...further].reduce((total, { hours }) => total + hours, 0) * 4) / 4,
    context: contextOf(ranked, reading),
  };
}
