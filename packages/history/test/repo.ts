import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { readHistory, type HistoryOptions } from '../src/index.js';

const START = Date.UTC(2020, 0, 1) / 1000;

/** Null deletes the file. */
type Files = Record<string, string | null>;

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'history-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function setEnv(variables: Record<string, string>) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** One line for each word. */
export const lines = (words: string) => words.replaceAll(' ', '\n') + '\n';

export const manyFiles = (count: number, text: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}.ts`, `${index}\n${text}`]));

/** A real repository in which each commit is, by default, a day after the one before. */
export class Repo {
  day = 0;
  private subjects = new Map<string, string>();

  constructor(readonly root: string) {}

  static create(files?: Files, ...initFlags: string[]) {
    setEnv({ HOME: temporaryFolder(), XDG_CONFIG_HOME: '' });
    const repo = new Repo(temporaryFolder());
    repo.git('init', '-q', '-b', 'main', ...initFlags);
    if (files) repo.commit('import', files);
    return repo;
  }

  git(...args: string[]) {
    return this.gitWithInput('', ...args);
  }

  gitWithInput(input: string, ...args: string[]) {
    const date = `${START + this.day * 86_400} +0000`;
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
    const identity = ['-c', 'user.name=A', '-c', 'user.email=a@example.com'];
    return execFileSync('git', [...identity, ...args], { cwd: this.root, env, input, stdio: 'pipe' })
      .toString()
      .trim();
  }

  write(files: Files) {
    for (const [name, text] of Object.entries(files)) {
      const path = join(this.root, name);
      mkdirSync(dirname(path), { recursive: true });
      if (text === null) rmSync(path);
      else writeFileSync(path, text);
    }
  }

  commit(subject: string, files: Files = {}, { author = 'A', after = 1 } = {}) {
    this.day += after;
    this.write(files);
    this.git('add', '-A');
    this.git(
      'commit',
      '-q',
      '--allow-empty',
      '-m',
      subject,
      `--author=${author} <${author.toLowerCase()}@example.com>`,
    );
    return this.remember(subject);
  }

  /** Merges what `work` commits, as a forge merges a pull request. */
  merge(message: string, work: () => void) {
    this.git('checkout', '-q', '-B', 'topic');
    work();
    this.git('checkout', '-q', 'main');
    this.git('merge', '-q', '--no-ff', '-m', message, 'topic');
    return this.remember(message);
  }

  clone(...flags: string[]) {
    const clone = new Repo(temporaryFolder());
    clone.subjects = this.subjects;
    this.git('config', 'uploadpack.allowFilter', 'true');
    this.git('clone', '-q', ...flags, pathToFileURL(this.root).href, clone.root);
    return clone;
  }

  /** Returns a function that puts it back. */
  removeObject(revision: string) {
    const id = this.git('rev-parse', revision);
    const text = `${this.git('cat-file', '-p', id)}\n`;
    rmSync(join(this.root, '.git/objects', id.slice(0, 2), id.slice(2)));
    return () => this.gitWithInput(text, 'hash-object', '-w', '--stdin');
  }

  read(options: Partial<HistoryOptions> = {}) {
    return readHistory({ root: this.root, days: 365, maxCommits: 1000, extensions: ['ts', 'py'], ...options });
  }

  /** The history, where `subjectsOf` names the commits that changed a range. */
  async history(options: Partial<HistoryOptions> = {}) {
    const { history, notice } = await this.read(options);
    if (!history) throw new Error(notice ?? 'no repository');
    const subjectsOf = (path: string, line?: number, endLine?: number) =>
      history.of(path, line, endLine)?.changes.map(({ commit }) => this.subjects.get(commit));
    return { ...history, notice, subjectsOf };
  }

  private remember(subject: string) {
    const id = this.git('rev-parse', 'HEAD');
    this.subjects.set(id, subject);
    return id;
  }
}
