// Questions to the git checkout that a job made.
import { spawnSync } from 'node:child_process';

/** The workflow's checkout or inputs will not do. The message says what to change. */
export class WorkflowError extends Error {}

export class Checkout {
  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
    const { status, stdout, stderr, error } = this.run(['rev-parse', '--verify', 'HEAD']);
    if (status !== 0)
      throw new WorkflowError(
        `git finds no commit in ${folder} (${error?.message ?? stderr.trim()}). Run actions/checkout first, or give a baseline.`,
      );
    this.head = stdout.trim();
    this.isShallow = this.lines('rev-parse', '--is-shallow-repository')[0] === 'true';
    // From the commit itself, since a shallow clone hides the parents that it lacks.
    const commit = this.lines('cat-file', 'commit', this.head);
    const headers = commit.slice(0, commit.indexOf(''));
    this.parents = headers.flatMap((line) => /^parent (\w+)$/.exec(line)?.[1] ?? []);
    this.subject = commit[headers.length + 1] ?? '';
  }

  /** @param {string[]} args */
  run(args) {
    return spawnSync('git', args, { cwd: this.folder, encoding: 'utf8', maxBuffer: Infinity });
  }

  /**
   * None where git fails.
   * @param {string[]} args
   */
  lines(...args) {
    const { status, stdout } = this.run(args);
    return status === 0 && stdout !== '' ? stdout.trimEnd().split('\n') : [];
  }

  /**
   * Undefined where the clone lacks it.
   * @param {string | undefined} name
   */
  commit(name) {
    return name ? this.lines('rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`)[0] : undefined;
  }

  /** @param {string | undefined} name */
  branch(name) {
    return name ? (this.commit(`refs/remotes/origin/${name}`) ?? this.commit(`refs/heads/${name}`)) : undefined;
  }

  /** The branches of origin, with the last commit of each. */
  branches(containing = '') {
    const filter = containing ? [`--contains=${containing}`] : [];
    return this.lines('for-each-ref', '--format=%(objectname) %(refname:lstrip=3)', ...filter, 'refs/remotes/origin')
      .map((line) => {
        const [tip = '', name = ''] = line.split(' ');
        return { tip, name };
      })
      .filter(({ name }) => name !== 'HEAD');
  }

  /**
   * Whether `commit` is `tip` or one of its ancestors.
   * @param {string} tip
   * @param {string} commit
   */
  contains(tip, commit) {
    return this.run(['merge-base', '--is-ancestor', '--end-of-options', commit, tip]).status === 0;
  }

  /**
   * The newest commits that HEAD shares with any of these.
   * @param {(string | undefined)[]} tips
   */
  mergeBases(tips) {
    const known = new Set(tips.flatMap((tip) => tip ?? []));
    return known.size > 0 ? this.lines('merge-base', '--all', this.head, ...known) : [];
  }

  /** @param {string} what */
  lacks(what) {
    return new WorkflowError(
      `The ${this.isShallow ? 'shallow ' : ''}clone lacks ${what}. Give actions/checkout "fetch-depth: 0".`,
    );
  }
}
