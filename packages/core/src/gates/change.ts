// A change as two analyses: of the commit that it started from, and of what it is now.
import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { exportTree, findChanges } from '@debtmap/history/internal';
import type { CodeContext, FileFacts } from '@debtmap/model';
import { surveyEntries, type CurrentEntry } from '@debtmap/scoring/internal';
import { InputError } from '../errors.js';
import { findUpwards, isWithin, relativePath } from '../paths.js';
import { openProject, type Project } from '../project.js';
import { withScratch } from '../revision.js';
import { analyzeBase, analyzeStaged, Copy, linesIn } from './committed-side.js';
import { analyzeSide, NOTHING, orNothing, type GateOptions, type Side } from './side.js';
import type { Unread } from './unread.js';

export const FOREIGN = new Set<CodeContext>(['generated', 'vendored', 'minified']);

/** In a hook, `git commit -a` has staged its files in an index of its own. It may belong to another repository's hook. */
function indexFileOf({ env = {}, cwd = '.' }: GateOptions, top: string): string | undefined {
  const file = env.GIT_INDEX_FILE && resolve(cwd, env.GIT_INDEX_FILE);
  return file && existsSync(file) && isWithin(top, realpathSync(cwd)) ? file : undefined;
}

/** Paths are relative to the root. */
export interface Sides {
  project: Project;
  base: string | null;
  old?: Awaited<ReturnType<typeof analyzeBase>>;
  side?: Side;
  /** Of the new side, with the files whose content git lacks. */
  unread: Unread[];
  changed: Set<string>;
  /** Of the changed files, in a commit that is being merged. */
  mergedLines: string[];
  /** The changed files, of any kind, that the old side has. */
  findExisting: () => Promise<Set<string>>;
}

export function entriesOf({ project: { config }, old, side, changed }: Sides): CurrentEntry[][] {
  const [before, after] = [old?.files, side?.ranking.files].map((all) => new Set(all?.map(({ path }) => path)));
  // A submodule is on one side only, and so is what a sparse checkout leaves out.
  const isCompared = ({ path }: FileFacts): boolean => changed.has(path) || (!!before?.has(path) && !!after?.has(path));
  return [
    { surveyed: old ?? NOTHING, linesOf: old?.linesOf },
    { surveyed: side?.ranking ?? NOTHING, linesOf: side?.analysis.readLines },
  ].map(({ surveyed, linesOf }) =>
    surveyEntries({ ...surveyed, files: surveyed.files.filter(isCompared) }, config, (file) =>
      changed.has(file) ? linesOf?.(file) : undefined,
    ),
  );
}

/** The old side can be read only while `use` runs. */
export async function withSides<Result>(
  since: string,
  staged: boolean,
  options: GateOptions,
  use: (sides: Sides) => Result | Promise<Result>,
): Promise<Result> {
  // Git knows a folder by its real path.
  const paths = openProject(options).targets.map(({ absolute }) => realpathSync(absolute));
  const project = openProject({ ...options, paths });
  const top = findUpwards(project.root, '.git');
  if (!top) throw new InputError(`${project.root} is not in a git repository. Without git, use a baseline`);
  return withScratch(`Cannot compare with ${since}`, async (scratch) => {
    const indexFile = staged ? indexFileOf(options, top) : undefined;
    const { base, files, merging } = await findChanges(top, { since, staged, indexFile, signal: options.signal });
    const inRepository = new Set(files);
    const copyIn = (name: string): Copy => new Copy(project, top, join(scratch, name));
    const { side, missing } = staged
      ? await analyzeStaged(copyIn('new'), indexFile, options)
      : { side: await orNothing(analyzeSide(project, options)), missing: [] };
    const unread = [...(side?.unread ?? []), ...missing];
    const old =
      base === null
        ? undefined
        : await analyzeBase(project, copyIn('old'), base, inRepository, { ...options, onProgress: undefined });
    // With no source on either side, this says why.
    if (!side && !old?.files.length && !staged) await analyzeSide(project, options);
    const mergedLines = merging ? await linesIn(copyIn('merged'), merging, inRepository) : [];
    const fromRoot = (all: string[]): Set<string> =>
      new Set(all.map((file) => relativePath(project.root, join(top, file))));
    const findExisting = async (): Promise<Set<string>> => {
      const folder = join(scratch, 'existing');
      if (base) await exportTree(top, base, folder, (path) => inRepository.has(path));
      return fromRoot(files.filter((file) => existsSync(join(folder, file))));
    };
    return use({ project, base, old, side, unread, changed: fromRoot(files), mergedLines, findExisting });
  });
}
