import { BUILT_IN_RULES, describeRules, select, type Rule, type Selection } from '@debtmap/detectors/internal';
import {
  CATEGORIES,
  DEBT_TYPES,
  InputError,
  type Config,
  type Filters,
  type RuleDescription,
} from '@debtmap/model/internal';
import { nearSpelling, reasonOf } from '@debtmap/support';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { defineRules } from './plugins.js';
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

export function selectWith(config: Config, added: readonly Rule[] = [], filters: Filters = {}, folder = ''): Selection {
  const rules = defineRules(added, 'rules');
  const known = [...BUILT_IN_RULES, ...rules].map(({ id }) => id);
  refuseUnknownRules(filters.rules ?? [], known);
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
  const { config, rules, reportContents } = openProject(options);
  return describeRules(config, selectWith(config, rules, reportContents.filters)).filter(({ languages }) =>
    languages.some((language) => config.languages.enabled.includes(language)),
  );
}
