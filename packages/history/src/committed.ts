import { counted } from '@debtmap/support';
import type { Conventions } from './commits/conventions.js';
import { describeCommits } from './commits/describe.js';
import { isMechanical } from './commits/mechanical.js';
import { daysBetween, isoDate, SECONDS_A_DAY } from './dates.js';
import { HistoryError } from './error.js';
import { listMainline, type MainlineCommit } from './git/mainline.js';
import { listSources } from './git/objects.js';
import { foldersToFollow, readPatches } from './git/patches.js';
import { sourcesIn } from './git/paths.js';
import { UNFILTER, UNSHALLOW, type Repository } from './git/repository.js';
import { traceTimelines, type DatedPatch, type Timeline } from './timeline.js';
import type { Change, HistoryOptions } from './types.js';

export type Limits = Pick<HistoryOptions, 'days' | 'maxCommits' | 'extensions'>;

/** All that depends on commits alone, as the plain data that is cached. */
export interface Committed {
  headDate: string;
  commitCount: number;
  days: number;
  /** The window reaches the first commit, so nothing is older. */
  reachesRoot: boolean;
  /** Why less was read than was asked for. */
  shortfall: string | null;
  /** A sample. If one of them turns up, this is stale. */
  missingObjects: string[];
  commits: Omit<Change, 'lines'>[];
  /** By path from the root. Null for a file that no commit in the window touched. */
  files: [path: string, timeline: Timeline | null][];
}

const MISSING_SAMPLE = 100;
const MISSING_OBJECTS = `objects are missing, as in a partial clone, and are never downloaded (${UNFILTER})`;

interface Window {
  commits: MainlineCommit[];
  headTime: number;
  end: 'date' | 'limit' | 'shallow' | 'root';
}

async function findWindow(repository: Repository, { days, maxCommits }: Limits): Promise<Window> {
  // Git reads the count as a 32-bit number.
  const mainline = await listMainline(repository, [`--max-count=${Math.min(maxCommits + 1, 2 ** 30)}`]);
  const headTime = mainline[0]?.time ?? 0;
  // Searching from the far end keeps one wrongly dated commit from closing the window.
  const count = mainline.findLastIndex(({ time }) => time >= headTime - days * SECONDS_A_DAY) + 1;
  const commits = mainline.slice(0, Math.min(count, maxCommits));
  const oldest = commits.at(-1);
  if (!oldest || oldest.parent) return { commits, headTime, end: count > maxCommits ? 'limit' : 'date' };
  return { commits, headTime, end: repository.shallow.includes(oldest.id) ? 'shallow' : 'root' };
}

function explainShortfall(end: Window['end'] | 'missing', covered: string, skippedCount: number): string | null {
  const reasons = [
    end === 'shallow' && `covers only ${covered}, because the clone is shallow (${UNSHALLOW})`,
    end === 'limit' && `covers only ${covered}, because of the limit on commits`,
    end === 'missing' && `covers only ${covered}, because ${MISSING_OBJECTS}`,
    skippedCount > 0 && `leaves out ${counted(skippedCount, 'file')} with missing objects`,
  ].filter(Boolean);
  return reasons.length > 0 ? `Git history ${reasons.join(', and ')}.` : null;
}

export async function readCommitted(
  repository: Repository,
  limits: Limits,
  knownConventions: Partial<Conventions>,
): Promise<Committed> {
  const window = await findWindow(repository, limits);
  // A commit without a parent imports every file, so its patch is large and says nothing.
  const diffable = window.commits.filter(({ parent }) => parent !== undefined);
  if (window.end === 'shallow' && diffable.length === 0) throw new HistoryError(`the clone is shallow (${UNSHALLOW})`);
  const [{ patches, skippedPaths, missingObjects }, descriptions, sources] = await Promise.all([
    foldersToFollow(repository, diffable, limits.extensions).then((folders) =>
      readPatches(repository, diffable, sourcesIn(folders, limits.extensions)),
    ),
    describeCommits(repository, diffable, knownConventions),
    listSources(repository, limits.extensions),
  ]);
  const end = patches.length < diffable.length ? 'missing' : window.end;
  if (end === 'missing' && patches.every(({ fileCount }) => fileCount === 0)) throw new HistoryError(MISSING_OBJECTS);

  const read = end === 'missing' ? diffable.slice(0, patches.length) : window.commits;
  const ages = read.map(({ time }) => Math.min(limits.days, daysBetween(time, window.headTime)));
  const days = end === 'date' ? limits.days : ages.reduce((oldest, age) => Math.max(oldest, age), 0);
  const commits: Committed['commits'] = [];
  const dated: DatedPatch[] = [];
  descriptions.forEach((description, index) => {
    const [patch, daysAgo = days] = [patches[index], ages[index]];
    if (!patch) return;
    const { id, author, isFix } = description;
    commits.push({ commit: id, daysAgo, author, isFix, files: patch.fileCount });
    dated.push({ patch, daysAgo, isMechanical: isMechanical(description, patch) });
  });

  const timelines = traceTimelines(dated);
  const { prefix } = repository.location;
  const readable = sources.filter(({ path }) => !skippedPaths.includes(prefix + path));
  return {
    headDate: isoDate(window.headTime),
    commitCount: read.length,
    days,
    reachesRoot: end === 'root',
    shortfall: explainShortfall(end, `${days} of ${limits.days} days`, skippedPaths.length),
    missingObjects: missingObjects.slice(0, MISSING_SAMPLE),
    commits,
    files: readable.map(({ path }) => [path, timelines.get(prefix + path) ?? null]),
  };
}
