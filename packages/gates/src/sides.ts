// A change as two analyses: of the commit that it started from, and of what it is now.
import { join } from 'node:path';
import {
  analyzeForGate,
  NO_CODE,
  openProject,
  unlessNoSource,
  withScratch,
  type GateOptions,
  type Project,
  type GateAnalysis,
  type UnreadFile,
} from '@debtmap/engine/internal';
import { findChanges, findChangesUpTo } from '@debtmap/history/internal';
import type { FileFacts } from '@debtmap/model';
import { listEntries, type CurrentEntry } from '@debtmap/scoring/internal';
import { relativePath } from '@debtmap/support';
import { analyzeBase, linesIn, RepositoryCopy, type BaseSide } from './committed-side.js';
import {
  findCheckout,
  indexFileOf,
  openProjectIn,
  snapshotOfCommit,
  snapshotOfIndex,
  type Checkout,
  type Snapshot,
} from './snapshot.js';

/** Paths are relative to the root. */
export interface Sides {
  project: Project;
  checkout: Checkout;
  /** A temporary folder, which lasts as long as the old side. */
  scratch: string;
  /** The project in the folder that holds the new side. */
  current: Project;
  /** The config file that was read from git, if one was. */
  settings?: string;
  base: string | null;
  old?: BaseSide;
  side?: GateAnalysis;
  /** Of the new side, with the files whose content git lacks. */
  unread: UnreadFile[];
  changed: Set<string>;
  /** Of the changed files, in a commit that is being merged. */
  mergedLines: string[];
}

/** The entries of the old side and of the new one, for the files that can be compared. */
export function comparedEntriesOf({ project: { config }, old, side, changed }: Sides): CurrentEntry[][] {
  const [before, after] = [old?.files, side?.ranking.files].map((all) => new Set(all?.map(({ path }) => path)));
  // A submodule is on one side only, and so is what a sparse checkout leaves out.
  const isCompared = ({ path }: FileFacts): boolean => changed.has(path) || (!!before?.has(path) && !!after?.has(path));
  return [
    { surveyed: old ?? NO_CODE, linesOf: old?.linesOf },
    { surveyed: side?.ranking ?? NO_CODE, linesOf: side?.analysis.readLines },
  ].map(({ surveyed, linesOf }) =>
    listEntries({ ...surveyed, files: surveyed.files.filter(isCompared) }, config, (file) =>
      changed.has(file) ? linesOf?.(file) : undefined,
    ),
  );
}

type NewSide = Pick<Sides, 'project' | 'current' | 'settings' | 'side' | 'unread'>;

async function analyzeWorkTree({ options }: Checkout): Promise<NewSide> {
  const project = openProject(options);
  const side = await unlessNoSource(analyzeForGate(project));
  return { project, current: project, side, unread: side?.unread ?? [] };
}

/** By its own settings. The copy also holds the changed files that are no source, since code may have moved into them. */
async function analyzeSnapshot(
  snapshot: Snapshot,
  checkout: Checkout,
  scratch: string,
  changed: Set<string>,
): Promise<NewSide> {
  const { project, settings } = await openProjectIn(snapshot, checkout, join(scratch, 'settings'));
  const copy = new RepositoryCopy(project, checkout.top, join(scratch, 'new'));
  const missing = await copy.fill(snapshot, (path) => !project.isConfined && changed.has(path));
  const side = await copy.analyze();
  return { project, current: copy.open(), settings, side, unread: [...(side?.unread ?? []), ...missing] };
}

function listChanges(
  checkout: Checkout,
  since: string,
  staged: boolean,
  to: string | undefined,
): ReturnType<typeof findChanges> {
  const { top, options } = checkout;
  if (to !== undefined) return findChangesUpTo(top, since, to, options.signal);
  const indexFile = staged ? indexFileOf(checkout) : undefined;
  return findChanges(top, { since, staged, indexFile, signal: options.signal });
}

/** The new side is the commit `to`, or the index, or the work tree. The old side can be read only while `use` runs. */
export async function withSides<Result>(
  since: string,
  staged: boolean,
  { to, ...given }: GateOptions & { to?: string },
  use: (sides: Sides) => Result | Promise<Result>,
): Promise<Result> {
  const checkout = findCheckout(given);
  const { top } = checkout;
  const ofIndex = staged ? snapshotOfIndex(checkout) : undefined;
  const snapshot = to === undefined ? ofIndex : snapshotOfCommit(checkout, to);
  return withScratch(`Cannot compare with ${since}`, async (scratch) => {
    const { base, files, merging } = await listChanges(checkout, since, staged, to);
    const inRepository = new Set(files);
    const now = await (snapshot
      ? analyzeSnapshot(snapshot, checkout, scratch, inRepository)
      : analyzeWorkTree(checkout));
    const { project, side } = now;
    const copyIn = (name: string): RepositoryCopy => new RepositoryCopy(project, top, join(scratch, name));
    const old = base === null ? undefined : await analyzeBase(copyIn('old'), base, inRepository);
    // With no source on either side, this says why.
    if (!side && !old?.files.length && !snapshot) await analyzeForGate(project);
    const mergedLines = merging ? await linesIn(copyIn('merged'), merging, inRepository) : [];
    const changed = new Set(files.map((file) => relativePath(checkout.root, join(top, file))));
    return use({ ...now, checkout, scratch, base, old, changed, mergedLines });
  });
}
