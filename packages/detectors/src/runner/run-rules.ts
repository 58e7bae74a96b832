import { apartFromProject, collectSymbols, linkDiscovered } from '@debtmap/call-graph/internal';
import { measureFile } from '@debtmap/metrics';
import {
  configSchema,
  type Config,
  type ConfigInput,
  type Diagnostic,
  type Finding,
  type SourceTree,
} from '@debtmap/model/internal';
import { detect } from './detect.js';
import { inspectFile } from './inspect.js';
import { select, type Selection } from './selection.js';
import type { RuleDefinition } from '../rule.js';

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

function selectOnly(config: Config, wanted: RunRulesOptions['rules']): Selection {
  if (wanted === undefined) return select({ config });
  if (!(wanted instanceof Array)) throw new TypeError('rules must be a list of ids and rules');
  const selection = select({ config, rules: wanted.filter((rule) => typeof rule !== 'string') });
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
  const issues = parsed.error?.issues.map(({ path, message }) => `${path.join('.')}: ${message}`) ?? [];
  if (!parsed.success) throw new TypeError(`Invalid config: ${issues.join('; ')}`);
  const config = parsed.data;
  const selection = selectOnly(config, rules);

  const files = [inspectFile(tree, collectSymbols(tree, measureFile(tree, { path })), selection)];
  const graph = linkDiscovered(files, { config, omissions: apartFromProject(files) });
  const { list, diagnostics } = detect(graph, selection);
  const problems = tree.problems.slice(0, 1).map(({ kind, message }): Diagnostic => ({ file: path, kind, message }));
  return { findings: list().map(({ file, ...finding }) => finding), diagnostics: [...problems, ...diagnostics] };
}
