import { realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { WorkflowError } from '../errors.js';
import { run, withoutGitLocation, type Exit } from '../process/run.js';
import { NEUTRAL_VARIABLES, settingsOver } from './settings.js';

const OWN_IDENTITY = {
  GIT_AUTHOR_NAME: 'debtmap',
  GIT_COMMITTER_NAME: 'debtmap',
  GIT_AUTHOR_EMAIL: 'debtmap@localhost',
  GIT_COMMITTER_EMAIL: 'debtmap@localhost',
};

export class Git {
  private canSign = true;

  constructor(
    private readonly env: NodeJS.ProcessEnv,
    private readonly settings: string[] = [],
    private readonly warn?: (message: string) => void,
  ) {}

  static async open(cwd: string, parent: NodeJS.ProcessEnv): Promise<Git> {
    const env = { ...withoutGitLocation(parent), ...NEUTRAL_VARIABLES };
    const plain = new Git(env);
    const [identity, config] = await Promise.all([
      plain.attempt(cwd, ['var', 'GIT_COMMITTER_IDENT']),
      plain.attempt(cwd, ['config', '--list', '--name-only', '-z']),
    ]);
    return new Git(identity.code === 0 ? env : { ...OWN_IDENTITY, ...env }, settingsOver(config.stdout.split('\0')));
  }

  with(variables: NodeJS.ProcessEnv, warn = this.warn): Git {
    return new Git({ ...this.env, ...variables }, this.settings, warn);
  }

  attempt(cwd: string, args: string[], input?: string): Promise<Exit> {
    return run('git', [...this.settings, ...args], { cwd, env: this.env, input });
  }

  /** Signed if the user's config says so. A job has no terminal to ask for a passphrase on, which must not lose its work. */
  async commit(cwd: string, message: string): Promise<Exit> {
    const args = ['commit', '--quiet', '--cleanup=whitespace', '--file=-'];
    const signed = this.canSign ? await this.attempt(cwd, args, message) : undefined;
    if (signed && (signed.code === 0 || signed.stderr === '')) return signed;
    const unsigned = await this.attempt(cwd, [...args, '--no-gpg-sign'], message);
    if (signed && unsigned.code === 0 && this.canSign) {
      this.canSign = false;
      const [reason = ''] = signed.stderr.replace(/^(?:error|fatal): /, '').split('\n');
      this.warn?.(
        `git could not sign a commit (${reason}), so the job's commits are not signed. To sign them, unlock your key in gpg-agent or ssh-agent before a run`,
      );
    }
    return unsigned;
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
