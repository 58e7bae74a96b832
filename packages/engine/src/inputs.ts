// All that an analysis reads from outside.
import { setImmediate } from 'node:timers/promises';
import { serialize } from 'node:v8';
import type { CallGraph } from '@debtmap/call-graph/internal';
import { diagnoseCoverageOf } from '@debtmap/coverage/internal';
import { InputError, type Diagnostic } from '@debtmap/model/internal';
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
import type { Monitor } from './options.js';
import type { Project } from './project.js';

export interface Inputs {
  project: Project;
  files: SourceFile[];
  /** What went wrong while the files were listed. */
  diagnostics: Diagnostic[];
  /** Those that were listed. */
  folders: string[];
  projectFiles: ProjectFiles;
  coverage?: LoadedCoverage;
  /** The root, from the top of the project. */
  pathFromTop: string;
  /** Changes whenever the settings or the rules could change a file's result. */
  settingsKey: string;
  /** By path. Empty where nothing is cached. */
  contents: Map<string, Content>;
  /** Git works while the files are analyzed. */
  history: ReturnType<typeof loadHistory>;
  endPhase: (name: string) => void;
}

export interface InputOptions {
  /** Whose history the files have, if not that of the folder that they are in. */
  origin?: HistoryOrigin;
  /** Contents from an earlier reading in this process. */
  earlier?: Map<string, Content>;
}

/** Returns what ends a phase, and starts the next unless the run is aborted. */
function timePhases({ onPhase, signal }: Monitor): Inputs['endPhase'] {
  let start = performance.now();
  return (name) => {
    const end = performance.now();
    onPhase?.({ name, milliseconds: end - start });
    start = end;
    throwIfAborted(signal);
  };
}

async function readInputs(project: Project, history: Inputs['history'], earlier?: Inputs['contents']): Promise<Inputs> {
  const { config, home } = project;
  const endPhase = timePhases(project.monitor);
  const listings: Listings = new Map();
  const found = discover(project, listings);
  const { files } = found;
  // Git takes a few steps, and each needs a turn of the event loop.
  await setImmediate();
  const projectFiles = readProjectFiles(project, files, listings);
  endPhase('discover');
  const coverage = await loadCoverage(project, files, projectFiles, project.monitor.signal);
  if (coverage?.error) throw new InputError(coverage.error);
  endPhase('coverage');
  await setImmediate();
  const pathFromTop = relativePath(isWithin(projectFiles.top, home) ? projectFiles.top : home, project.root);
  const settingsKey = keyOf([settingsKeyOf(config, project.rules), pathFromTop]);
  const isCached = earlier !== undefined || project.cacheFolder !== undefined;
  const contents = readContents(isCached ? files : [], settingsKey, config.limits.max_file_bytes, earlier);
  endPhase('hash');
  const folders = [...listings.keys()];
  return { ...found, project, folders, projectFiles, coverage, pathFromTop, settingsKey, contents, history, endPhase };
}

/** However `use` ends, git is not left running. */
export async function withInputs<Result>(
  project: Project,
  use: (inputs: Inputs) => Promise<Result>,
  { origin = { root: project.root }, earlier }: InputOptions = {},
): Promise<Result> {
  const { signal } = project.monitor;
  throwIfAborted(signal);
  const end = new AbortController();
  const stop = (): void => end.abort();
  signal?.addEventListener('abort', stop);
  try {
    return await use(await readInputs(project, loadHistory(origin, project, end.signal), earlier));
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** Equal keys give equal reports. Without history, so that a cold run need not wait for git to find that it is cold. */
export function codeKeyOf({ project, diagnostics, projectFiles, coverage, contents }: Inputs): string {
  const { root, home, isConfined, config, warnings, reportContents } = project;
  const paths = [root, home, pathInRepository(root), ...project.targets.map(({ absolute }) => absolute)];
  const files = [...contents].map(([path, { key }]) => [path, key]);
  return keyOf(
    [paths, isConfined, config, warnings, reportContents, files, diagnostics, projectFiles],
    coverage && serialize(coverage),
  );
}

export async function historyKeyOf(inputs: Inputs): Promise<string> {
  const { history, diagnostics } = await inputs.history;
  return keyOf([history?.state, diagnostics]);
}

/** All but those of single files and of history. */
export function diagnosticsOf(inputs: Inputs, graph: CallGraph): Diagnostic[] {
  const { project, diagnostics, projectFiles, coverage } = inputs;
  const files = graph.results.flatMap(({ facts }) => facts ?? []);
  return [
    ...project.warnings,
    ...diagnostics,
    ...projectFiles.diagnostics,
    ...(project.config.dead_code.enabled ? diagnoseImports(graph, project.root, projectFiles.top) : []),
    ...(coverage ? [...coverage.warnings, ...diagnoseCoverageOf(files, coverage)] : []),
  ];
}
