import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isSystemError } from '@debtmap/support';
import { HistoryError, NoCommitError } from '../error.js';
import { readUserConfig, type UserConfig } from './config.js';
import { locate, type Location } from './locate.js';
import { quote } from './paths.js';
import { Runner, type GitResult, type Invocation } from './runner.js';
import type { Spool } from './spool.js';

const SHA1_LENGTH = 40;
const SHA256_LENGTH = 64;

const MISSING_OBJECT = /bad (?:tree )?object|not a tree object|(?:unable to|could not) read/i;

export const UNSHALLOW = 'run "git fetch --unshallow"';
export const UNFILTER = 'use a clone made without --filter';

function outputOf({ output, failure }: GitResult): Spool {
  if (failure !== null) throw new HistoryError(`git failed: ${failure}`);
  return output;
}

/**
 * A repository seen through an empty git folder that borrows only its objects. Git then finds no config, hooks,
 * remotes, grafts or replace refs, so none of them can run a program, fetch an object or change the output.
 */
export class Repository {
  /** Commits whose parents a shallow clone left out. */
  readonly shallow: string[];
  readonly standIn: string;
  private config: Promise<UserConfig> | undefined;

  constructor(
    readonly runner: Runner,
    readonly location: Location,
    readonly head: string,
    /** Where `gitInWorkTree` runs. Its paths start from here. */
    readonly top: string,
    private readonly indexFile = join(location.gitFolder, 'index'),
  ) {
    this.standIn = join(runner.folder, 'git');
    for (const folder of ['refs', 'info', 'objects/info']) mkdirSync(join(this.standIn, folder), { recursive: true });
    // As an alternate, because git writes trees to its own store merely to read a sparse index.
    this.write('objects/info/alternates', `${quote(join(location.commonFolder, 'objects'))}\n`);
    this.write('HEAD', 'ref: refs/heads/none\n');
    if (head.length === SHA256_LENGTH) {
      this.write('config', '[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n');
    }
    const attributes = join(location.commonFolder, 'info', 'attributes');
    if (existsSync(attributes)) copyFileSync(attributes, join(this.standIn, 'info', 'attributes'));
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
  tryGit(args: string[], input?: string[]): Promise<GitResult> {
    return this.sealed(['-C', this.standIn, '--bare', ...args], { input });
  }

  /** The same, where a failure is an error. */
  async git(args: string[], input?: string[]): Promise<Spool> {
    return outputOf(await this.tryGit(args, input));
  }

  userConfig(): Promise<UserConfig> {
    return (this.config ??= readUserConfig(this.runner, this.location.workTree ?? this.location.gitFolder));
  }

  /** With the user's attributes, which can name a filter but not define one. */
  async gitInWorkTree(args: string[], input?: string[], indexFile = this.indexFile): Promise<Spool> {
    const { fileSystem, attributesFile } = await this.userConfig();
    const env = { GIT_WORK_TREE: this.top, GIT_INDEX_FILE: indexFile };
    const settings = [...fileSystem, '-c', `core.attributesFile=${resolve(this.top, attributesFile)}`];
    this.copySharedIndexes();
    return outputOf(await this.sealed(['-C', this.top, ...settings, ...args], { env, input }));
  }

  /** Git looks for the base of a split index in its git folder, and touches the one that it reads. */
  private copySharedIndexes(): void {
    const { gitFolder } = this.location;
    for (const name of readdirSync(gitFolder)) {
      const copy = join(this.standIn, name);
      if (name.startsWith('sharedindex.') && !existsSync(copy)) copyFileSync(join(gitFolder, name), copy);
    }
  }

  private async sealed(args: string[], { env, input }: Invocation): Promise<GitResult> {
    const { output, failure } = await this.runner.run(args, {
      input,
      env: {
        ...env,
        GIT_DIR: this.standIn,
        GIT_CONFIG_NOSYSTEM: '1',
        GIT_CONFIG_GLOBAL: undefined,
        GIT_CONFIG_COUNT: undefined,
        GIT_CONFIG_PARAMETERS: undefined,
        GIT_ATTR_NOSYSTEM: '1',
        HOME: this.standIn,
        XDG_CONFIG_HOME: undefined,
      },
    });
    return { output, failure: failure && this.explain(failure, args) };
  }

  /** The user's own git would have downloaded what a partial clone lacks. */
  private explain(failure: string, args: string[]): string {
    const packs = join(this.location.commonFolder, 'objects', 'pack');
    const isPartial = existsSync(packs) && readdirSync(packs).some((name) => name.endsWith('.promisor'));
    if (!isPartial || !MISSING_OBJECT.test(failure)) return failure;
    const commit = args.findLast((arg) => /^[0-9a-f]{40,64}$/.test(arg));
    const cure = commit ? `"git diff --stat ${commit}" fetches them` : UNFILTER;
    return `${failure}. This partial clone lacks objects, which debtmap never downloads; ${cure}`;
  }
}

interface Opening {
  root: string;
  /** The default is HEAD. */
  revision?: string;
  /** The root is the top of a work tree. That may have no commit yet: its head is then all zeros, as in git's hooks. */
  isTop?: boolean;
  indexFile?: string;
  signal?: AbortSignal;
}

async function open(runner: Runner, { root, revision = 'HEAD', isTop, indexFile }: Opening): Promise<Repository> {
  const { location, commit } = await locate(runner, root, revision).catch(async (error: unknown) => {
    if (!isTop || !(error instanceof NoCommitError)) throw error;
    const { location: found, commit: format } = await locate(runner, root, null);
    return { location: found, commit: '0'.repeat(format === 'sha256' ? SHA256_LENGTH : SHA1_LENGTH) };
  });
  return new Repository(runner, location, commit, isTop ? root : (location.workTree ?? root), indexFile);
}

/** Cleans up afterwards, and reports the system's failures as a `HistoryError`. */
export async function withRepository<T>(opening: Opening, use: (repository: Repository) => Promise<T>): Promise<T> {
  let runner: Runner | undefined;
  try {
    runner = new Runner(opening.signal);
    return await use(await open(runner, opening));
  } catch (error) {
    throw isSystemError(error) ? new HistoryError(error.message) : error;
  } finally {
    runner?.close();
  }
}
