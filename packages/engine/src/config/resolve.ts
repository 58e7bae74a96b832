import { ConfigError, configSchema, PARSE_ONCE, type Config, type ConfigProblem } from '@debtmap/model/internal';
import { isTable } from '@debtmap/support';
import { ineffectiveSettings } from './ineffective-settings.js';
import { checkLayer, type ConfigLayer, type Table } from './validate.js';

/** Tables merge key by key. Any other value, a list included, replaces the one below it. */
function merge(lower: Table, upper: Table): Table {
  const merged = { ...lower };
  for (const [key, value] of Object.entries(upper)) {
    const below = merged[key];
    merged[key] = isTable(below) && isTable(value) ? merge(below, value) : value;
  }
  return merged;
}

/** Folds `[batch_analysis.parallelism]` into `[parallel]`, which wins where both have a key. */
function withOneSpelling(values: Table): Table {
  if (!isTable(values.batch_analysis)) return values;
  const { parallelism, ...batch_analysis } = values.batch_analysis;
  return merge({ parallel: parallelism }, { ...values, batch_analysis });
}

const sets = (values: unknown, [key, ...rest]: string[]): boolean =>
  key === undefined ? values !== undefined : isTable(values) && sets(values[key], rest);

/** Checks every layer and merges them. Later layers win. */
export function resolveConfig(layers: ConfigLayer[]): { config: Config; warnings: ConfigProblem[] } {
  const checked = layers.map(checkLayer);
  const problems = checked.flatMap((layer) => layer.problems);
  if (problems.length > 0) throw new ConfigError(problems);
  const config = configSchema.parse(checked.map(({ values }) => withOneSpelling(values)).reduce(merge, {}), PARSE_ONCE);
  const idle = ineffectiveSettings(config).map(({ path, reason }) => ({
    source: layers.findLast(({ values }) => sets(values, path))?.source ?? 'config',
    key: path.join('.'),
    message: `${path.join('.')} has no effect: ${reason}.`,
  }));
  return { config, warnings: [...checked.flatMap((layer) => layer.warnings), ...idle] };
}
