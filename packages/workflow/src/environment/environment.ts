// The environment of a workflow's commands: the parent's, then env files, `env`, and the profile.
import { resolve } from 'node:path';
import { parse } from 'dotenv';
import type { EnvironmentDefinition, EnvValue } from '../definition/types.js';
import { WorkflowError } from '../errors.js';
import { runShell, withoutGitLocation } from '../process/run.js';
import { readText } from '../read-text.js';
import { holds } from '../text/conditions.js';
import { interpolate, type Scope, type Variables } from '../text/variables.js';
import { readSecret } from './providers.js';
import { Secrets } from './secrets.js';

export function valuesFor(
  { values, profiles }: EnvironmentDefinition,
  profile: string | undefined,
): Record<string, EnvValue> {
  if (profile !== undefined && !Object.hasOwn(profiles, profile))
    throw new WorkflowError(
      `There is no profile ${profile}. The workflow has: ${Object.keys(profiles).join(', ') || 'none'}`,
    );
  // A profile's value for a secret is as secret.
  const own = Object.entries(profiles[profile ?? ''] ?? {}).map(([name, value]): [string, EnvValue] =>
    values[name]?.kind === 'secret' && value.kind === 'static'
      ? [name, { kind: 'secret', provider: 'value', key: value.value }]
      : [name, value],
  );
  return { ...values, ...Object.fromEntries(own) };
}

export const readEnvFiles = (folder: string, files: string[]): Record<string, string> =>
  Object.fromEntries(files.flatMap((file) => Object.entries(parse(readText(resolve(folder, file))))));

export interface EnvironmentSource {
  files: string[];
  values: Record<string, EnvValue>;
  /** Of the workflow file. */
  folder: string;
  /** Where the commands of dynamic values run. */
  cwd: string;
  parent: NodeJS.ProcessEnv;
  variables: Variables;
}

export class Environment {
  readonly secrets = new Secrets();
  /** The dynamic values that are worked out once. */
  readonly cached = new Map<string, string>();
  private readonly found = new Map<string, string>();
  private readonly fromFiles: Record<string, string>;
  /** What `open` found. */
  initial: Pick<Scope, 'env' | 'declared'> = { env: {}, declared: new Set() };

  private constructor(private readonly source: EnvironmentSource) {
    this.fromFiles = readEnvFiles(source.folder, source.files);
  }

  /** Looks up every secret, so that a missing one stops the job before it starts. */
  static async open(
    source: EnvironmentSource,
    cached: Record<string, string> = {},
    signal?: AbortSignal,
  ): Promise<Environment> {
    const environment = new Environment(source);
    for (const [name, value] of Object.entries(cached)) environment.cached.set(name, value);
    environment.initial = await environment.current(source.cwd, signal);
    return environment;
  }

  async current(cwd: string, signal?: AbortSignal): Promise<Pick<Scope, 'env' | 'declared'>> {
    const { parent, values, variables } = this.source;
    const scope: Scope = {
      variables,
      env: { ...withoutGitLocation(parent), ...this.fromFiles },
      declared: new Set(Object.keys(this.fromFiles)),
    };
    for (const [name, value] of Object.entries(values)) {
      scope.env[name] = await this.resolve(name, value, scope, cwd, signal);
      scope.declared.add(name);
    }
    return { env: scope.env, declared: scope.declared };
  }

  private async resolve(
    name: string,
    value: EnvValue,
    scope: Scope,
    cwd: string,
    signal?: AbortSignal,
  ): Promise<string> {
    if (value.kind === 'static') return interpolate(value.value, scope);
    if (value.kind === 'conditional')
      return interpolate(holds(value.condition, scope) ? value.whenTrue : value.whenFalse, scope);
    const known = (value.kind === 'secret' ? this.found : this.cached).get(name);
    if (known !== undefined) return this.secrets.unseal(known);
    if (value.kind === 'secret') {
      const secret = await readSecret(name, value, scope, this.source.folder);
      this.found.set(name, secret);
      this.secrets.add(name, secret);
      return secret;
    }
    const { code, stdout, stderr } = await runShell(value.command, { cwd, env: scope.env, signal });
    if (code !== 0)
      throw new WorkflowError(
        this.secrets.mask(`The command for ${name} ended with exit code ${code}: ${stderr.trim()}`),
      );
    if (value.isCached) this.cached.set(name, stdout.trim());
    return stdout.trim();
  }
}
