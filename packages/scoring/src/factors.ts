import type { CodeContext, Config, Detection, ScoreFactor, UnitFacts } from '@debtmap/model';

export type ScoringConfig = Pick<Config, 'test_detection'>;

/** One named reason for a score. It returns null where it has nothing to say. */
type Factor = (unit: UnitFacts, config: ScoringConfig) => ScoreFactor | null;

export const round = (value: number): number => Math.round(value * 100) / 100;

const points = (name: string, amount: number, weight: number, what: string): ScoreFactor | null =>
  amount > 0 ? { name, kind: 'points', value: round(amount * weight), reason: `${weight} x ${amount} ${what}` } : null;

const SUPPORTING = new Set<CodeContext>(['test', 'example', 'benchmark']);

const context: Factor = (unit, { test_detection: settings }) => {
  if (unit.context === 'production') return null;
  const multiplier = (value: number): ScoreFactor => ({
    name: 'context',
    kind: 'multiplier',
    value,
    reason: `${unit.context} code`,
  });
  if (!SUPPORTING.has(unit.context)) return multiplier(0);
  return settings.context_aware
    ? multiplier(settings.complexity_reduction * (settings.priority_downgrade ? 0.5 : 1))
    : null;
};

/** Nesting weighs most, since it tells tangled code from code that is only long or has many flat cases. */
const FACTORS: Factor[] = [
  (unit) => points('cognitive', unit.cognitive, 0.4, 'cognitive complexity'),
  (unit) => points('nesting', unit.nestingCost, 0.5, 'of it from nesting'),
  (unit) => points('cyclomatic', unit.cyclomatic - 1, 0.1, 'decisions'),
  // A long table of data is not hard to read, so lines count only as far as there is logic among them.
  (unit) => points('length', Math.min(unit.codeLines, 10 * (unit.cognitive + 1)), 0.04, 'lines of code'),
];

/** Each finding is worth a little, and a long one more: all of its lines are read, searched and kept working for nothing. */
function deadCode(detections: Detection[]): ScoreFactor | null {
  const dead = detections.filter(({ finding }) => finding.debt_type === 'DeadCode').map(({ figures }) => figures);
  const value = dead.reduce((total, { confidence = 0, lines = 0 }) => total + confidence * 1.5 * Math.sqrt(lines), 0);
  return dead.length > 0
    ? {
        name: 'dead_code',
        kind: 'points',
        value: round(value),
        reason: '1.5 x confidence x the square root of the dead lines',
      }
    : null;
}

const MAX_FOR_CALLERS = 1.5;

/** Each doubling of the callers adds a tenth. */
function callers(count: number): ScoreFactor | null {
  const value = round(Math.min(1 + Math.log2(count) / 10, MAX_FOR_CALLERS));
  return count > 1 ? { name: 'callers', kind: 'multiplier', value, reason: `${count} callers` } : null;
}

export interface Score {
  /** Of the code itself. Callers are left out, so that a new one does not make old code count as new debt. */
  base: number;
  value: number;
  factors: ScoreFactor[];
}

/** The sum of the points, times the multipliers. */
function combine(factors: ScoreFactor[]): number {
  let sum = 0;
  let product = 1;
  for (const { kind, value } of factors) {
    if (kind === 'points') sum += value;
    else product *= value;
  }
  return round(sum * product);
}

export function scoreUnit(unit: UnitFacts, detections: Detection[], callerCount: number, config: ScoringConfig): Score {
  const own = [...FACTORS.map((factor) => factor(unit, config)), deadCode(detections), context(unit, config)].filter(
    (factor) => factor !== null,
  );
  const factors = [...own, callers(callerCount)].filter((factor) => factor !== null);
  return { base: combine(own), value: combine(factors), factors };
}
