import type { Repository } from './repository.js';

export interface MainlineCommit {
  id: string;
  /** The committer's, in seconds. */
  time: number;
  /** The first. Undefined for a root, and at the boundary of a shallow clone. */
  parent: string | undefined;
}

/** The head commit and its first parents, newest first. */
export async function listMainline(repository: Repository, limits: string[] = []): Promise<MainlineCommit[]> {
  const args = ['rev-list', '--first-parent', '--timestamp', '--parents', repository.head, ...limits, '--'];
  return (await repository.git(args)).records('\n').map((record) => {
    const [time, id = '', parent] = record.split(' ');
    return { id, time: Number(time), parent };
  });
}
