import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { loadWorkflow } from '../definition/load.js';
import { lateNamesOf, variablesIn } from '../definition/numbers.js';
import type { EnvValue, Phase } from '../definition/types.js';
import { readEnvFiles, valuesFor } from '../environment/environment.js';
import { Secrets } from '../environment/secrets.js';
import { findInput, parseFile, selectItems } from '../map/items.js';
import { interpolate, type Scope } from '../text/variables.js';
import type { RunOptions } from './options.js';
import { checkArguments } from './start.js';

/** Adds the values that need no command and no secret to the scope, and returns the names of the others. */
function addKnownValues(values: [string, EnvValue][], scope: Scope): Set<string> {
  const unknown = new Set<string>();
  for (const [name, value] of values) {
    if (
      value.kind !== 'static' ||
      variablesIn(value.value).some((used) => unknown.has(used) || /^branch$|[.[]/.test(used))
    )
      unknown.add(name);
    else {
      scope.env[name] = interpolate(value.value, scope);
      scope.declared.add(name);
    }
  }
  return unknown;
}

/** What a workflow would do. */
export interface Plan {
  name: string;
  phases: { phase: string; steps: string[] }[];
  /** Null unless they can be known without running anything. */
  items: { id: string; data: unknown }[] | null;
  warnings: string[];
}

/**
 * What a run would do. It starts no command, looks up no secret and writes nothing.
 * @throws {WorkflowError} for a bad file or profile.
 */
export function planWorkflow(
  file: string,
  { cwd = '.', env = process.env, profile, args = [] }: Pick<RunOptions, 'cwd' | 'env' | 'profile' | 'args'> = {},
): Plan {
  const path = resolve(cwd, file);
  const { workflow: written, warnings, withValues } = loadWorkflow(path);
  checkArguments(written, args);
  const values = Object.entries(valuesFor(written.environment, profile));
  const secrets = new Secrets();
  for (const [key, value] of values)
    if (value.kind === 'secret' && value.provider === 'value') secrets.add(key, value.key);
  const files = written.environment.files.filter((each) => existsSync(resolve(dirname(path), each)));
  const fromFiles = readEnvFiles(dirname(path), files);
  const variables = new Map(args.slice(0, 1).map((arg) => ['ARG', arg]));
  const scope = { variables, env: { ...env, ...fromFiles }, declared: new Set(Object.keys(fromFiles)) };
  const [unknown, isLate] = [addKnownValues(values, scope), lateNamesOf(written)];
  const { workflow, hasLateNumbers } = withValues({ scope, isLate: (used) => unknown.has(used) || isLate(used) });
  const { name, setup, map, reduce, merge } = workflow;
  const input = map && setup.steps.length === 0 && !hasLateNumbers ? findInput(map.input, scope, [cwd]) : undefined;
  const phases = Object.entries<Phase | undefined>({ setup, map, [map ? 'reduce' : 'commands']: reduce, merge });
  return secrets.mask({
    name,
    phases: phases.flatMap(([phase, own]) =>
      own?.steps.length ? { phase, steps: own.steps.map(({ label }) => label) } : [],
    ),
    items:
      map && input ? selectItems(parseFile(input), map, scope, secrets).map(({ id, data }) => ({ id, data })) : null,
    warnings,
  });
}
