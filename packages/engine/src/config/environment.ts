import type { ConfigLayer } from './validate.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** What does not convert is passed on as it is, for the schema to refuse. */
const toNumber = (text: string): unknown => (/^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : text);

function toBoolean(text: string): unknown {
  if (/^(?:1|true|yes|on)$/i.test(text)) return true;
  return /^(?:0|false|no|off)$/i.test(text) ? false : text;
}

const VARIABLES: [name: string, table: string, key: string, convert: (text: string) => unknown][] = [
  ['DEBTMAP_JOBS', 'parallel', 'max_concurrency', toNumber],
  ['DEBTMAP_BATCH_SIZE', 'parallel', 'batch_size', toNumber],
  ['DEBTMAP_CONTEXT_AWARE', 'test_detection', 'context_aware', toBoolean],
  ['DEBTMAP_MIN_SCORE_THRESHOLD', 'thresholds', 'min_score_threshold', toNumber],
  ['DEBTMAP_MIN_CYCLOMATIC', 'thresholds', 'min_cyclomatic_complexity', toNumber],
  ['DEBTMAP_MIN_COGNITIVE', 'thresholds', 'min_cognitive_complexity', toNumber],
];

/** One layer for each variable that is set, so that an error can name it. */
export function environmentLayers(env: Environment): ConfigLayer[] {
  return VARIABLES.flatMap(([name, table, key, convert]) => {
    const text = env[name]?.trim();
    return text ? { source: name, values: { [table]: { [key]: convert(text) } } } : [];
  });
}
