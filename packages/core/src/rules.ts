import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  defineRule,
  describeRules,
  selectRules,
  unknownSettings,
  type Rule,
  type RuleDefinition,
  type Selection,
} from '@debtmap/detectors/internal';
import type { Config, RuleDescription } from '@debtmap/model/internal';
import { InputError, reasonOf } from './errors.js';
import { checkAnalyzeOptions, type AnalyzeOptions } from './options.js';
import { openProject } from './project.js';

/** A plain object will do as a rule, so that a plugin need not import anything. */
function checked(rules: readonly unknown[], source: string): Rule[] {
  try {
    return rules.map((rule) => defineRule(rule as RuleDefinition));
  } catch (error) {
    throw new InputError(`${source}: ${reasonOf(error)}`, { cause: error });
  }
}

export function selectWith(config: Config, added: readonly Rule[] = []): Selection {
  const rules = checked(added, 'rules');
  try {
    return selectRules(config, rules);
  } catch (error) {
    throw new InputError(reasonOf(error), { cause: error });
  }
}

/**
 * Imports a module, which runs it, and returns its rules: its default export, which is one or a list, or else `rules`.
 * @throws {InputError} when it cannot be loaded, or has no valid rule.
 */
export async function loadPlugin(file: string): Promise<Rule[]> {
  if (!existsSync(file)) throw new InputError(`The plugin ${file} does not exist`);
  const loaded = (await import(pathToFileURL(resolve(file)).href).catch((error: unknown) => {
    throw new InputError(`Cannot load the plugin ${file}: ${reasonOf(error)}`, { cause: error });
  })) as { default?: { rules?: unknown }; rules?: unknown };
  const rules = [loaded.rules ?? loaded.default?.rules ?? loaded.default ?? []].flat();
  if (rules.length === 0)
    throw new InputError(`The plugin ${file} exports no rule. Its default export should be a rule or a list of them`);
  return checked(rules, file);
}

/**
 * Every rule for the languages that are on, with whether it is on and how severe it is under the settings that `analyze` would use.
 * @throws {DebtmapError} for bad options or settings.
 */
export function listRules(options: AnalyzeOptions = {}): RuleDescription[] {
  checkAnalyzeOptions(options);
  const { config } = openProject(options);
  return describeRules(config, selectWith(config, options.rules)).filter(({ languages }) =>
    languages.some((language) => config.languages.enabled.includes(language)),
  );
}

/** What `analyze` would say of the settings, for the commands whose result has no diagnostics. */
export function warningsOnSettings(options: AnalyzeOptions): string[] {
  const { config, warnings } = openProject(options);
  return [
    ...warnings.map(({ file, message }) => (file ? `${file}: ${message}` : message)),
    ...unknownSettings(config, selectWith(config, options.rules)),
  ];
}
