import type { Group } from '@debtmap/call-graph/internal';
import type { GodObject, SplitPlan } from '@debtmap/model/internal';
import type { GodObjectLimits } from '../languages/language.js';
import { MIN_METHODS, sizeOf, sumOf } from './limits.js';
import { responsibilityOf } from './terms.js';

const GOD_SCORE = 70;
const PURITY_WEIGHTS = { Pure: 0.3, ProbablyPure: 0.65, Impure: 1 };

export type Figures = Omit<GodObject, 'name' | 'line' | 'detection_type' | 'cohesion' | keyof SplitPlan>;

const tenths = (value: number): number => Math.round(value * 10) / 10;

/** Null unless it is a god object. A function weighs (cyclomatic / 3)^1.5, and less if it is pure. */
export function assessGodObject(group: Group, limits: GodObjectLimits): Figures | null {
  const { members, fields, kind } = group;
  const functions = members.flatMap((member) => member.functions);
  const { names: named, lines, complexity } = sizeOf(group);
  if (named.length < Math.min(MIN_METHODS, limits.max_methods)) return null;
  const weights = functions.map(({ facts, purity }) => (facts.cyclomatic / 3) ** 1.5 * PURITY_WEIGHTS[purity]);
  const weighted = sumOf(weights);
  const responsibilities = [...new Set(named.map(responsibilityOf))].sort();
  const average = complexity / functions.length;
  const score =
    ((weighted / (2 * limits.max_methods)) * 40 +
      Math.min(fields.length / limits.max_fields, 3) * 20 +
      Math.min(responsibilities.length / limits.max_traits, 2) * 15 +
      (lines / limits.max_lines) * 25) *
    (average > 10 ? 1.5 : average < 3 ? 0.7 : 1);
  const excesses = [
    named.length > limits.max_methods,
    fields.length > limits.max_fields,
    responsibilities.length > limits.max_traits,
    lines > limits.max_lines,
    complexity > limits.max_complexity,
  ].filter(Boolean).length;
  // One monster among ordinary functions is a finding of its own, and no fault of the design.
  const spread = weighted - weights.reduce((largest, weight) => Math.max(largest, weight), 0);
  const monsters = functions.filter(({ facts }) => facts.cyclomatic > 10).length;
  const isOfMonsters = monsters >= MIN_METHODS && average > 10;
  // A file is a looser thing than a class, and may hold more.
  const isHeavy = spread > limits.max_methods * (kind === 'class' ? 3 : 8) && excesses >= 3;
  const isBloated =
    kind === 'class' &&
    excesses >= 3 &&
    named.length > 2 * limits.max_methods &&
    fields.length > limits.max_fields &&
    responsibilities.length > 2 * limits.max_traits &&
    spread > limits.max_methods * 0.4;
  if (score < GOD_SCORE || !(isOfMonsters || isHeavy || isBloated)) return null;
  const countOf = (level: keyof typeof PURITY_WEIGHTS): number =>
    functions.filter(({ purity }) => purity === level).length;
  return {
    god_object_score: tenths(score),
    confidence: excesses === 5 ? 'Definite' : excesses >= 3 ? 'Probable' : 'Possible',
    method_count: named.length,
    weighted_method_count: tenths(weighted),
    field_count: fields.length,
    lines_of_code: lines,
    complexity_sum: complexity,
    responsibility_count: responsibilities.length,
    responsibilities,
    purity_distribution: { pure: countOf('Pure'), probably_pure: countOf('ProbablyPure'), impure: countOf('Impure') },
  };
}
