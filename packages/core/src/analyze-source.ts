import type { Diagnostic, Omission, Report } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { analyzeText, tooLarge } from './analyze-file.js';
import { buildReport } from './build-report.js';
import { resolveConfig } from './config/resolve.js';
import { pathClassifier } from './discovery/path-context.js';
import { InputError } from './errors.js';
import { linkProject } from './link-project.js';
import { checkSourceOptions, type SourceOptions } from './options.js';
import { rank } from './rank.js';
import { selectWith } from './rules.js';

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
  const selection = selectWith(config, options.rules);
  const size = Buffer.byteLength(source);
  const limit = config.limits.max_file_bytes;
  const context = pathClassifier(config)(language, path, path);
  const result =
    size > limit
      ? tooLarge(path, size, limit)
      : await analyzeText(
          source,
          { path, language, context },
          { config, selection, detail: options.includeFunctions ? 'all' : 'complex' },
        );
  const diagnostics = warnings.map(({ message }): Diagnostic => ({ file: '', kind: 'config_warning', message }));
  // Whatever the text belongs to may use any of its names.
  const omissions: Omission[] = [{ path, language, cause: 'alone' }];
  const graph = linkProject({ root: '/', home: '/', config }, [result], { evidence: [], omissions });
  const scope = { paths: [path], ignored: [], gitignored: [] };
  const readLines = (): string[] => source.split(/\r\n?|\n/);
  const analysis = { root: '.', config, scope, selection, results: [result], graph, diagnostics, readLines };
  return buildReport(analysis, rank(analysis), options);
}
