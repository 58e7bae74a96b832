import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HistoryError, isSystemError } from '../error.js';
import { locate, type Location } from './locate.js';
import { quote } from './paths.js';
import { Runner, type GitResult, type Invocation } from './runner.js';

const SHA256_LENGTH = 64;

export const UNSHALLOW = 'run "git fetch --unshallow"';

/**
 * A repository seen through an empty git folder that borrows only its objects. Git then finds no config, hooks,
 * remotes, grafts or replace refs, so none of them can run a program, fetch an object or change the output.
 */
export class Repository {
  /** Commits whose parents a shallow clone left out. */
  readonly shallow: string[];
  readonly standIn: string;

  constructor(
    private readonly runner: Runner,
    readonly location: Location,
    readonly head: string,
  ) {
    this.standIn = join(runner.folder, 'git');
    for (const folder of ['refs', 'objects/info']) mkdirSync(join(this.standIn, folder), { recursive: true });
    // As an alternate, because git writes trees to its own store merely to read a sparse index.
    this.write('objects/info/alternates', `${quote(join(location.commonFolder, 'objects'))}\n`);
    this.write('HEAD', 'ref: refs/heads/none\n');
    if (head.length === SHA256_LENGTH) {
      this.write('config', '[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n');
    }
    const shallowFile = join(location.commonFolder, 'shallow');
    const shallow = existsSync(shallowFile) ? readFileSync(shallowFile, 'utf8') : '';
    if (shallow) this.write('shallow', shallow);
    this.shallow = shallow.split('\n').filter(Boolean);
  }

  /** Puts a file in the stand-in git folder, and returns its path. */
  write(name: string, content: string): string {
    const path = join(this.standIn, name);
    writeFileSync(path, content);
    return path;
  }

  /** Without a work tree, so that no .gitattributes applies. */
  git(args: string[], input?: string[]): Promise<GitResult> {
    return this.sealed(['-C', this.standIn, '--bare', ...args], { input });
  }

  gitInWorkTree(workTree: string, args: string[]): Promise<GitResult> {
    const env = { GIT_WORK_TREE: workTree, GIT_INDEX_FILE: join(this.location.gitFolder, 'index') };
    return this.sealed(['-C', workTree, ...args], { env });
  }

  private sealed(args: string[], { env, input }: Invocation): Promise<GitResult> {
    return this.runner.run(args, {
      input,
      env: {
        ...env,
        GIT_DIR: this.standIn,
        GIT_CONFIG_NOSYSTEM: '1',
        GIT_ATTR_NOSYSTEM: '1',
        HOME: this.standIn,
        XDG_CONFIG_HOME: undefined,
      },
    });
  }
}

export async function openRepository(runner: Runner, root: string, revision = 'HEAD'): Promise<Repository> {
  const { location, commit } = await locate(runner, root, revision);
  return new Repository(runner, location, commit);
}

/** Cleans up afterwards, and reports the system's failures as a `HistoryError`. */
export async function withRunner<T>(use: (runner: Runner) => Promise<T>, signal?: AbortSignal): Promise<T> {
  let runner: Runner | undefined;
  try {
    runner = new Runner(signal);
    return await use(runner);
  } catch (error) {
    throw isSystemError(error) ? new HistoryError(error.message) : error;
  } finally {
    runner?.close();
  }
}
