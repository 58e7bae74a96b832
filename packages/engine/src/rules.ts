import { BUILT_IN_RULES, describeRules, select, type Selection } from '@debtmap/detectors/internal';
import { CATEGORIES, DEBT_TYPES, InputError, type RuleDescription } from '@debtmap/model';
import { nearSpelling, reasonOf } from '@debtmap/support';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { defineRules } from './plugins.js';
import { openProject, type Project } from './project.js';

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

type RuleChoice = Pick<Project, 'config' | 'rules' | 'reportContents'>;

/** The rules that run: the built-in ones and the caller's, as the settings leave them. */
export function rulesOfProject(
  { config, rules: added, reportContents: { filters } }: RuleChoice,
  folder = '',
): Selection {
  const rules = defineRules(added, 'rules');
  const known = [...BUILT_IN_RULES, ...rules].map(({ id }) => id);
  refuseUnknownRules(filters?.rules ?? [], known);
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
  const project = openProject(options);
  const { config } = project;
  return describeRules(config, rulesOfProject(project)).filter(({ languages }) =>
    languages.some((language) => config.languages.enabled.includes(language)),
  );
}
