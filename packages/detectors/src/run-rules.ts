import { CallGraph, collectSymbols } from '@debtmap/call-graph/internal';
import { measureFile } from '@debtmap/metrics';
import {
  configSchema,
  type Config,
  type ConfigInput,
  type Diagnostic,
  type Finding,
  type SourceTree,
} from '@debtmap/model/internal';
import { detect } from './engine/detect.js';
import { inspect } from './engine/inspect.js';
import { selectRules, type Selection } from './engine/selection.js';
import { defineRule, type RuleDefinition } from './rule.js';

/** Which rules `runRules` runs, and how. */
export interface RunRulesOptions {
  /** Says what kind of code it is, such as a test. It is never opened. */
  path?: string;
  /** Ids of built-in rules, and rules of your own. By default, the built-in ones that `config` leaves on. */
  rules?: readonly (string | RuleDefinition)[];
  /** Settings as in `.debtmap.toml`. */
  config?: ConfigInput;
}

/** What `runRules` found. */
export interface RunRulesResult {
  /** By line. `function` is the qualified name of the one that a finding is in. */
  findings: (Finding & { function: string | null; fix: string })[];
  diagnostics: Diagnostic[];
}

function select(config: Config, wanted: RunRulesOptions['rules']): Selection {
  if (wanted === undefined) return selectRules(config);
  if (!(wanted instanceof Array)) throw new TypeError('rules must be a list of ids and rules');
  const selection = selectRules(config, wanted.filter((rule) => typeof rule !== 'string').map(defineRule));
  const rules = wanted.map((entry) => {
    const id = typeof entry === 'string' ? entry : entry.id;
    const rule = selection.known.find((known) => known.id === id);
    if (!rule) throw new TypeError(`There is no rule ${id}`);
    return rule;
  });
  return { ...selection, rules };
}

/**
 * Runs rules on one parsed text, at once and on this thread. Calls that lead out of the text are not resolved.
 * @throws {TypeError} for an unknown id or invalid settings.
 */
export function runRules(
  tree: SourceTree,
  { path = 'source', rules, config: settings = {} }: RunRulesOptions = {},
): RunRulesResult {
  if (typeof (tree as Partial<SourceTree> | undefined)?.root !== 'object')
    throw new TypeError('runRules takes the tree that `await parse(text, { language })` gives');
  const parsed = configSchema.safeParse(settings);
  if (!parsed.success)
    throw new TypeError(
      `Invalid config: ${parsed.error.issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`).join('; ')}`,
    );
  const config = parsed.data;
  const selection = select(config, rules);

  const measured = measureFile(tree, { path });
  const { facts } = measured;
  const { symbols, callees } = collectSymbols(tree, measured);
  const inspection = inspect(tree, measured, callees, selection);
  const graph = new CallGraph({
    root: '/',
    files: [{ facts, symbols }],
    evidence: [],
    omissions: [{ path, language: tree.language, cause: 'alone' }],
    config,
    matchPaths: () => () => false,
  });
  const { detections, diagnostics } = detect(inspection ? [{ facts, inspection }] : [], graph, config, selection);
  const findings = [...detections].flatMap(([unit, found]) =>
    found.map(({ finding, recommendation }) => ({
      ...finding,
      function: facts.functions.find((candidate) => candidate === unit)?.qualifiedName ?? null,
      fix: recommendation.action,
    })),
  );
  const problems = tree.problems.slice(0, 1).map(({ kind, message }): Diagnostic => ({ file: path, kind, message }));
  return {
    findings: findings.sort((left, right) => left.line - right.line),
    diagnostics: [...problems, ...diagnostics],
  };
}
