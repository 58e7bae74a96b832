// All that an analysis reads from outside.
import { setImmediate } from 'node:timers/promises';
import { serialize } from 'node:v8';
import { CallGraph } from '@debtmap/call-graph/internal';
import { diagnoseCoverageOf } from '@debtmap/coverage/internal';
import { InputError, type Diagnostic } from '@debtmap/model/internal';
import { splitLines } from '@debtmap/parser/internal';
import { isWithin, relativePath, throwIfAborted } from '@debtmap/support';
import type { SourceFile } from './analyze-file.js';
import { readContents, type Content } from './cache/contents.js';
import { keyOf, settingsKeyOf } from './cache/keys.js';
import { loadCoverage, type LoadedCoverage } from './coverage/load.js';
import { discover } from './discovery/discover.js';
import { pathInRepository } from './discovery/scope.js';
import { readProjectFiles, type ProjectFiles } from './discovery/project-files.js';
import { diagnoseImports } from './discovery/unresolved-imports.js';
import type { Listings } from './discovery/walk.js';
import { loadHistory, type HistoryOrigin } from './load-history.js';
import type { AnalyzeOptions } from './options.js';
import { phasesFor } from './phases.js';
import type { Project } from './project.js';
import { readSourceText } from './read-file.js';

export interface Inputs {
  project: Project;
  found: ReturnType<typeof discover>;
  files: SourceFile[];
  folders: string[];
  projectFiles: ProjectFiles;
  coverage?: LoadedCoverage;
  /** The root, from the top of the project. */
  folder: string;
  /** The key of the settings and the rules. */
  settings: string;
  /** By path. Empty where nothing is cached. */
  contents: Map<string, Content>;
  /** Git works while the files are analyzed. */
  history: ReturnType<typeof loadHistory>;
}

export interface InputOptions {
  /** Whose history the files have, if not that of the folder that they are in. */
  origin?: HistoryOrigin;
  /** Contents from an earlier reading in this process. */
  earlier?: Map<string, Content>;
}

/** However `use` ends, git is not left running. */
export async function withInputs<Result>(
  project: Project,
  options: AnalyzeOptions,
  { origin = { root: project.root }, earlier }: InputOptions,
  use: (inputs: Inputs) => Promise<Result>,
): Promise<Result> {
  throwIfAborted(options.signal);
  const end = new AbortController();
  const stop = (): void => end.abort();
  options.signal?.addEventListener('abort', stop);
  try {
    const { config } = project;
    const phase = phasesFor(options);
    const history = loadHistory(origin, config, { ...options, signal: end.signal });
    const listings: Listings = new Map();
    const found = discover(project, listings);
    const { files } = found;
    // Git takes a few steps, and each needs a turn of the event loop.
    await setImmediate();
    const projectFiles = readProjectFiles(project, files, listings);
    phase('discover');
    const coverage = await loadCoverage(project, files, projectFiles, options);
    if (coverage?.error) throw new InputError(coverage.error);
    phase('coverage');
    await setImmediate();
    const folder = relativePath(
      isWithin(projectFiles.top, project.home) ? projectFiles.top : project.home,
      project.root,
    );
    const settings = keyOf([settingsKeyOf(config, options.rules), folder]);
    const isCached = earlier !== undefined || options.cacheDir !== false;
    const contents = readContents(isCached ? files : [], settings, config.limits.max_file_bytes, earlier);
    phase('hash');
    return await use({
      project,
      found,
      files,
      folders: [...listings.keys()],
      projectFiles,
      coverage,
      folder,
      settings,
      contents,
      history,
    });
  } finally {
    options.signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** Equal keys give equal reports. Without history, so that a cold run need not wait for git to find that it is cold. */
export function codeKeyOf(
  { project, found, projectFiles, coverage, contents }: Inputs,
  options: AnalyzeOptions,
): string {
  const { filters, includeFunctions, includeFiles, includeModules, includeSource } = options;
  const files = [...contents].map(([path, { key }]) => [path, key]);
  const wanted = [filters, includeFunctions, includeFiles, includeModules, includeSource];
  return keyOf(
    [
      { ...project, targets: project.targets.map(({ absolute }) => absolute) },
      pathInRepository(project.root),
      wanted,
      files,
      found.diagnostics,
      projectFiles,
    ],
    coverage && serialize(coverage),
  );
}

export async function historyKeyOf(inputs: Inputs): Promise<string> {
  const { history, diagnostics } = await inputs.history;
  return keyOf([history?.state, diagnostics]);
}

/** All but those of single files and of history. */
export function diagnosticsOf({ project, found, projectFiles, coverage }: Inputs, graph: CallGraph): Diagnostic[] {
  const files = graph.results.flatMap(({ facts }) => facts ?? []);
  return [
    ...project.warnings,
    ...found.diagnostics,
    ...projectFiles.diagnostics,
    ...(project.config.dead_code.enabled ? diagnoseImports(graph, project.root, projectFiles.top) : []),
    ...(coverage ? [...coverage.warnings, ...diagnoseCoverageOf(files, coverage)] : []),
  ];
}

/** They read the analyzed files again, by their paths in the report. */
export function readersOf({ files }: Inputs): {
  textOf: (path: string) => string | undefined;
  readLines: (path: string) => string[];
} {
  const places = new Map(files.map(({ path, absolute }) => [path, absolute]));
  const textOf = (path: string): string | undefined => {
    const absolute = places.get(path);
    return absolute === undefined ? undefined : readSourceText(absolute);
  };
  return { textOf, readLines: (path) => splitLines(textOf(path)) };
}
