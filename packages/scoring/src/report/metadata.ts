// How a report was made, so that two can be told apart.
import { defaultConfig, EDITION, filtersSchema, type Config, type Filters, type Report } from '@debtmap/model/internal';
import { isTable } from '@debtmap/support';
import { version } from '../version.js';
import type { FullReportInput } from './input.js';

/** These bear on no base score, or show as filters. */
const BESIDE_THE_SCORE =
  /^(?:parallel|batch_analysis|analysis|context|check|fix|coverage|dead_code\.notes|thresholds\.(?:validation|min_\w+))(?:\.|$)/;

const flatten = (value: unknown, key = ''): [string, unknown][] =>
  isTable(value)
    ? Object.entries(value).flatMap(([name, inner]) => flatten(inner, key ? `${key}.${name}` : name))
    : [[key, value]];

function changedSettingsOf(config: Config): Record<string, unknown> {
  const defaults = new Map(flatten(defaultConfig()));
  return Object.fromEntries(
    flatten(config).filter(
      ([key, value]) => !BESIDE_THE_SCORE.test(key) && JSON.stringify(value) !== JSON.stringify(defaults.get(key)),
    ),
  );
}

function filtersOf({ thresholds }: Config, requested: Filters = {}): Filters {
  const filters: Record<string, unknown> = {
    ...requested,
    min_score: requested.min_score ?? (thresholds.min_score_threshold || undefined),
    min_cyclomatic: requested.min_cyclomatic ?? (thresholds.min_cyclomatic_complexity || undefined),
    min_cognitive: requested.min_cognitive ?? (thresholds.min_cognitive_complexity || undefined),
  };
  // In the schema's order, so that the same filters give the same bytes.
  const keys = Object.keys(filtersSchema.shape).filter((key) => filters[key] !== undefined);
  return Object.fromEntries(keys.map((key) => [key, filters[key]]));
}

export function metadataOf(
  { root, config, scope, findings }: FullReportInput,
  requested?: Filters,
): Report['metadata'] {
  return {
    debtmap_version: version,
    generated_at: new Date().toISOString(),
    project_root: root,
    ...(scope.pathInRepository !== undefined && { path_in_repository: scope.pathInRepository }),
    paths: scope.paths,
    analysis_type: 'full',
    thresholds: {
      cyclomatic: config.thresholds.complexity,
      cognitive: config.thresholds.cognitive,
      high_confidence: config.dead_code.high_confidence_threshold,
      medium_confidence: config.dead_code.medium_confidence_threshold,
    },
    filters: filtersOf(config, requested),
    settings: changedSettingsOf(config),
    rules: findings.selection.rules.map(({ id }) => id),
    edition: EDITION,
  };
}
