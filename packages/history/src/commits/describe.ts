import { groupBy } from '@debtmap/support';
import type { MainlineCommit } from '../git/mainline.js';
import type { Repository } from '../git/repository.js';
import { readConventions, type Conventions } from './conventions.js';
import { isFixSubject } from './fixes.js';

export interface Description {
  id: string;
  subject: string;
  author: string;
  isFix: boolean;
  /** By .git-blame-ignore-revs. */
  isIgnored: boolean;
}

interface Logged {
  id: string;
  parents: string[];
  author: string;
  subject: string;
}

const GENERIC_MERGE = /^Merge (?:pull request|(?:remote-tracking )?branch|tag|commit)\b/;

function parseLogged(record: string): Logged {
  const [ids = '', author = '', subject = '', firstBodyLine = ''] = record.split('\n', 4);
  const [id = '', ...parents] = ids.trim().split(' ');
  // Forges put the title of a pull request at the top of its merge's body.
  const hasTitle = parents.length > 1 && GENERIC_MERGE.test(subject) && firstBodyLine !== '';
  return { id, parents, author, subject: hasTitle ? firstBodyLine : subject };
}

/** Removes from `unclaimed` the commits that a merge brings in, and returns those that are not merges themselves. */
function claimMerged(merge: Logged, unclaimed: Map<string, Logged>): Logged[] {
  const merged: Logged[] = [];
  const queue = merge.parents.slice(1);
  for (const id of queue) {
    const commit = unclaimed.get(id);
    if (!commit) continue;
    unclaimed.delete(id);
    queue.push(...commit.parents);
    if (commit.parents.length <= 1) merged.push(commit);
  }
  return merged;
}

const mainAuthorOf = (commits: Logged[]): string =>
  [...groupBy(commits, ({ author }) => author)].reduce((best, next) =>
    next[1].length > best[1].length ? next : best,
  )[0];

function describe(commit: Logged, merged: Logged[], ignored: Set<string>): Description {
  const work = merged.length > 0 ? merged : [commit];
  const saysFix = ({ subject }: Logged): boolean => !GENERIC_MERGE.test(subject) && isFixSubject(subject);
  return {
    id: commit.id,
    subject: GENERIC_MERGE.test(commit.subject) ? (work.at(-1) ?? commit).subject : commit.subject,
    author: mainAuthorOf(work),
    // Most long branches hold a fix to their own work, so one is not enough.
    isFix: saysFix(commit) || work.filter(saysFix).length >= work.length / 2,
    isIgnored: ignored.has(commit.id) || work.every(({ id }) => ignored.has(id)),
  };
}

/** Describes an unbroken run of first parents, newest first. A merge speaks for the commits that it brings in. */
export async function describeCommits(
  repository: Repository,
  mainline: MainlineCommit[],
  knownConventions?: Partial<Conventions>,
): Promise<Description[]> {
  const [newest, boundary] = [mainline[0]?.id, mainline.at(-1)?.parent];
  if (!newest || !boundary) return [];
  const { mailmap, ignoredRevisions } = await readConventions(repository, knownConventions);
  const config = ['-c', `mailmap.file=${repository.write('mailmap', mailmap)}`];
  const log = await repository.git([...config, 'log', '-z', '--format=%H %P%n%aN%n%s%n%b', `${boundary}..${newest}`]);
  const logged = log.records('\0').map(parseLogged);
  const unclaimed = new Map(logged.map((commit) => [commit.id, commit]));
  const ignored = new Set(ignoredRevisions.toLowerCase().match(/(?<=^[ \t]*)[0-9a-f]{40,64}/gm));
  // Oldest first, because a commit belongs to the first merge that reaches it.
  return mainline
    .toReversed()
    .map(({ id }) => {
      const commit = unclaimed.get(id) ?? { id, parents: [], author: '', subject: '' };
      unclaimed.delete(id);
      return describe(commit, claimMerged(commit, unclaimed), ignored);
    })
    .reverse();
}
