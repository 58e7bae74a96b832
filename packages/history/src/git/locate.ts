import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { HistoryError, NoCommitError, NoRepositoryError } from '../error.js';
import type { Runner } from './runner.js';

export interface Location {
  /** Of this work tree: it holds the index. */
  gitFolder: string;
  /** Shared by linked work trees: it holds the objects. */
  commonFolder: string;
  /** Null in a bare repository. */
  workTree: string | null;
  /** From the top of the work tree to the root: empty, or ending with `/`. */
  prefix: string;
}

/** Unlike --git-dir, these give relative paths where they can, and so no newline from a folder above. */
const QUESTIONS = ['--is-inside-work-tree', '--git-path', 'index', '--git-common-dir', '--show-cdup', '--show-prefix'];

/** A line for each question, but the prefix may hold newlines, and a bare repository has no way up. */
const ANSWERS = /^(true|false)\n([^\n]*)\n([^\n]*)\n(?:((?:\.\.\/)*)\n)?(.*)\n(\w+)\n$/s;

const noSuchCommit = (revision: string): HistoryError =>
  new NoCommitError(revision === 'HEAD' ? 'the repository has no commits yet' : `"${revision}" is not a commit here`);

function explain(root: string, failure: string): HistoryError {
  if (failure.startsWith('not a git repository (or any')) {
    return new NoRepositoryError(`${root} is not in a git repository`);
  }
  if (/dubious ownership|unsafe repository/.test(failure)) {
    return new HistoryError(
      `git refuses a repository that another user owns (${failure}); if you trust it, add it with "git config --global --add safe.directory"`,
    );
  }
  return new HistoryError(`git failed: ${failure}`);
}

/** Where the repository is, and the full id of a commit in it, from one process. With no revision, the name of its hash. */
export async function locate(
  runner: Runner,
  root: string,
  revision: string | null,
): Promise<{ location: Location; commit: string }> {
  if (revision !== null && /^[-^]|\0/.test(revision)) throw noSuchCommit(revision);
  const wanted = revision === null ? ['--show-object-format'] : ['--verify', `${revision}^{commit}`];
  const { output, failure } = await runner.run(['-C', root, 'rev-parse', ...QUESTIONS, ...wanted]);
  const text = output.text();
  if (failure !== null) throw text === '' || revision === null ? explain(root, failure) : noSuchCommit(revision);
  const [, isInWorkTree, index = '', commonFolder = '', up = '', prefix = '', commit] = ANSWERS.exec(text) ?? [];
  if (!commit) throw new HistoryError('git did not say where the repository is');
  const realRoot = realpathSync(root);
  const location = {
    gitFolder: dirname(resolve(realRoot, index)),
    commonFolder: resolve(realRoot, commonFolder),
    workTree: isInWorkTree === 'true' ? resolve(realRoot, up) : null,
    prefix: isInWorkTree === 'true' ? prefix : '',
  };
  return { location, commit };
}
