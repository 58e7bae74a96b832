import { dirname, join, resolve } from 'node:path';
import type { Config, Diagnostic } from '@debtmap/model/internal';
import { findUpwards, isReallyWithin, isWithin, relativePath } from '@debtmap/support';
import { environmentLayers } from './config/environment.js';
import { CONFIG_FILE_NAME, readConfigFile } from './config/file.js';
import { resolveConfig } from './config/resolve.js';
import { resolveTargets, type Target } from './discovery/targets.js';
import type { AnalyzeOptions } from './options.js';

/** What is to be analyzed, and under which settings. */
export interface Project {
  targets: Target[];
  /** Paths in the report are relative to this folder. */
  root: string;
  /** Patterns are relative to this one: the config file's folder, or else the repository's, or else the root. */
  home: string;
  isConfined: boolean;
  config: Config;
  warnings: Diagnostic[];
}

function locateConfig({ configFile: named, confined }: AnalyzeOptions, root: string, cwd: string): string | undefined {
  if (named !== undefined) return named === false ? undefined : resolve(cwd, named);
  const folder = findUpwards(root, CONFIG_FILE_NAME);
  const file = folder && join(folder, CONFIG_FILE_NAME);
  return file && confined && !isReallyWithin(root, file) ? undefined : file;
}

/**
 * The settings that `analyze` would use, for the stages that take them.
 * @throws {DebtmapError} for bad paths or settings.
 */
export const loadConfig = (
  options: Pick<AnalyzeOptions, 'paths' | 'cwd' | 'config' | 'configFile' | 'env'> = {},
): Config => openProject(options).config;

export function openProject(options: AnalyzeOptions): Project {
  const cwd = resolve(options.cwd ?? '.');
  const { targets, root } = resolveTargets(options.paths ?? ['.'], cwd);
  const file = locateConfig(options, root, cwd);
  const { config, warnings } = resolveConfig([
    ...(file ? [readConfigFile(file)] : []),
    ...environmentLayers(options.env ?? {}),
    { source: 'config', values: options.config ?? {} },
  ]);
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
  };
}
