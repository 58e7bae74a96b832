// The one place where a caller's options are resolved. Everything else takes the project, or the part of it that it reads.
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Rule } from '@debtmap/detectors';
import type { Config, Diagnostic } from '@debtmap/model/internal';
import type { ContextProvider, ReportContents } from '@debtmap/scoring';
import { findUpwards, isReallyWithin, isWithin, relativePath } from '@debtmap/support';
import { environmentLayers } from './config/environment.js';
import { CONFIG_FILE_NAME, readConfigFile } from './config/file.js';
import { resolveConfig } from './config/resolve.js';
import { resolveTargets, type Target } from './discovery/targets.js';
import type { AnalyzeOptions, Monitor } from './options.js';

/** What is to be analyzed, and under which settings. */
export interface ProjectScope {
  targets: Target[];
  /** Paths in the report are relative to this folder. */
  root: string;
  /** Patterns are relative to this one: the config file's folder, or else the repository's, or else the root. */
  home: string;
  isConfined: boolean;
  config: Config;
}

export interface Project extends ProjectScope {
  /** About the settings. */
  warnings: Diagnostic[];
  /** What the caller's relative paths start from. */
  cwd: string;
  configFile: string | undefined;
  rules: readonly Rule[];
  contextProviders: readonly ContextProvider[];
  /** The reports that the caller named, or false for none. Undefined leaves it to the settings. */
  coverage: readonly string[] | false | undefined;
  /** Undefined when nothing is to be cached. */
  cacheFolder: string | undefined;
  reportContents: ReportContents;
  includeDiffs?: boolean;
  monitor: Monitor;
}

export function cacheFolderOf(cacheDir: string | false | undefined, cwd = '.'): string | undefined {
  if (cacheDir !== undefined) return cacheDir === false ? undefined : resolve(cwd, cacheDir);
  const { XDG_CACHE_HOME = '' } = process.env;
  const home = isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache');
  return isAbsolute(home) ? join(home, 'debtmap') : undefined;
}

function locateConfig({ configFile: named, confined }: AnalyzeOptions, root: string, cwd: string): string | undefined {
  if (named !== undefined) return named === false ? undefined : resolve(cwd, named);
  const folder = findUpwards(root, CONFIG_FILE_NAME);
  const file = folder && join(folder, CONFIG_FILE_NAME);
  return file && confined && !isReallyWithin(root, file) ? undefined : file;
}

export function openProject(options: AnalyzeOptions): Project {
  const cwd = resolve(options.cwd ?? '.');
  const { targets, root } = resolveTargets(options.paths ?? ['.'], cwd);
  const file = locateConfig(options, root, cwd);
  const { config, warnings } = resolveConfig([
    ...(file ? [readConfigFile(file)] : []),
    ...environmentLayers(options.env ?? {}),
    { source: 'config', values: options.config ?? {} },
  ]);
  const { filters, includeFunctions, includeFiles, includeModules, includeSource, includeOversized } = options;
  return {
    targets,
    root,
    home: file && isWithin(dirname(file), root) ? dirname(file) : (findUpwards(root, '.git') ?? root),
    isConfined: options.confined ?? false,
    config,
    warnings: warnings.map(({ source, message }) => ({
      file: source === file ? relativePath(root, file) : '',
      kind: 'config_warning',
      message,
    })),
    cwd,
    configFile: file,
    rules: options.rules ?? [],
    contextProviders: options.contextProviders ?? [],
    coverage: options.coverage,
    cacheFolder: cacheFolderOf(options.cacheDir, cwd),
    reportContents: { filters, includeFunctions, includeFiles, includeModules, includeSource, includeOversized },
    includeDiffs: options.includeDiffs,
    monitor: { signal: options.signal, onProgress: options.onProgress, onPhase: options.onPhase },
  };
}
