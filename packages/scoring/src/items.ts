import { createHash } from 'node:crypto';
import { PRIORITIES, PRIORITY_FLOORS } from '@debtmap/model';
import type {
  Behaviour,
  Breakdown,
  Connections,
  DebtType,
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
import { asFunction, round, unitsOf, weightOf, type FunctionFindings, type ScoringConfig } from './factors.js';
import { scoreUnit, type Score } from './score.js';

export interface DetectedFile {
  facts: FileFacts;
  /** It may hold other files' units too. */
  detections: Map<UnitFacts, Detection[]>;
  suppressed: Map<UnitFacts, string[]>;
  details?: Map<string, FunctionDetails>;
  connectionsOf: (unit: FunctionFacts) => (Connections & Behaviour) | undefined;
  callersOf: (unit: FunctionFacts) => FunctionFacts[];
  /** `findings` are its own, weightiest first. */
  contextsOf: (unit: UnitFacts, findings: Finding[]) => RiskContext[];
}

/** An item, with what it takes to finish it if it is shown. */
export interface Ranked {
  item: RankedItem;
  unit: UnitFacts;
  /** Weightiest first. */
  detections: Detection[];
}

export const has = ({ item }: Ranked, type: DebtType): boolean =>
  item.findings.some(({ debt_type }) => debt_type === type);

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

type Evidence = Pick<RankedItem, 'metrics' | 'adjusted_complexity' | 'contextual_risk'> &
  Partial<Connections & Behaviour>;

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
    ...(unit.coverage && coverageMetricsOf(unit.coverage, fn ? callersOf(fn) : undefined)),
  };
  return {
    metrics,
    ...(factor < 1 && {
      adjusted_complexity: { dampened_cyclomatic: round(unit.cyclomatic * factor), dampening_factor: factor },
    }),
  };
}

const foundIn = ({ facts, detections, suppressed }: DetectedFile, unit: UnitFacts): FunctionFindings => ({
  path: facts.path,
  unit,
  detections: detections.get(unit) ?? [],
  suppressed: suppressed.get(unit),
});

/** What is known of a function or file beside its findings, which come weightiest first. */
function assess(
  { connectionsOf, callersOf, contextsOf }: DetectedFile,
  found: FunctionFindings,
  findings: Finding[],
  config: ScoringConfig,
): Score & { evidence: Evidence } {
  const { unit } = found;
  const fn = asFunction(unit);
  const connections = fn ? connectionsOf(fn) : undefined;
  const contexts = contextsOf(unit, findings);
  const evidence = { ...metricsOf(unit, callersOf, config), ...connections };
  return {
    ...scoreUnit(found, connections, contexts, config),
    evidence: contexts.length > 0 ? { ...evidence, contextual_risk: { contexts } } : evidence,
  };
}

function toItem(file: DetectedFile, unit: UnitFacts, config: ScoringConfig): Ranked[] {
  const found = foundIn(file, unit);
  const { detections } = found;
  const points = new Map(detections.map((detection) => [detection, weightOf(detection, found, config)]));
  const ranked = detections.toSorted(
    (left, right) => (points.get(right) ?? 0) - (points.get(left) ?? 0) || left.finding.line - right.finding.line,
  );
  const [weightiest] = ranked;
  if (!weightiest) return [];
  const findings = ranked.map(({ finding }) => finding);
  const { base, value: score, factors, evidence } = assess(file, found, findings, config);
  const { metrics, adjusted_complexity, ...rest } = evidence;
  const { debt_type } = weightiest.finding;
  const adjusted = debt_type === 'ComplexityHotspot' &&
    adjusted_complexity && { adjusted_cyclomatic: adjusted_complexity.dampened_cyclomatic };
  const item: RankedItem = {
    id: idOf(file.facts, unit),
    type: asFunction(unit) ? 'Function' : 'File',
    score,
    base_score: base,
    priority: priorityOf(score),
    category: weightiest.finding.category,
    location: locationOf(file.facts, unit),
    language: file.facts.language,
    code_context: unit.context,
    debt_type: { [debt_type]: { ...weightiest.figures, ...adjusted } },
    metrics,
    ...(adjusted_complexity && { adjusted_complexity }),
    findings,
    ...rest,
    score_factors: factors,
  };
  return [{ item, unit, detections: ranked }];
}

/** One item for each function or file with findings, highest score first. Ties keep the order of the input. */
export function rankItems(files: DetectedFile[], config: ScoringConfig): Ranked[] {
  return files
    .flatMap((file) => unitsOf(file.facts).flatMap((unit) => toItem(file, unit, config)))
    .sort((left, right) => right.item.score - left.item.score);
}

/** The score that a unit with no finding would have. */
export function scoreClean(
  file: DetectedFile,
  unit: UnitFacts,
  config: ScoringConfig,
): Omit<Breakdown, 'source' | 'item'> {
  const {
    base: base_score,
    value: score,
    factors: score_factors,
    evidence,
  } = assess(file, foundIn(file, unit), [], config);
  const [id, location] = [idOf(file.facts, unit), locationOf(file.facts, unit)];
  return { id, location, score, base_score, score_factors, metrics: evidence.metrics };
}

/** A function with its score, whether or not it has a finding. */
export function functionEntryOf(file: DetectedFile, unit: FunctionFacts, config: ScoringConfig): FunctionEntry {
  const { value: score, evidence } = assess(file, foundIn(file, unit), [], config);
  return {
    name: unit.name,
    qualified_name: unit.qualifiedName,
    file: file.facts.path,
    line: unit.line,
    end_line: unit.endLine,
    code_context: unit.context,
    score,
    ...evidence,
    ...file.details?.get(unit.key),
  };
}
