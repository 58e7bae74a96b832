// Which rules run, and how severe their findings are, by the config.
import { createHash } from 'node:crypto';
import {
  DEBT_TYPES,
  completeConfig,
  defaultConfig,
  severityOf,
  type CodeContext,
  type Config,
  type ConfigInput,
  type Limits,
  type Priority,
} from '@debtmap/model/internal';
import type { BuiltInRule, ErrorGroup } from '../built-in.js';
import { defineRule, type Rule, type RuleDefinition } from '../rule.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { fold } from '../suppression/selectors.js';

/** Which rules run, and under which settings. `inspectFile` and `detect` take it. */
export interface RuleSet {
  readonly config: Config;
  readonly rules: readonly Rule[];
}

export interface Selection extends RuleSet {
  rules: BuiltInRule[];
  /** Those that are off, too. */
  known: BuiltInRule[];
  limits: Limits;
  /** The same for two selections that inspect a file alike. */
  key: string;
  /** The analyzed folder, from the top of the project. */
  folder: string;
  isContextAware: boolean;
  /** No built-in rule visits the inside of a type, and in TypeScript that can be half of the tree. */
  entersTypes: boolean;
}

/** The names that `[error_handling]` has for each group: in `patterns`, in `severity_levels`, and as a switch. */
const GROUP_NAMES = {
  panics: { pattern: 'panic_patterns', level: 'panic', flag: 'detect_panic_patterns' },
  swallowing: { pattern: 'error_swallowing', level: 'error_swallowing', flag: 'detect_swallowing' },
  bare_except: { pattern: 'bare_except', level: 'bare_except', flag: 'detect_swallowing' },
  async: { pattern: 'async_errors', level: 'async_errors', flag: 'detect_async_errors' },
  context: { pattern: 'missing_context', level: 'missing_context', flag: 'detect_context_loss' },
  propagation: { pattern: 'missing_context', level: 'missing_context', flag: 'detect_propagation' },
} as const satisfies Record<ErrorGroup, object>;

export function appliesIn(appliesTo: Rule['appliesTo'], context: CodeContext, { isContextAware }: Selection): boolean {
  if (appliesTo === 'tests') return context === 'test';
  return appliesTo === 'all' || context === 'production' || !isContextAware;
}

const lookUp = <Value>(table: Record<string, Value>, name: string): Value | undefined =>
  Object.entries(table).find(([key]) => fold(key) === fold(name))?.[1];

function settingFor({ id }: Rule, { rules }: Config): { enabled?: boolean; severity?: Priority } {
  const setting = lookUp(rules, id);
  if (typeof setting === 'object') return { enabled: setting.enabled, severity: severityOf(setting.severity ?? '') };
  if (setting === undefined || typeof setting === 'boolean') return { enabled: setting };
  return setting === 'on' || setting === 'off'
    ? { enabled: setting === 'on' }
    : { enabled: true, severity: severityOf(setting) };
}

function isEnabled(rule: BuiltInRule, config: Config): boolean {
  const { error_handling: settings } = config;
  const names = rule.group && GROUP_NAMES[rule.group];
  const isExcluded = settings.exclude_patterns.some((name) => fold(name) === fold(rule.id) || name === names?.pattern);
  const isGroupOn = !names || (settings[names.flag] && (settings.patterns?.includes(names.pattern) ?? true));
  return settingFor(rule, config).enabled ?? (!rule.offByDefault && isGroupOn && !isExcluded);
}

export const categorySettingsOf = ({ debtType }: Rule, config: Config): Config['debt_categories'][string] =>
  lookUp(config.debt_categories, debtType) ?? {};

/** The most specific setting wins. Undefined when there is none. */
export function configuredSeverityOf(rule: BuiltInRule, config: Config): Priority | undefined {
  const { severity: ofType } = categorySettingsOf(rule, config);
  // "Major" is what the type has anyway, so writing it out must not flatten its rules to one severity.
  const isUsual = rule.debtType === 'ErrorSwallowing' && ofType?.toLowerCase() === 'major';
  const word =
    (rule.group && config.error_handling.severity_levels[GROUP_NAMES[rule.group].level]) ??
    (isUsual ? undefined : ofType);
  return settingFor(rule, config).severity ?? severityOf(word ?? '');
}

/** What `selectRules` chooses by. */
export interface SelectOptions {
  /** Settings as in `.debtmap.toml`, or what `loadConfig` gave. */
  config?: ConfigInput;
  /** Rules of your own, which run beside the built-in ones. */
  rules?: readonly RuleDefinition[];
}

export function select(options: SelectOptions & { config?: Config; folder?: string } = {}): Selection {
  const { config = defaultConfig(), rules = [], folder = '' } = options;
  const added = rules.map((rule) => defineRule(rule));
  const known: BuiltInRule[] = [...BUILT_IN_RULES, ...added];
  const repeated = known.find(({ id }, index) => known.findIndex((other) => other.id === id) < index);
  if (repeated) throw new TypeError(`Two rules have the id ${repeated.id}`);
  const { thresholds, error_handling, test_detection } = config;
  const enabled = known.filter((rule) => isEnabled(rule, config));
  const limits = {
    functionLines: thresholds.max_function_length,
    nesting: thresholds.max_nesting,
    parameters: thresholds.max_parameters,
    duplication: thresholds.duplication,
    messageLength: error_handling.context_requirements.min_context_length,
    contextNeedsValues: error_handling.context_requirements.require_values,
  };
  const key = createHash('sha1')
    .update(JSON.stringify([enabled.map(({ id }) => id), limits]))
    .digest('hex')
    .slice(0, 8);
  return {
    config,
    folder,
    known,
    rules: enabled,
    limits,
    key,
    isContextAware: test_detection.context_aware,
    entersTypes: added.length > 0,
  };
}

/**
 * Chooses the built-in rules that the settings leave on, and your own.
 * @throws {TypeError} for an invalid rule, and when an id is taken.
 */
export const selectRules = ({ config, rules }: SelectOptions = {}): RuleSet =>
  select({ config: completeConfig(config), rules });

let byDefault: Selection | undefined;

export function asSelection(rules: RuleSet | undefined): Selection {
  if (!rules) return (byDefault ??= select());
  if ('known' in rules) return rules as Selection;
  throw new TypeError('The rules must be those that selectRules gave');
}

/** What the config names that does not exist. */
export function unknownSettings({ config, known }: Selection): string[] {
  const outside = (names: readonly string[], given: string[]): string[] =>
    given.filter((key) => !names.some((name) => fold(name) === fold(key)));
  const ids = known.map(({ id }) => id);
  const excludable = [...ids, ...Object.values(GROUP_NAMES).map(({ pattern }) => pattern), 'unwrap_in_tests'];
  const rules = outside(ids, Object.keys(config.rules));
  const patterns = outside(excludable, config.error_handling.exclude_patterns);
  const types = outside(DEBT_TYPES, Object.keys(config.debt_categories));
  return [
    ...rules.map((key) => `There is no rule ${key}. \`debtmap rules\` lists them.`),
    ...patterns.map((key) => `error_handling.exclude_patterns: there is no rule or pattern ${key}.`),
    ...types.map((key) => `There is no debt type ${key}. They are ${DEBT_TYPES.join(', ')}.`),
  ];
}
