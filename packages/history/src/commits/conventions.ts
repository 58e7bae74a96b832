import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Repository } from '../git/repository.js';

/** The text of the files in which a project says how to read its history. */
export interface Conventions {
  mailmap: string;
  ignoredRevisions: string;
}

const MAILMAP = '.mailmap';
const IGNORED_REVISIONS = '.git-blame-ignore-revs';

export function conventionsInWorkTree(workTree: string): Partial<Conventions> {
  const read = (name: string): string | undefined => {
    const path = join(workTree, name);
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, 'utf8') : undefined;
  };
  return { mailmap: read(MAILMAP), ignoredRevisions: read(IGNORED_REVISIONS) };
}

/** Takes from the head commit what is not known yet. */
export async function readConventions(repository: Repository, known: Partial<Conventions> = {}): Promise<Conventions> {
  const read = async (path: string): Promise<string> => {
    const { output, failure } = await repository.tryGit(['cat-file', 'blob', `${repository.head}:${path}`]);
    return failure === null ? output.text() : '';
  };
  const [mailmap, ignoredRevisions] = await Promise.all([
    known.mailmap ?? read(MAILMAP),
    known.ignoredRevisions ?? read(IGNORED_REVISIONS),
  ]);
  return { mailmap, ignoredRevisions };
}
