// Which reports to read: those that are named, or else those in the usual places.
import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { contextOfPath } from '@debtmap/metrics/internal';
import { InputError } from '@debtmap/model/internal';
import { ancestors, attempt, compareText, isWithin, relativePath } from '@debtmap/support';
import type { ProjectFiles } from '../discovery/project-files.js';
import { ALL_CONVENTIONS } from '../languages/index.js';
import type { Project } from '../project.js';

const NEVER_SEARCHED = ['**/node_modules/**', '**/.git/**'];

export interface ReportFile {
  absolute: string;
  /** How to call it in an error. Null if it was found and not named. */
  asWritten: string | null;
}

const kindOf = (path: string): 'folder' | 'file' | undefined =>
  attempt(() => (statSync(path).isDirectory() ? 'folder' : 'file'));

const usualIn = (folder: string, prefix = ''): string[] =>
  ALL_CONVENTIONS.flatMap(
    ({ coverageReports }) =>
      coverageReports.map((name) => join(folder, name.replace(prefix, ''))).find((file) => kindOf(file) === 'file') ??
      [],
  );

async function glob(absolute: string, fallback: string): Promise<string[]> {
  // The folders that exist are taken as they are, since their names may hold brackets.
  const cwd = ancestors(absolute).find((path) => kindOf(path) === 'folder') ?? fallback;
  const options = { cwd, absolute: true, dot: true, expandDirectories: false, ignore: NEVER_SEARCHED };
  return (await import('tinyglobby')).glob(relativePath(cwd, absolute), options);
}

async function expand(pattern: string, folder: string): Promise<ReportFile[]> {
  const absolute = resolve(folder, pattern);
  const kind = kindOf(absolute);
  if (kind === 'file') return [{ absolute, asWritten: pattern }];
  if (!kind && !/[*?[{]/.test(pattern)) throw new InputError(`The coverage report ${pattern} does not exist`);
  const found = kind ? usualIn(absolute, 'coverage/') : await glob(absolute, folder);
  if (found.length === 0)
    throw new InputError(
      kind ? `The folder ${pattern} holds no coverage report of a usual name` : `No coverage report matches ${pattern}`,
    );
  return found.sort(compareText).map((file) => ({ absolute: resolve(file), asWritten: file }));
}

function discoverReports(root: string, { top, evidence }: ProjectFiles): ReportFile[] {
  const packages = evidence
    .filter(({ kind, path }) => kind === 'manifest' && !path.startsWith('../') && contextOfPath(path) === 'production')
    .map(({ path }) => dirname(join(root, path)));
  const folders = new Set([root, ...ancestors(root).filter((folder) => isWithin(top, folder)), ...packages]);
  return [...folders].flatMap((folder) => usualIn(folder)).map((absolute) => ({ absolute, asWritten: null }));
}

export type CoverageChoice = Pick<Project, 'root' | 'home' | 'cwd' | 'config' | 'coverage'>;

export async function locateReports(
  { root, home, cwd, config, coverage }: CoverageChoice,
  projectFiles: ProjectFiles,
): Promise<ReportFile[]> {
  const { enabled, files } = config.coverage;
  if (coverage === false || (!coverage && !enabled)) return [];
  if (!coverage && files.length === 0) return discoverReports(root, projectFiles);
  const named = await Promise.all((coverage ?? files).map((pattern) => expand(pattern, coverage ? cwd : home)));
  return [...new Map(named.flat().map((file) => [file.absolute, file])).values()];
}
