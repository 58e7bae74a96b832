import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { inTurn } from '../in-turn.js';
import type { Exit } from '../process/run.js';
import type { Git, Repository } from './git.js';

/** Git reads every work tree's folder when it adds one, and trips over one that is half made. */
const changeWorktrees = inTurn();

export interface Status {
  head: string;
  branch: string;
  /** Relative to the top. An untracked folder is one entry. */
  changed: string[];
  untracked: string[];
}

/** A work tree that a job owns. Its folder's name is unique in the repository. */
export class Worktree {
  /** Untracked paths that are no part of the work. */
  readonly scratch = new Set<string>();
  /** Where its work belongs, whatever a step checks out. */
  branch = '';

  constructor(
    readonly git: Git,
    readonly repository: Repository,
    readonly path: string,
  ) {}

  /** Where commands run. */
  get cwd(): string {
    return join(this.path, this.repository.prefix);
  }

  private get gitFolder(): string {
    return join(this.repository.common, 'worktrees', basename(this.path));
  }

  /** Git writes the index last. */
  get isWhole(): boolean {
    return existsSync(join(this.path, '.git')) && existsSync(join(this.gitFolder, 'index'));
  }

  run(args: string[], input?: string): Promise<string> {
    return this.git.run(this.path, args, input);
  }

  /** With no branch, its HEAD is detached. */
  async create(branch: string | null, start: string): Promise<void> {
    this.branch = branch ?? '';
    mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    await changeWorktrees(() =>
      this.git.run(this.repository.top, [
        'worktree',
        'add',
        '--quiet',
        '--no-checkout',
        ...(branch === null ? ['--detach'] : ['--no-track', '-B', branch]),
        this.path,
        start,
      ]),
    );
    await this.run(['reset', '--quiet', '--hard']);
    mkdirSync(this.cwd, { recursive: true });
  }

  /** By hand, since `git worktree prune` would also forget the user's own that are out of reach. */
  async remove(): Promise<void> {
    await rm(this.path, { recursive: true, force: true, maxRetries: 2 });
    await changeWorktrees(() => rm(this.gitFolder, { recursive: true, force: true }));
  }

  /** Where its work is validated. By this name, the clean-up after a crash takes an item's for an item's work tree. */
  get checkout(): Worktree {
    return new Worktree(this.git, this.repository, join(dirname(this.path), `agent-check-${basename(this.path)}`));
  }

  /** Commits what is left, and lends out a work tree that holds that commit and nothing else. */
  async withCleanCheckout<Result>(message: string, use: (checkout: Worktree) => Promise<Result>): Promise<Result> {
    const commit = await this.commitAll(message);
    const { checkout } = this;
    try {
      await checkout.remove();
      await checkout.create(null, commit);
      return await use(checkout);
    } finally {
      await checkout.remove();
    }
  }

  /** After a crash, when nothing runs in it any more. */
  dropLocks(): void {
    for (const name of readdirSync(this.gitFolder)) if (name.endsWith('.lock')) rmSync(join(this.gitFolder, name));
  }

  head(): Promise<string> {
    return this.run(['rev-parse', 'HEAD']);
  }

  async status(): Promise<Status> {
    const records = (
      await this.run([
        'status',
        '--porcelain=v2',
        '--branch',
        '--no-ahead-behind',
        '--no-renames',
        '--untracked-files=normal',
        '-z',
      ])
    ).split('\0');
    const matching = (pattern: RegExp): string[] => records.flatMap((record) => pattern.exec(record)?.[1] ?? []);
    return {
      head: matching(/^# branch\.oid (.*)/)[0] ?? '',
      branch: matching(/^# branch\.head (.*)/)[0] ?? '',
      changed: matching(/^(?:1 (?:\S+ ){7}|u (?:\S+ ){9})(.*)/s),
      untracked: matching(/^\? (.*)/s).filter((path) => !this.scratch.has(path)),
    };
  }

  /** Runs work whose traces are not to be committed. New files stay on disk. */
  async asScratch<Result>(work: () => Promise<Result>): Promise<Result> {
    const untrackedFiles = async (): Promise<string[]> =>
      (await this.run(['ls-files', '-z', '--others', '--exclude-standard'])).split('\0').filter(Boolean);
    const [before, files] = [await this.status(), new Set(await untrackedFiles())];
    try {
      return await work();
    } finally {
      const after = await this.status();
      const fresh = after.untracked.filter((path) => !before.untracked.includes(path));
      for (const path of fresh) this.scratch.add(path);
      // Inside a folder that was new already, they have to be named one by one.
      const folders = before.untracked.filter((path) => path.endsWith('/'));
      if (folders.length > 0)
        for (const file of await untrackedFiles())
          if (!files.has(file) && folders.some((folder) => file.startsWith(folder))) this.scratch.add(file);
      const touched = after.changed.filter((path) => !before.changed.includes(path));
      if (touched.length > 0)
        await this.run(
          [
            '--literal-pathspecs',
            'restore',
            '--source=HEAD',
            '--staged',
            '--worktree',
            '--pathspec-from-file=-',
            '--pathspec-file-nul',
          ],
          touched.join('\0'),
        );
    }
  }

  /** Commits what is left, and returns the head. */
  async commitAll(message: string): Promise<string> {
    const { head, branch, changed, untracked } = await this.status();
    if (branch !== this.branch) await this.returnToBranch(head);
    if (changed.length + untracked.length === 0) return head;
    const paths = ['.', ...[...this.scratch].map((path) => `:(exclude,literal)${path}`)];
    const { code, stderr } = await this.git.attempt(
      this.path,
      // In a sparse checkout, git would refuse a new file outside its folders.
      ['-c', 'core.sparseCheckout=false', 'add', '--all', '--pathspec-from-file=-', '--pathspec-file-nul'],
      paths.join('\0'),
    );
    // Of a repository inside, git would keep only a link.
    if (code !== 0 || stderr.includes('embedded git repository'))
      throw new Error(`git add failed: ${stderr.replace(/^hint:.*/gm, '').trim()}`);
    await this.commit(message);
    return this.head();
  }

  private async returnToBranch(head: string): Promise<void> {
    if (!(await this.git.isAncestor(this.path, `refs/heads/${this.branch}`, head)))
      throw new Error(`A step checked out ${head}, which lacks the work on ${this.branch}`);
    await this.run(['checkout', '--quiet', '-B', this.branch]);
  }

  /** With nothing staged, it does nothing. */
  async commit(message: string): Promise<void> {
    const { code, stderr } = await this.git.commit(this.path, message);
    if (
      code !== 0 &&
      (await this.git.attempt(this.path, ['diff-index', '--cached', '--quiet', 'HEAD', '--'])).code !== 0
    )
      throw new Error(`git commit failed: ${stderr.trim()}`);
  }

  /** Returns how `git merge` ended. After a conflict, the merge is still under way. */
  async merge(revision: string, message: string, isSquashed = false): Promise<Exit> {
    const how = isSquashed ? ['--squash'] : ['--no-ff', '--no-commit'];
    const exit = await this.git.attempt(this.path, ['merge', ...how, revision]);
    if (exit.code === 0) await this.commit(message);
    return exit;
  }

  /** Undoes a merge that did not finish. */
  async discardChanges(): Promise<void> {
    await this.run(['reset', '--quiet', '--hard']);
    await this.run([
      'clean',
      '-fdq',
      ...[...this.scratch].map((path) => `--exclude=/${path.replace(/[\\*?[]/g, '\\$&')}`),
    ]);
  }
}
