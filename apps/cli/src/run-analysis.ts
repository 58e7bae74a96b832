// What all the commands that analyze a project do before they write their result.
import { extname, isAbsolute, join, relative } from 'node:path';
import {
  analyzeGraph,
  CONTEXT_PROVIDERS,
  LANGUAGES,
  loadPlugin,
  renderCoverageSources,
  renderDiagnostics,
  type AnalyzeOptions,
  type ConfigInput,
  type ProjectGraph,
  type TerminalOptions,
} from '@debtmap/core';
import { choose } from './choices.js';
import { checkDestination, terminalTraits } from './output.js';
import { createProgress } from './progress.js';
import type { Format, SharedFlags } from './shared-flags.js';
import { tuneEngine } from './tune-engine.js';
import { UsageError } from './usage-error.js';

/** Terminal text in a file of such a name would mislead whoever opens it. */
const FORMAT_EXTENSIONS = /^\.(json|dot|md|html|sarif|csv)$/;

export function formatOf({ format, output = '' }: SharedFlags, formats: Format[]): Format {
  const implied = FORMAT_EXTENSIONS.exec(extname(output).toLowerCase())?.[1] ?? 'terminal';
  const chosen = format ?? formats.find((candidate) => candidate === implied);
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
  if (context === false && (enableContext || contextProviders))
    throw new UsageError(
      `--no-context cannot be used with ${enableContext ? '--enable-context' : '--context-providers'}`,
    );
  const names = [...CONTEXT_PROVIDERS, 'dependency_risk'] as const;
  return {
    enable_context: context ?? enableContext ?? (contextProviders && true),
    context_providers: contextProviders?.map((name) => choose('--context-providers', name, names)),
    disable_context: disableContext?.map((name) => choose('--disable-context', name, names)),
  };
}

/** For the commands that show no score. */
export const WITHOUT_CONTEXT: ConfigInput = { analysis: { enable_context: false } };

/** A flag that was not given stays undefined, so that the environment and the config file can speak. */
export async function toSdkOptions(paths: string[], flags: SharedFlags, own: AnalyzeOptions): Promise<AnalyzeOptions> {
  const reports = [...(flags.coverageFile ?? []), ...(flags.lcov ?? [])];
  const wantsThreads = flags.jobs === undefined ? undefined : true;
  return {
    ...own,
    paths: paths.length > 0 ? paths : undefined,
    configFile: flags.config,
    coverage: flags.coverage !== false && (reports.length > 0 ? reports : undefined),
    cacheDir: flags.cache === false ? false : flags.cacheDir,
    env: process.env,
    rules: (await Promise.all(flags.plugin?.map(loadPlugin) ?? [])).flat(),
    config: {
      analysis: contextSettingsOf(flags),
      ...own.config,
      languages: { enabled: flags.languages?.map((name) => choose('--languages', name, LANGUAGES)) },
      parallel: { enabled: flags.parallel && wantsThreads, max_concurrency: flags.jobs, batch_size: flags.batchSize },
    },
  };
}

/** Analyzes with progress, and prints the warnings. `view` says how to show the result. */
export async function runAnalysis(
  paths: string[],
  flags: SharedFlags,
  own: AnalyzeOptions,
): Promise<{ graph: ProjectGraph; view: TerminalOptions }> {
  const { output, verbose, plain } = flags;
  const options = await toSdkOptions(paths, flags, own);
  if (output !== undefined) checkDestination(output);

  tuneEngine();
  const progress = createProgress(flags);
  const graph = await analyzeGraph({ ...options, onProgress: progress.update }).finally(progress.clear);

  const displayPath = displayPathFor(graph.report.metadata.project_root);
  if (!flags.quiet)
    process.stderr.write(
      renderCoverageSources(graph.report, { verbose, displayPath }) +
        renderDiagnostics(graph.report.diagnostics, { verbose, displayPath }),
    );
  return { graph, view: { ...(output === undefined && terminalTraits()), plain, verbose, displayPath } };
}
