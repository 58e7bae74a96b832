// Which reports to read: those that are named, or else those in the usual places.
import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { contextOfPath } from '@debtmap/metrics/internal';
import { InputError } from '@debtmap/model/internal';
import { ancestors, compareText, isWithin, relativePath } from '@debtmap/support';
import type { ProjectFiles } from '../discovery/project-files.js';
import type { Project } from '../project.js';

/** One tool often writes a run in several formats, so each folder gives only the first of each row. */
const USUAL_PLACES = [
  ['coverage/lcov.info', 'coverage/coverage-final.json', 'coverage/cobertura-coverage.xml'],
  [
    'lcov.info',
    'coverage.lcov',
    'coverage.info',
    'target/coverage/lcov.info',
    'target/llvm-cov/lcov.info',
    'cobertura.xml',
  ],
  ['coverage.json', 'coverage.xml'],
  ['coverage.out', 'cover.out', 'coverage.txt', 'c.out'],
];

export interface Located {
  absolute: string;
  /** How to call it in an error. Null if it was found and not named. */
  asWritten: string | null;
}

function kindOf(path: string): 'folder' | 'file' | null {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return null;
  }
}

const usualIn = (folder: string, prefix = ''): string[] =>
  USUAL_PLACES.flatMap(
    (row) => row.map((place) => join(folder, place.replace(prefix, ''))).find((file) => kindOf(file) === 'file') ?? [],
  );

async function expand(pattern: string, folder: string): Promise<Located[]> {
  const absolute = resolve(folder, pattern);
  const kind = kindOf(absolute);
  if (kind === 'file') return [{ absolute, asWritten: pattern }];
  if (!kind && !/[*?[{]/.test(pattern)) throw new InputError(`The coverage report ${pattern} does not exist`);
  // The folders that exist are taken as they are, since their names may hold brackets.
  const base = ancestors(absolute).find((path) => kindOf(path) === 'folder') ?? folder;
  const found = kind
    ? usualIn(absolute, 'coverage/')
    : await (
        await import('tinyglobby')
      ).glob(relativePath(base, absolute), {
        cwd: base,
        absolute: true,
        dot: true,
        expandDirectories: false,
        ignore: ['**/node_modules/**', '**/.git/**'],
      });
  if (found.length === 0)
    throw new InputError(
      kind ? `The folder ${pattern} holds no coverage report of a usual name` : `No coverage report matches ${pattern}`,
    );
  return found.sort(compareText).map((file) => ({ absolute: resolve(file), asWritten: file }));
}

function discoverReports(root: string, { top, evidence }: ProjectFiles): Located[] {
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
): Promise<Located[]> {
  const { enabled, files } = config.coverage;
  if (coverage === false || (!coverage && !enabled)) return [];
  if (!coverage && files.length === 0) return discoverReports(root, projectFiles);
  const named = await Promise.all((coverage ?? files).map((pattern) => expand(pattern, coverage ? cwd : home)));
  return [...new Map(named.flat().map((located) => [located.absolute, located])).values()];
}
