import { BUILT_IN_RULES, describeRules, select, unknownSettings, type Selection } from '@debtmap/detectors/internal';
import { CATEGORIES, DEBT_TYPES, InputError, type Config, type RuleDescription } from '@debtmap/model/internal';
import { nearSpelling, reasonOf } from '@debtmap/support';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { checked } from './plugins.js';
import { openProject } from './project.js';

function refuseUnknownRules(wanted: readonly string[], known: string[]): void {
  const unknown = wanted.find((id) => !known.includes(id));
  if (unknown === undefined) return;
  const kinds = [...CATEGORIES, ...DEBT_TYPES];
  const nearest = nearSpelling(unknown, [...known, ...kinds]);
  const hint = nearest
    ? `Did you mean ${nearest}?`
    : `Choose a rule that "debtmap rules" lists, or from: ${kinds.join(', ')}`;
  throw new InputError(`The filter does not know "${unknown}". ${hint}`);
}

export function selectWith(
  config: Config,
  { rules: added = [], filters }: Pick<AnalyzeOptions, 'rules' | 'filters'>,
  folder = '',
): Selection {
  const rules = checked(added, 'rules');
  refuseUnknownRules(
    filters?.rules ?? [],
    [...BUILT_IN_RULES, ...rules].map(({ id }) => id),
  );
  try {
    return select({ config, rules, folder });
  } catch (error) {
    throw new InputError(reasonOf(error), { cause: error });
  }
}

/**
 * Every rule for the languages that are on, with whether it is on and how severe it is under the settings that `analyze` would use.
 * @throws {DebtmapError} for bad options or settings.
 */
export function listRules(options: AnalyzeOptions = {}): RuleDescription[] {
  checkAnalyzeOptions(options);
  const { config } = openProject(options);
  return describeRules(config, selectWith(config, options)).filter(({ languages }) =>
    languages.some((language) => config.languages.enabled.includes(language)),
  );
}

/** What `analyze` would say of the settings, for the commands whose result has no diagnostics. */
export function warningsOnSettings(options: AnalyzeOptions): string[] {
  const { config, warnings } = openProject(options);
  return [
    ...warnings.map(({ file, message }) => (file ? `${file}: ${message}` : message)),
    ...unknownSettings(selectWith(config, options)),
  ];
}
