// What all the commands that analyze a project do before they write their result.
import { existsSync } from 'node:fs';
import {
  analyzeGraph,
  CONTEXT_PROVIDERS,
  LANGUAGES,
  loadConfig,
  loadPlugin,
  type AnalyzeOptions,
  type ConfigInput,
  type ProjectGraph,
  type TerminalOptions,
} from '@debtmap/core';
import { choose } from './choices.js';
import { checkDestination, isFolder, warn } from './output.js';
import { startProfile } from './profile.js';
import { createProgress } from './progress.js';
import type { SharedFlags } from './shared-flags.js';
import { tuneV8 } from './tune-v8.js';
import { refuseFlags, UsageError } from './usage-error.js';
import { viewOfReport } from './view.js';

function contextSettingsOf(flags: SharedFlags): ConfigInput['analysis'] {
  const { context, enableContext, contextProviders, disableContext } = flags;
  if (context === false)
    refuseFlags({ enableContext, contextProviders, disableContext }, 'cannot be used with --no-context');
  const wantsAll = context === true || enableContext === true;
  const names = [...CONTEXT_PROVIDERS, 'dependency_risk'] as const;
  return {
    enable_context: context ?? enableContext ?? (contextProviders && true),
    // A flag that asks for providers wins over both of the file's lists.
    context_providers:
      contextProviders?.map((name) => choose('--context-providers', name, names)) ??
      (wantsAll ? [...CONTEXT_PROVIDERS] : undefined),
    disable_context:
      disableContext?.map((name) => choose('--disable-context', name, names)) ??
      (wantsAll || contextProviders ? [] : undefined),
  };
}

/** A flag that was not given stays undefined, so that the environment and the config file can speak. */
export async function toSdkOptions(paths: string[], flags: SharedFlags, own: AnalyzeOptions): Promise<AnalyzeOptions> {
  const reports = [...(flags.coverageFile ?? []), ...(flags.lcov ?? [])];
  if (flags.cacheDir !== undefined && existsSync(flags.cacheDir) && !isFolder(flags.cacheDir))
    throw new UsageError(`--cache-dir ${flags.cacheDir} is not a folder`);
  const wantsThreads = flags.jobs === undefined ? undefined : true;
  return {
    ...own,
    ...(paths.length > 0 && { paths }),
    configFile: flags.config,
    // The gates refuse even the key.
    ...(flags.coverage === false ? { coverage: false } : reports.length > 0 && { coverage: reports }),
    cacheDir: flags.cache === false ? false : flags.cacheDir,
    env: process.env,
    onPhase: flags.profile ? startProfile() : undefined,
    rules: (await Promise.all(flags.plugin?.map(loadPlugin) ?? [])).flat(),
    config: {
      analysis: contextSettingsOf(flags),
      ...own.config,
      languages: { enabled: flags.languages?.map((name) => choose('--languages', name, LANGUAGES)) },
      parallel: { enabled: flags.parallel && wantsThreads, max_concurrency: flags.jobs, batch_size: flags.batchSize },
    },
  };
}

/** For a command whose result has no place for these warnings. */
export function warnOfSettings({ quiet }: SharedFlags, options: AnalyzeOptions): void {
  if (!quiet) warn(loadConfig(options).warnings);
}

/** Calls a function of the SDK, and shows its progress meanwhile. */
export function withProgress<Options extends Pick<AnalyzeOptions, 'onProgress'>, Result>(
  flags: SharedFlags,
  work: (options: Options) => Promise<Result>,
  options: Options,
): Promise<Result> {
  if (flags.output !== undefined) checkDestination(flags.output);
  tuneV8();
  const progress = createProgress(flags);
  return work({ ...options, onProgress: progress.update }).finally(progress.clear);
}

/** For a command that lists no items. By default it shows no score either, and so needs no context. */
export async function loadGraph(
  paths: string[],
  flags: SharedFlags,
  { filters, ...own }: AnalyzeOptions = {},
): Promise<{ graph: ProjectGraph; view: TerminalOptions }> {
  const config = { analysis: { enable_context: false } };
  const options = await toSdkOptions(paths, flags, { config, ...own, filters: { ...filters, top: 0 } });
  const graph = await withProgress(flags, analyzeGraph, options);
  return { graph, view: viewOfReport(flags, graph.report) };
}
