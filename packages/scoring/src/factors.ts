// The points that a unit's own code earns.
import type { DebtType, FileFacts, Finding, FunctionFacts, Priority, ScoreFactor, UnitFacts } from '@debtmap/model';
import { NORMAL_WEIGHT, type Config, type Detection } from '@debtmap/model/internal';
import { dampeningOf } from './dampening.js';

export type ScoringConfig = Pick<Config, 'test_detection' | 'entropy' | 'scoring' | 'priority'>;

/** A function or file, with what the rules found in it. */
export interface FunctionFindings {
  /** Of its file. It bears on no base score. */
  path?: string;
  unit: UnitFacts;
  detections: Detection[];
  /** The rules whose findings are hidden in it. */
  suppressed?: string[];
}

/** One named reason for a score. It returns null where it has nothing to say. */
type Factor = (unit: UnitFacts, config: ScoringConfig) => ScoreFactor | null;

export const round = (value: number): number => Math.round(value * 100) / 100;

const points = (name: string, amount: number, weight: number, what: string): ScoreFactor | null =>
  amount > 0 ? { name, kind: 'points', value: round(amount * weight), reason: `${weight} x ${amount} ${what}` } : null;

export const asFunction = (unit: UnitFacts): FunctionFacts | null => ('key' in unit ? (unit as FunctionFacts) : null);

export const unitsOf = ({ topLevel, functions }: FileFacts): UnitFacts[] =>
  topLevel ? [topLevel, ...functions] : functions;

const lengthOf = ({ codeLines, cognitive }: UnitFacts): number => Math.min(codeLines, 10 * (cognitive + 1));

/** Repetition excuses what is flat, and never what comes from nesting. */
const repetition: Factor = (unit, { entropy }) => {
  const excused = round(1 - dampeningOf(asFunction(unit)?.entropy, entropy));
  const flat = 0.4 * (unit.cognitive - unit.nestingCost) + 0.1 * (unit.cyclomatic - 1) + 0.04 * lengthOf(unit);
  return excused > 0
    ? {
        name: 'repetition',
        kind: 'points',
        value: -round(excused * flat),
        reason: `${Math.round(excused * 100)}% of the flat part, for repetition`,
      }
    : null;
};

/** Nesting weighs most, since it tells tangled code from code that is only long or has many flat cases. */
const FACTORS: Factor[] = [
  (unit) => points('cognitive', unit.cognitive, 0.4, 'cognitive complexity'),
  (unit) => points('nesting', unit.nestingCost, 0.5, 'of it from nesting'),
  (unit) => points('cyclomatic', unit.cyclomatic - 1, 0.1, 'decisions'),
  // A long table of data is not hard to read, so lines count only as far as there is logic among them.
  (unit) => points('length', lengthOf(unit), 0.04, 'lines of code'),
  repetition,
];

const NORMAL_COMPLEXITY_WEIGHT = 0.4;
const SEVERITY_POINTS: Record<Priority, number> = { critical: 8, high: 5, medium: 3, low: 1 };

const ABOUT_SHAPE = new Set(['deep-nesting', 'long-function']);

/** That of top-level code has little to do with another finding on its file. */
const countsComplexity = ({ unit, detections, suppressed = [] }: FunctionFindings): boolean =>
  detections.some(isOfType('ComplexityHotspot')) || (!!asFunction(unit) && !suppressed.includes('complexity'));

/** The factors for nesting and length count these already, so only a raised severity adds anything. */
const isCounted = ({ finding }: Detection, found: FunctionFindings): boolean =>
  ABOUT_SHAPE.has(finding.rule) && countsComplexity(found);

const HAVE_OWN_FACTOR: DebtType[] = ['ComplexityHotspot', 'GodObject', 'DeadCode', 'TestingGap'];

const shareOf = ({ weight = NORMAL_WEIGHT }: Detection): number => weight / NORMAL_WEIGHT;
const isOfType =
  (type: DebtType) =>
  ({ finding }: Detection): boolean =>
    finding.debt_type === type;
export const sumOf = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** What a finding would add if it were its item's only one. */
function pointsOf(detection: Detection, found: FunctionFindings, config: ScoringConfig): number {
  const { unit } = found;
  const {
    finding,
    figures: { confidence = 0, lines = 0, god_object_score: god = 0 },
  } = detection;
  if (finding.debt_type === 'ComplexityHotspot')
    return sumOf(FACTORS.map((factor) => factor(unit, config)?.value ?? 0)) * shareOf(detection);
  if (finding.debt_type === 'DeadCode') return confidence * 1.5 * Math.sqrt(lines) * shareOf(detection);
  if (finding.debt_type === 'GodObject') return 2 * Math.sqrt(god) * shareOf(detection);
  if (finding.debt_type === 'TestingGap')
    return 2 * Math.sqrt(unit.cyclomatic) * (1 - (unit.coverage?.share ?? 0)) * shareOf(detection);
  const counted = isCounted(detection, found) ? SEVERITY_POINTS.low : 0;
  return (SEVERITY_POINTS[finding.severity] - counted) * shareOf(detection);
}

/** Orders an item's findings. Length and nesting have their points elsewhere, and still come before a trifle. */
export const weightOf = (detection: Detection, found: FunctionFindings, config: ScoringConfig): number =>
  pointsOf(detection, found, config) + (isCounted(detection, found) ? 1.5 * SEVERITY_POINTS.low : 0);

function fromFindings(found: FunctionFindings, config: ScoringConfig): (ScoreFactor | null)[] {
  const { detections } = found;
  const pointsFor = (some: Detection[]): number[] =>
    some.map((detection) => pointsOf(detection, found, config)).sort((left, right) => right - left);
  const dead = pointsFor(detections.filter(isOfType('DeadCode')));
  // Each further finding counts half as much, so that no heap of small ones outranks a tangle.
  const others = pointsFor(detections.filter((detection) => !HAVE_OWN_FACTOR.includes(detection.finding.debt_type)))
    .filter((value) => value > 0)
    .map((value, index) => value / 2 ** index);
  const factor = (name: string, values: number[], reason: string): ScoreFactor | null =>
    values.length > 0 ? { name, kind: 'points', value: round(sumOf(values)), reason } : null;
  return [
    factor(
      'god_object',
      pointsFor(detections.filter(isOfType('GodObject'))).map((value, index) => value / 2 ** index),
      '2 x the square root of the god-object score',
    ),
    factor(
      'testing_gap',
      pointsFor(detections.filter(isOfType('TestingGap'))),
      '2 x the square root of the paths x the untested share',
    ),
    factor('dead_code', dead, '1.5 x confidence x the square root of the dead lines'),
    factor(
      'findings',
      others,
      others.length === 1 ? '1 finding, by its severity' : `${others.length} findings, each further one at half`,
    ),
  ];
}

const TYPE_OF_FACTOR: Partial<Record<string, DebtType>> = {
  god_object: 'GodObject',
  testing_gap: 'TestingGap',
  dead_code: 'DeadCode',
};

/** The share of a factor's points that `some` of an item's findings earn. A report holds no weights, so `weights` has them by rule. */
export function shareOfPoints(
  factor: string,
  some: Finding[],
  all: Finding[],
  weights: Map<string, number | undefined>,
): number {
  const amountFor = (findings: Finding[]): number => {
    if (factor !== 'findings') return findings.filter(({ debt_type }) => debt_type === TYPE_OF_FACTOR[factor]).length;
    const values = findings
      .filter(({ debt_type }) => !HAVE_OWN_FACTOR.includes(debt_type))
      .map(
        ({ rule, severity }) =>
          (SEVERITY_POINTS[severity] - (ABOUT_SHAPE.has(rule) ? SEVERITY_POINTS.low : 0)) *
          (weights.get(rule) ?? NORMAL_WEIGHT),
      );
    return sumOf(values.sort((left, right) => right - left).map((value, index) => value / 2 ** index));
  };
  return amountFor(all) > 0 ? amountFor(some) / amountFor(all) : 1;
}

function fromComplexity({ unit, detections }: FunctionFindings, config: ScoringConfig): (ScoreFactor | null)[] {
  const hotspot = detections.find(isOfType('ComplexityHotspot'));
  const share = round(((hotspot ? shareOf(hotspot) : 1) * config.scoring.complexity) / NORMAL_COMPLEXITY_WEIGHT);
  return FACTORS.map((factor) => factor(unit, config)).map((factor) =>
    factor && share !== 1
      ? { ...factor, value: round(factor.value * share), reason: `${share} x ${factor.reason}` }
      : factor,
  );
}

export function pointFactorsOf(
  found: FunctionFindings,
  config: ScoringConfig,
): Record<'complexity' | 'findings', ScoreFactor[]> {
  const complexity = countsComplexity(found) ? fromComplexity(found, config) : [];
  return {
    complexity: complexity.filter((factor) => factor !== null),
    findings: fromFindings(found, config).filter((factor) => factor !== null),
  };
}
