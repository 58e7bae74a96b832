import { apartFromProject, linkDiscovered } from '@debtmap/call-graph/internal';
import { detect } from '@debtmap/detectors';
import { InputError, type Diagnostic, type Report } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { buildReport, completeInput } from '@debtmap/scoring/internal';
import { analyzeText, tooLarge } from './analyze-file.js';
import { resolveConfig } from './config/resolve.js';
import { pathClassifier } from './discovery/path-context.js';
import { stopIfFailed } from './fail-fast.js';
import { checkSourceOptions, type SourceOptions } from './options.js';
import { rulesOfProject } from './rules.js';

/**
 * Ranks the debt in one text, as `analyze` would in a file. It reads no config file and starts no worker.
 * @throws {DebtmapError} for bad options or settings.
 */
export async function analyzeSource(source: string, options: SourceOptions): Promise<Report> {
  if (typeof source !== 'string') throw new InputError('The source must be a string: analyzeSource(text, { path })');
  checkSourceOptions(options);
  const path = options.path ?? 'source';
  const language = options.language ?? languagesOf(path)[0];
  if (!language) throw new InputError('Give a `language`, or a `path` with a supported extension');

  const { config, warnings } = resolveConfig([{ source: 'config', values: options.config ?? {} }]);
  const selection = rulesOfProject({ config, rules: options.rules ?? [], reportContents: options });
  const size = Buffer.byteLength(source);
  const limit = config.limits.max_file_bytes;
  const context = pathClassifier(config)(language, path, path);
  const detail = options.includeFunctions ? 'all' : 'complex';
  const result =
    size > limit
      ? tooLarge(path, size, limit)
      : await analyzeText(source, { path, language, context }, { config, selection, detail });
  const diagnostics = warnings.map(({ message }): Diagnostic => ({ file: '', kind: 'config_warning', message }));
  stopIfFailed([result], diagnostics, config);
  const graph = linkDiscovered([result], { config, omissions: apartFromProject([result]) });
  const input = completeInput({ graph, findings: detect(graph, selection), textOf: () => source });
  const full = { ...input, diagnostics, scope: { ...input.scope, paths: [path] } };
  return buildReport(full, options);
}
