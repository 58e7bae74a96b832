import { isDeepStrictEqual } from 'node:util';
import { configSchema, CONTEXT_PROVIDERS, PARSE_ONCE, type Config } from '@debtmap/model/internal';
import { chosenProviders } from '@debtmap/scoring/internal';

interface IneffectiveSetting {
  path: [table: keyof Config, ...keys: string[]];
  reason: string;
}

/** Warns only under the default choice of providers, since a user who chose them knows which are off. */
function ofProviders(config: Config): IneffectiveSetting[] {
  const { enable_context, context_providers, disable_context } = config.analysis;
  if (enable_context !== undefined || context_providers || disable_context.length > 0) return [];
  const running = chosenProviders(config);
  const defaults = configSchema.shape.context.parse({}, PARSE_ONCE);
  const reason = 'that provider runs only with --context or analysis.enable_context';
  const changed = CONTEXT_PROVIDERS.filter((name) => !isDeepStrictEqual(config.context[name], defaults[name]));
  return changed.filter((name) => !running.includes(name)).map((name) => ({ path: ['context', name], reason }));
}

const ofScaling = ({ priority }: Config): IneffectiveSetting[] =>
  Object.entries(priority.scaling)
    .filter(
      ([, { exponent, min_threshold, max_threshold }]) =>
        exponent === 1 && (min_threshold > 0 || max_threshold !== undefined),
    )
    .map(([kind]) => ({ path: ['priority', 'scaling', kind], reason: 'its thresholds need an exponent above 1' }));

const ofNotes = ({ dead_code: { notes, always_reachable_modules, ignore_patterns } }: Config): IneffectiveSetting[] =>
  Object.keys(notes)
    .filter((pattern) => !always_reachable_modules.includes(pattern) && !ignore_patterns.includes(pattern))
    .map((pattern) => ({
      path: ['dead_code', 'notes', pattern],
      reason: 'that pattern is in neither always_reachable_modules nor ignore_patterns',
    }));

/** Valid settings that do nothing without another one. */
export const ineffectiveSettings = (config: Config): IneffectiveSetting[] => [
  ...ofProviders(config),
  ...ofScaling(config),
  ...ofNotes(config),
];
