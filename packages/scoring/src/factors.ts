import type { CodeContext, Config, ScoreFactor, UnitFacts } from '@debtmap/model';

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
  context,
];

export interface Score {
  value: number;
  factors: ScoreFactor[];
}

/** The sum of the points, times the multipliers. */
export function scoreUnit(unit: UnitFacts, config: ScoringConfig): Score {
  const factors = FACTORS.map((factor) => factor(unit, config)).filter((factor) => factor !== null);
  let sum = 0;
  let product = 1;
  for (const { kind, value } of factors) {
    if (kind === 'points') sum += value;
    else product *= value;
  }
  return { value: round(sum * product), factors };
}
