import { createHash } from 'node:crypto';
import { PRIORITIES, PRIORITY_FLOORS } from '@debtmap/model';
import type {
  Connections,
  DebtItem,
  Detection,
  FileFacts,
  FunctionEntry,
  FunctionFacts,
  Metrics,
  Priority,
  UnitFacts,
} from '@debtmap/model';
import { pointsOf, scoreUnit, type ScoringConfig } from './factors.js';

export interface DetectedFile {
  facts: FileFacts;
  /** It may hold other files' units too. */
  detections: Map<UnitFacts, Detection[]>;
  connectionsOf?: (unit: FunctionFacts) => Connections | undefined;
}

const asFunction = (unit: UnitFacts): FunctionFacts | null => ('key' in unit ? (unit as FunctionFacts) : null);

const priorityOf = (score: number): Priority =>
  PRIORITIES.find((priority) => score >= PRIORITY_FLOORS[priority]) ?? 'low';

function metricsOf(unit: UnitFacts): Metrics {
  return {
    cyclomatic_complexity: unit.cyclomatic,
    cognitive_complexity: unit.cognitive,
    nesting_depth: unit.nesting,
    length: unit.endLine - unit.line + 1,
    code_lines: unit.codeLines,
    parameter_count: asFunction(unit)?.parameters ?? 0,
    est_branches: Math.floor((Math.max(unit.nesting, 1) * unit.cyclomatic) / 3),
  };
}

function toItem(
  { facts: file, connectionsOf }: DetectedFile,
  unit: UnitFacts,
  detections: Detection[],
  config: ScoringConfig,
): DebtItem[] {
  const points = new Map(detections.map((detection) => [detection, pointsOf(detection, unit, config)]));
  const ranked = detections.toSorted(
    (left, right) => (points.get(right) ?? 0) - (points.get(left) ?? 0) || left.finding.line - right.finding.line,
  );
  const [weightiest] = ranked;
  if (!weightiest) return [];
  const fn = asFunction(unit);
  const connections = fn && connectionsOf?.(fn);
  const {
    base,
    value: score,
    factors,
  } = scoreUnit(unit, detections, connections?.modification_impact.affected_functions ?? 0, config);
  const item: DebtItem = {
    id: createHash('sha256')
      .update(`${file.path}\0${fn?.key ?? ''}`)
      .digest('hex')
      .slice(0, 16),
    type: fn ? 'Function' : 'File',
    score,
    base_score: base,
    priority: priorityOf(score),
    category: weightiest.finding.category,
    location: {
      file: file.path,
      line: unit.line,
      end_line: unit.endLine,
      function: fn?.name ?? null,
      qualified_name: fn?.qualifiedName ?? null,
    },
    language: file.language,
    code_context: unit.context,
    debt_type: { [weightiest.finding.debt_type]: weightiest.figures },
    metrics: metricsOf(unit),
    findings: ranked.map(({ finding }) => finding),
    ...connections,
    score_factors: factors,
    recommendation: (detections.find(({ isDecisive }) => isDecisive) ?? weightiest).recommendation,
  };
  return [item];
}

/** One item for each function or file with findings, highest score first. Ties keep the order of the input. */
export function rankItems(files: DetectedFile[], config: ScoringConfig): DebtItem[] {
  return files
    .flatMap((file) =>
      [file.facts.topLevel ?? [], file.facts.functions]
        .flat()
        .flatMap((unit) => toItem(file, unit, file.detections.get(unit) ?? [], config)),
    )
    .sort((left, right) => right.score - left.score);
}

/** Every function with its score, whether or not it has a finding. */
export function listFunctions(files: DetectedFile[], config: ScoringConfig): FunctionEntry[] {
  return files.flatMap(({ facts: { path, functions }, detections, connectionsOf }) =>
    functions.map((unit) => {
      const connections = connectionsOf?.(unit);
      return {
        name: unit.name,
        qualified_name: unit.qualifiedName,
        file: path,
        line: unit.line,
        end_line: unit.endLine,
        code_context: unit.context,
        score: scoreUnit(
          unit,
          detections.get(unit) ?? [],
          connections?.modification_impact.affected_functions ?? 0,
          config,
        ).value,
        metrics: metricsOf(unit),
        ...connections,
      };
    }),
  );
}
