import { realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { WorkflowError } from '../errors.js';
import { run, withoutGitLocation, type Exit } from '../process/run.js';

/** The workflow's own bookkeeping runs no hook, starts no housekeeping, and never stashes. */
const SETTINGS = [
  'core.hooksPath=/dev/null',
  'gc.auto=0',
  'maintenance.auto=false',
  'merge.autoStash=false',
  'merge.ff=true',
  'rerere.enabled=false',
].flatMap((setting) => ['-c', setting]);

export class Git {
  constructor(private readonly env: NodeJS.ProcessEnv) {}

  static async open(cwd: string, parent: NodeJS.ProcessEnv): Promise<Git> {
    const env = { ...withoutGitLocation(parent), LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0' };
    const hasIdentity = (await new Git(env).attempt(cwd, ['var', 'GIT_COMMITTER_IDENT'])).code === 0;
    const [name, email] = ['debtmap', 'debtmap@localhost'];
    return new Git(
      hasIdentity
        ? env
        : {
            GIT_AUTHOR_NAME: name,
            GIT_COMMITTER_NAME: name,
            GIT_AUTHOR_EMAIL: email,
            GIT_COMMITTER_EMAIL: email,
            ...env,
          },
    );
  }

  with(variables: NodeJS.ProcessEnv): Git {
    return new Git({ ...this.env, ...variables });
  }

  attempt(cwd: string, args: string[], input?: string): Promise<Exit> {
    return run('git', [...SETTINGS, ...args], { cwd, env: this.env, input });
  }

  /** Its output, without the last line end. */
  async run(cwd: string, args: string[], input?: string): Promise<string> {
    const { code, stdout, stderr } = await this.attempt(cwd, args, input);
    if (code !== 0) throw new WorkflowError(`git ${args[0] ?? ''} failed: ${(stderr || stdout).trim()}`);
    return stdout.replace(/\n$/, '');
  }

  async commitOf(cwd: string, revision: string): Promise<string | undefined> {
    return (
      (await this.attempt(cwd, ['rev-parse', '--quiet', '--verify', `${revision}^{commit}`])).stdout.trim() || undefined
    );
  }

  async branchIn(cwd: string): Promise<string | null> {
    return (
      (await this.attempt(cwd, ['symbolic-ref', '--quiet', 'HEAD'])).stdout.trim().replace('refs/heads/', '') || null
    );
  }

  async isAncestor(cwd: string, earlier: string, later: string): Promise<boolean> {
    return (await this.attempt(cwd, ['merge-base', '--is-ancestor', earlier, later])).code === 0;
  }
}

export interface Repository {
  top: string;
  /** From the top to where the workflow was started: empty, or ending in `/`. */
  prefix: string;
  /** The git folder that all work trees share. */
  common: string;
  name: string;
}

export async function findRepository(git: Git, cwd: string): Promise<Repository> {
  const { code, stdout, stderr } = await git.attempt(cwd, [
    'rev-parse',
    '--show-toplevel',
    '--git-common-dir',
    '--show-prefix',
  ]);
  if (code !== 0) throw new WorkflowError(`A workflow needs a git work tree, and ${cwd} is in none: ${stderr.trim()}`);
  const [top = '', folder = '', prefix = ''] = stdout.split('\n');
  const common = resolve(realpathSync(cwd), folder);
  return { top, prefix, common, name: basename(basename(common) === '.git' ? dirname(common) : top) || 'root' };
}
