// What all the commands that analyze a project do before they write their result.
import { existsSync } from 'node:fs';
import { extname, isAbsolute, join, relative } from 'node:path';
import {
  analyzeGraph,
  CONTEXT_PROVIDERS,
  LANGUAGES,
  loadConfig,
  loadPlugin,
  renderResult,
  type AnalyzeOptions,
  type ConfigInput,
  type Diagnostic,
  type ProjectGraph,
  type Report,
  type TerminalOptions,
} from '@debtmap/core';
import { choose } from './choices.js';
import { renderDiagnostics } from './diagnostics.js';
import { checkDestination, isFolder, terminalTraits, warn } from './output.js';
import { startProfile } from './profile.js';
import { createProgress } from './progress.js';
import type { Format, SharedFlags } from './shared-flags.js';
import { tuneEngine } from './tune-engine.js';
import { refuseFlags, UsageError } from './usage-error.js';

/** Terminal text in a file of such a name would mislead whoever opens it. */
const FORMAT_EXTENSIONS = /^\.(json|dot|md|html|sarif|csv)$/;

/** The first of `formats` is the default. */
export function formatOf<Known extends Format>(
  { format, output = '' }: Pick<SharedFlags, 'format' | 'output'>,
  formats: readonly Known[],
): Known {
  const implied = FORMAT_EXTENSIONS.exec(extname(output).toLowerCase())?.[1] ?? formats[0] ?? '';
  const chosen = formats.find((candidate) => candidate === (format ?? (implied === 'md' ? 'markdown' : implied)));
  if (!chosen) throw new UsageError(`There is no .${implied} format. The formats are ${formats.join(', ')}.`);
  return chosen;
}

/** Relative to the reader's folder, so that it can be clicked; absolute where that would climb far. */
export function displayPathFor(root: string): (file: string) => string {
  return (file) => {
    const absolute = join(root, file);
    const path = relative('.', absolute);
    return isAbsolute(path) || /^\.\.[\\/]\.\.[\\/]/.test(path) ? absolute : path || '.';
  };
}

function contextSettingsOf({
  context,
  enableContext,
  contextProviders,
  disableContext,
}: SharedFlags): ConfigInput['analysis'] {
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

/** For the commands that show no score. */
export const WITHOUT_CONTEXT: ConfigInput = { analysis: { enable_context: false } };

/** A flag that was not given stays undefined, so that the environment and the config file can speak. */
export async function toSdkOptions(paths: string[], flags: SharedFlags, own: AnalyzeOptions): Promise<AnalyzeOptions> {
  const reports = [...(flags.coverageFile ?? []), ...(flags.lcov ?? [])];
  if (flags.cacheDir !== undefined && existsSync(flags.cacheDir) && !isFolder(flags.cacheDir))
    throw new UsageError(`--cache-dir ${flags.cacheDir} is not a folder`);
  const wantsThreads = flags.jobs === undefined ? undefined : true;
  return {
    ...own,
    paths: paths.length > 0 ? paths : undefined,
    configFile: flags.config,
    coverage: flags.coverage !== false && (reports.length > 0 ? reports : undefined),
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

/** The same for a command whose result has no place for warnings. */
export async function toCheckedOptions(
  paths: string[],
  flags: SharedFlags,
  own: AnalyzeOptions,
): Promise<AnalyzeOptions> {
  const options = await toSdkOptions(paths, flags, own);
  if (!flags.quiet) warn(loadConfig(options).warnings);
  return options;
}

export function withProgress<Result>(
  flags: SharedFlags,
  work: (onProgress: AnalyzeOptions['onProgress']) => Promise<Result>,
): Promise<Result> {
  if (flags.output !== undefined) checkDestination(flags.output);
  tuneEngine();
  const progress = createProgress(flags);
  return work(progress.update).finally(progress.clear);
}

/** Prints the warnings, and returns how to show the result. */
export function viewAfter(flags: SharedFlags, root: string, diagnostics: Diagnostic[]): TerminalOptions {
  const { output, verbose, plain, quiet } = flags;
  const displayPath = displayPathFor(root);
  if (!quiet) process.stderr.write(renderDiagnostics(diagnostics, { verbose, displayPath }));
  return { ...(output === undefined && terminalTraits()), plain, verbose, displayPath };
}

export function viewOfReport(flags: SharedFlags, report: Report): TerminalOptions {
  const root = report.metadata.project_root;
  if (!flags.quiet)
    process.stderr.write(
      renderResult('coverage-sources', report, { verbose: flags.verbose, displayPath: displayPathFor(root) }),
    );
  return viewAfter(flags, root, report.diagnostics);
}

export async function runAnalysis(
  paths: string[],
  flags: SharedFlags,
  own: AnalyzeOptions,
): Promise<{ graph: ProjectGraph; view: TerminalOptions; options: AnalyzeOptions }> {
  const options = await toSdkOptions(paths, flags, own);
  const graph = await withProgress(flags, (onProgress) => analyzeGraph({ ...options, onProgress }));
  return { graph, view: viewOfReport(flags, graph.report), options };
}
