import { createHash } from 'node:crypto';
import { PRIORITIES, PRIORITY_FLOORS } from '@debtmap/model';
import type {
  Behaviour,
  Breakdown,
  Connections,
  Detection,
  RankedItem,
  FileFacts,
  Finding,
  FunctionDetails,
  FunctionEntry,
  FunctionFacts,
  ItemLocation,
  Metrics,
  Priority,
  RiskContext,
  UnitFacts,
} from '@debtmap/model/internal';
import { coverageMetricsOf } from './coverage.js';
import { dampeningOf } from './dampening.js';
import { asFunction, round, weightOf, type ScoringConfig } from './factors.js';
import { scoreUnit } from './score.js';

export interface DetectedFile {
  facts: FileFacts;
  /** It may hold other files' units too. */
  detections: Map<UnitFacts, Detection[]>;
  details?: Map<string, FunctionDetails>;
  connectionsOf?: (unit: FunctionFacts) => (Connections & Behaviour) | undefined;
  callersOf?: (unit: FunctionFacts) => FunctionFacts[];
  contextsOf?: ContextsOf;
}

/** An item, with what it takes to finish it if it is shown. */
export interface Ranked {
  item: RankedItem;
  unit: UnitFacts;
  /** Weightiest first. */
  detections: Detection[];
}

export const idOf = ({ path }: FileFacts, unit: UnitFacts): string =>
  createHash('sha256')
    .update(`${path}\0${asFunction(unit)?.key ?? ''}`)
    .digest('hex')
    .slice(0, 16);

export const locationOf = ({ path }: FileFacts, unit: UnitFacts): ItemLocation => ({
  file: path,
  line: unit.line,
  end_line: unit.endLine,
  function: asFunction(unit)?.name ?? null,
  qualified_name: asFunction(unit)?.qualifiedName ?? null,
});

export const priorityOf = (score: number): Priority =>
  PRIORITIES.find((priority) => score >= PRIORITY_FLOORS[priority]) ?? 'low';

/** What lies around a unit. `findings` are its own, weightiest first. */
type ContextsOf = (unit: UnitFacts, findings: Finding[]) => RiskContext[];

const riskOf = (contexts: RiskContext[]): Pick<RankedItem, 'contextual_risk'> =>
  contexts.length > 0 ? { contextual_risk: { contexts } } : {};

function metricsOf(
  unit: UnitFacts,
  callersOf: DetectedFile['callersOf'],
  config: ScoringConfig,
): Pick<RankedItem, 'metrics' | 'adjusted_complexity'> {
  const fn = asFunction(unit);
  const entropy = fn?.entropy;
  const factor = dampeningOf(entropy, config.entropy);
  const metrics: Metrics = {
    cyclomatic_complexity: unit.cyclomatic,
    cognitive_complexity: unit.cognitive,
    nesting_depth: unit.nesting,
    length: unit.endLine - unit.line + 1,
    code_lines: unit.codeLines,
    parameter_count: fn?.parameters ?? 0,
    est_branches: Math.floor((Math.max(unit.nesting, 1) * unit.cyclomatic) / 3),
    ...(entropy && {
      entropy_score: entropy.entropy,
      pattern_repetition: entropy.repetition,
      branch_similarity: entropy.branchSimilarity,
      entropy_adjusted_cognitive: round(unit.nestingCost + (unit.cognitive - unit.nestingCost) * factor),
    }),
    ...(unit.coverage && coverageMetricsOf(unit.coverage, fn ? (callersOf?.(fn) ?? []) : undefined)),
  };
  return {
    metrics,
    ...(factor < 1 && {
      adjusted_complexity: { dampened_cyclomatic: round(unit.cyclomatic * factor), dampening_factor: factor },
    }),
  };
}

function toItem(
  { facts: file, connectionsOf, callersOf, contextsOf }: DetectedFile,
  unit: UnitFacts,
  detections: Detection[],
  config: ScoringConfig,
): Ranked[] {
  if (detections.length === 0) return [];
  const points = new Map(detections.map((detection) => [detection, weightOf(detection, unit, config)]));
  const ranked = detections.toSorted(
    (left, right) => (points.get(right) ?? 0) - (points.get(left) ?? 0) || left.finding.line - right.finding.line,
  );
  const [weightiest] = ranked;
  if (!weightiest) return [];
  const fn = asFunction(unit);
  const connections = fn ? connectionsOf?.(fn) : undefined;
  const findings = ranked.map(({ finding }) => finding);
  const contexts = contextsOf?.(unit, findings) ?? [];
  const { base, value: score, factors } = scoreUnit(unit, detections, connections, contexts, config);
  const [{ debt_type }, measured] = [weightiest.finding, metricsOf(unit, callersOf, config)];
  const adjusted = debt_type === 'ComplexityHotspot' &&
    measured.adjusted_complexity && { adjusted_cyclomatic: measured.adjusted_complexity.dampened_cyclomatic };
  const item: RankedItem = {
    id: idOf(file, unit),
    type: fn ? 'Function' : 'File',
    score,
    base_score: base,
    priority: priorityOf(score),
    category: weightiest.finding.category,
    location: locationOf(file, unit),
    language: file.language,
    code_context: unit.context,
    debt_type: { [debt_type]: { ...weightiest.figures, ...adjusted } },
    ...measured,
    findings,
    ...connections,
    ...riskOf(contexts),
    score_factors: factors,
  };
  return [{ item, unit, detections: ranked }];
}

/** One item for each function or file with findings, highest score first. Ties keep the order of the input. */
export function rankItems(files: DetectedFile[], config: ScoringConfig): Ranked[] {
  return files
    .flatMap((file) =>
      [file.facts.topLevel ?? [], file.facts.functions]
        .flat()
        .flatMap((unit) => toItem(file, unit, file.detections.get(unit) ?? [], config)),
    )
    .sort((left, right) => right.item.score - left.item.score);
}

/** The score that a unit with no finding would have. */
export function scoreClean(
  { facts, connectionsOf, callersOf, contextsOf }: DetectedFile,
  unit: UnitFacts,
  config: ScoringConfig,
): Omit<Breakdown, 'source' | 'item'> {
  const fn = asFunction(unit);
  const { base, value, factors } = scoreUnit(
    unit,
    [],
    fn ? connectionsOf?.(fn) : undefined,
    contextsOf?.(unit, []) ?? [],
    config,
  );
  const { metrics } = metricsOf(unit, callersOf, config);
  return {
    id: idOf(facts, unit),
    location: locationOf(facts, unit),
    score: value,
    base_score: base,
    score_factors: factors,
    metrics,
  };
}

/** Every function with its score, whether or not it has a finding. */
export function listFunctions(files: DetectedFile[], config: ScoringConfig): FunctionEntry[] {
  return files.flatMap(({ facts: { path, functions }, detections, connectionsOf, callersOf, contextsOf, details }) =>
    functions.map((unit) => {
      const connections = connectionsOf?.(unit);
      const contexts = contextsOf?.(unit, []) ?? [];
      return {
        name: unit.name,
        qualified_name: unit.qualifiedName,
        file: path,
        line: unit.line,
        end_line: unit.endLine,
        code_context: unit.context,
        score: scoreUnit(unit, detections.get(unit) ?? [], connections, contexts, config).value,
        ...metricsOf(unit, callersOf, config),
        ...connections,
        ...riskOf(contexts),
        ...details?.get(unit.key),
      };
    }),
  );
}
