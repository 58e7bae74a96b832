import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { attempt, isSystemError } from '@debtmap/support';
import { HistoryError } from '../error.js';
import { Spool } from './spool.js';

export interface GitResult {
  output: Spool;
  /** Git's reason, or null if it succeeded. */
  failure: string | null;
}

export interface Invocation {
  /** An undefined value removes the variable. */
  env?: NodeJS.ProcessEnv;
  /** Lines for its standard input. */
  input?: string[];
}

/** All of git's variables, but for those that say where the user's config is. That may hold `safe.directory`. */
const IGNORED_VARIABLE = /^GIT_(?!CONFIG_)/i;

const SAFE_ENVIRONMENT = {
  LC_ALL: 'C',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_NO_REPLACE_OBJECTS: '1',
  GIT_TERMINAL_PROMPT: '0',
  GIT_NO_LAZY_FETCH: '1',
  // Older versions ignore the line above. An empty list allows no transport, whatever the config says.
  GIT_ALLOW_PROTOCOL: '',
};

function failureOf(errors: string, code: number | null): string {
  const reason = /^fatal: (.*)/m.exec(errors) ?? /^error: (.*)/m.exec(errors);
  return reason?.[1] ?? (code === null ? 'git was killed' : `git exited with code ${code}`);
}

/** Starts git processes, and owns them, their output and a temporary folder until it is closed. */
export class Runner {
  readonly folder = mkdtempSync(join(resolve(tmpdir()), 'debtmap-git-'));
  private readonly spools: Spool[] = [];
  private readonly children: ChildProcess[] = [];
  private readonly environment: NodeJS.ProcessEnv = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !IGNORED_VARIABLE.test(name))),
    ...SAFE_ENVIRONMENT,
  };
  private isClosed = false;

  constructor(private readonly signal?: AbortSignal) {
    signal?.addEventListener('abort', this.close);
    process.once('exit', this.close);
  }

  async run(args: string[], { env, input = [] }: Invocation = {}): Promise<GitResult> {
    this.throwIfClosed();
    const [stdin, output, errors] = [this.spool(input.map((line) => `${line}\n`).join('')), this.spool(), this.spool()];
    const code = await new Promise<number | null>((done, fail) => {
      const child = spawn('git', ['--no-pager', '-c', 'core.fsmonitor=', ...args], {
        env: { ...this.environment, ...env },
        stdio: [stdin.descriptor, output.descriptor, errors.descriptor],
        windowsHide: true,
      });
      this.children.push(child);
      child.once('exit', done).on('error', (error) => {
        fail(isSystemError(error) && error.code === 'ENOENT' ? new HistoryError('git is not on the PATH') : error);
      });
    });
    this.throwIfClosed();
    return { output, failure: code === 0 ? null : failureOf(errors.text(), code) };
  }

  readonly close = (): void => {
    if (this.isClosed) return;
    this.isClosed = true;
    this.signal?.removeEventListener('abort', this.close);
    process.off('exit', this.close);
    for (const child of this.children) if (child.pid !== undefined) child.kill();
    for (const spool of this.spools) spool.close();
    // A dying process may still hold the folder on Windows, which is no reason to lose the result.
    attempt(() => rmSync(this.folder, { recursive: true, force: true }));
  };

  private throwIfClosed(): void {
    if (this.isClosed || this.signal?.aborted) throw new HistoryError('reading was cancelled');
  }

  private spool(content?: string): Spool {
    const spool = new Spool(join(this.folder, `spool-${this.spools.length}`), content);
    this.spools.push(spool);
    return spool;
  }
}
