// The files of a commit or of the index, and the settings among them.
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  CONFIG_FILE_NAME,
  openProject,
  resolveTargets,
  type GateOptions,
  type Project,
} from '@debtmap/engine/internal';
import { exportStaged, exportTree, HistoryError } from '@debtmap/history/internal';
import { ConfigError, InputError } from '@debtmap/model';
import { ancestors, findUpwards, isWithin, relativePath } from '@debtmap/support';

/** Writes the wanted files into an empty folder, and returns those whose content git lacks. */
export type Snapshot = (folder: string, isWanted: (path: string) => boolean) => Promise<string[]>;

/** The analyzed paths as git knows them, which is by their real names. */
export interface Checkout {
  top: string;
  root: string;
  options: GateOptions;
}

export function findCheckout(options: GateOptions): Checkout {
  const cwd = resolve(options.cwd ?? '.');
  const paths = resolveTargets(options.paths ?? ['.'], cwd).targets.map(({ absolute }) => realpathSync(absolute));
  const { root } = resolveTargets(paths, cwd);
  const top = findUpwards(root, '.git');
  if (!top) throw new InputError(`${root} is not in a git repository. Without git, use a baseline`);
  return { top, root, options: { ...options, paths } };
}

/** In a hook, `git commit -a` has staged its files in an index of its own. It may belong to another repository's hook. */
export function indexFileOf({ top, options: { env = {}, cwd = '.' } }: Checkout): string | undefined {
  const file = env.GIT_INDEX_FILE && resolve(cwd, env.GIT_INDEX_FILE);
  return file && existsSync(file) && isWithin(top, realpathSync(cwd)) ? file : undefined;
}

export const snapshotOfCommit =
  ({ top }: Checkout, commit: string): Snapshot =>
  (folder, isWanted) =>
    exportTree(top, commit, folder, isWanted);

export const snapshotOfIndex =
  (checkout: Checkout): Snapshot =>
  (folder, isWanted) =>
    exportStaged(checkout.top, indexFileOf(checkout), folder, isWanted);

/** The files that could hold the settings, nearest first. */
export function configCandidatesOf({ root, options: { configFile, cwd = '.', confined } }: Checkout): string[] {
  if (configFile !== undefined) return configFile === false ? [] : [resolve(realpathSync(cwd), configFile)];
  return (confined ? [root] : ancestors(root)).map((folder) => join(folder, CONFIG_FILE_NAME));
}

/** `folder` is an empty one to work in. `settings` is the file that was read, if any. */
export async function openProjectIn(
  snapshot: Snapshot,
  checkout: Checkout,
  folder: string,
): Promise<{ project: Project; settings?: string }> {
  const { top, root, options } = checkout;
  const candidates = configCandidatesOf(checkout);
  const [missing] = await snapshot(folder, (path) => candidates.includes(join(top, path)));
  if (missing) throw new HistoryError(`this clone lacks the content of ${missing}`);
  const readableAs = (file: string): string | undefined => {
    const copy = join(folder, relativePath(top, file));
    if (isWithin(top, file) && existsSync(copy)) return copy;
    // Git has no say in a file that lies outside the repository, behind a link, or is named and not tracked.
    const isOnDisk = existsSync(file) && (!isWithin(top, file) || lstatSync(file).isSymbolicLink());
    return isOnDisk || options.configFile ? file : undefined;
  };
  const file = candidates.find(readableAs);
  if (!file) return { project: openProject({ ...options, configFile: false }) };
  const settings = readableAs(file) ?? file;
  try {
    const project = openProject({ ...options, configFile: settings });
    const warnings = project.warnings.map((each) => ({ ...each, file: each.file && relativePath(root, file) }));
    return { project: { ...project, home: isWithin(dirname(file), root) ? dirname(file) : top, warnings }, settings };
  } catch (error) {
    if (!(error instanceof ConfigError) || settings === file) throw error;
    const inGit = (source: string): string => source.replace(settings, () => `git's copy of ${file}`);
    throw new ConfigError(error.problems.map((problem) => ({ ...problem, source: inGit(problem.source) })));
  }
}
