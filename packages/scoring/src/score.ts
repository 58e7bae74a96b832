// The whole formula: points, times what the code itself says, times what lies around it.
import {
  PRIORITY_FLOORS,
  ROLE_KEYS,
  type Behaviour,
  type CodeContext,
  type Connections,
  type Detection,
  type RiskContext,
  type Role,
  type ScoreFactor,
  type UnitFacts,
} from '@debtmap/model/internal';
import { testedShareOf } from './coverage.js';
import { pointFactorsOf, round, sumOf, type FunctionFindings, type ScoringConfig } from './factors.js';
import { plainnessOf } from './plainness.js';
import { isTooling } from './tooling.js';

const SUPPORTING = new Set<CodeContext>(['test', 'example', 'benchmark']);
const NORMAL_WEIGHTS = { coverage: 0.4, dependency: 0.2 };
const MAX_FOR_CALLERS = 1.5;

const SCALED_RULES = {
  'god-object': 'god_object',
  'long-function': 'long_function',
  complexity: 'complex_function',
  'primitive-obsession': 'primitive_obsession',
} as const;

const times = (name: string, value: number, reason: string): ScoreFactor[] =>
  round(value) === 1 ? [] : [{ name, kind: 'multiplier', value: round(value), reason }];

function scaling(points: number, detections: Detection[], { priority }: ScoringConfig): ScoreFactor[] {
  const scaled = Object.entries(SCALED_RULES).flatMap(([rule, key]) => {
    const { exponent, min_threshold, max_threshold = Infinity } = priority.scaling[key];
    const applies = exponent > 1 && points > min_threshold && detections.some(({ finding }) => finding.rule === rule);
    return applies ? Math.min(points ** exponent, max_threshold) : [];
  });
  const value = round(Math.max(points, ...scaled) - points);
  return value > 0 ? [{ name: 'scaling', kind: 'points', value, reason: 'by [priority.scaling]' }] : [];
}

function purpose({ context }: UnitFacts, { test_detection: settings }: ScoringConfig): ScoreFactor[] {
  if (context === 'production' || (SUPPORTING.has(context) && !settings.context_aware)) return [];
  const supporting = settings.complexity_reduction * (settings.priority_downgrade ? 0.5 : 1);
  return times('context', SUPPORTING.has(context) ? supporting : 0, `${context} code`);
}

/** Unknown coverage lies between the two ends, and changes nothing. */
function coverage(unit: UnitFacts, role: Role, { scoring }: ScoringConfig): ScoreFactor[] {
  if (!unit.coverage || unit.context !== 'production') return [];
  const tested = testedShareOf(unit.coverage);
  const untested = 1 + 0.25 * scoring.role_coverage_weights[ROLE_KEYS[role]];
  const value = (untested * (1 - tested) + 0.3 * tested) ** (scoring.coverage / NORMAL_WEIGHTS.coverage);
  return times('coverage', value, `${Math.round(tested * 100)}% tested`);
}

function factorsFromGraph(
  { function_role: role, purity_analysis, modification_impact }: Connections & Behaviour,
  { scoring }: ScoringConfig,
): ScoreFactor[] {
  const { clamp_min, clamp_max, enable_clamping } = scoring.role_multiplier;
  const forRole = scoring.role_multipliers[ROLE_KEYS[role]];
  const callers = modification_impact.affected_functions;
  const forCallers = Math.min(1 + Math.log2(Math.max(callers, 1)) / 10, MAX_FOR_CALLERS);
  return [
    ...times('role', enable_clamping ? Math.min(Math.max(forRole, clamp_min), clamp_max) : forRole, role),
    ...times('purity', purity_analysis.is_pure ? scoring.purity_multiplier : 1, 'pure'),
    ...times('callers', forCallers ** (scoring.dependency / NORMAL_WEIGHTS.dependency), `${callers} callers`),
  ];
}

/** The sum of the points, times the multipliers. */
function combine(factors: ScoreFactor[]): number {
  let sum = 0;
  let product = 1;
  for (const { kind, value } of factors) {
    if (kind === 'points') sum += value;
    else product *= value;
  }
  return sum * product;
}

const factorOf = ({ provider, contribution, weight, explanation }: RiskContext): ScoreFactor[] =>
  times(provider, (1 + contribution) ** weight, explanation);

const isHistory = ({ provider }: RiskContext): boolean => provider === 'git_history';

const LIFTED_BELOW = 2 * PRIORITY_FLOORS.medium;

/** Takes an item with a critical finding halfway to 40, so that it is never low and such items keep their order. */
function severity(score: number, detections: Detection[]): ScoreFactor[] {
  if (score <= 0 || score >= LIFTED_BELOW || !detections.some(({ finding }) => finding.severity === 'critical'))
    return [];
  return times('severity', Math.ceil((50 * (score + LIFTED_BELOW)) / score) / 100, 'a critical finding');
}

export interface Score {
  /** Of the code and its coverage, so that a new caller or a commit does not make old code count as new debt. */
  base: number;
  value: number;
  factors: ScoreFactor[];
}

export function scoreUnit(
  found: FunctionFindings,
  connections: (Connections & Behaviour) | undefined,
  contexts: RiskContext[],
  config: ScoringConfig,
): Score {
  const { unit, detections, path = '' } = found;
  const { complexity, findings } = pointFactorsOf(found, config);
  const points = [...complexity, ...findings];
  points.push(...scaling(sumOf(points.map(({ value }) => value)), detections, config));
  const own = [
    ...points,
    ...purpose(unit, config),
    ...coverage(unit, connections?.function_role ?? 'BusinessLogic', config),
  ];
  const factors = [
    ...own,
    ...(connections ? factorsFromGraph(connections, config) : []),
    ...contexts.filter(isHistory).flatMap(factorOf),
  ];
  const complexityShare = combine(complexity) / (combine(points) || 1);
  const { multiplier, reason } = plainnessOf(unit, combine(factors), complexityShare);
  // The other providers come after it, since they say what the team cares about, however plain it is.
  factors.push(
    ...times('plainness', multiplier, reason),
    ...contexts.filter((context) => !isHistory(context)).flatMap(factorOf),
  );
  if (unit.context === 'production' && isTooling(path))
    factors.push(...times('tooling', 0.5, 'not part of the product'));
  factors.push(...severity(combine(factors), detections));
  return { base: round(combine(own)), value: round(combine(factors)), factors };
}
