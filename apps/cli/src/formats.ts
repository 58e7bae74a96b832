import { extname } from 'node:path';
import {
  listRules,
  renderCsv,
  renderGitHub,
  renderGitLab,
  renderJson,
  renderMarkdown,
  renderResult,
  renderSarif,
  type AnalyzeOptions,
  type CheckResult,
  type Report,
} from '@debtmap/core';
import { toJson, writeOutput } from './output.js';
import type { COMMON_FORMATS, Format, SharedFlags } from './shared-flags.js';
import { UsageError } from './usage-error.js';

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

type Renderers = Record<Exclude<(typeof COMMON_FORMATS)[number], 'terminal'>, () => Iterable<string>>;

/** `options` choose the rules that SARIF describes. */
export const commonRenderers = (result: Report | CheckResult, options: AnalyzeOptions): Renderers => ({
  json: () => renderJson(result),
  markdown: () => renderMarkdown(result),
  sarif: () => renderSarif(result, { rules: listRules(options) }),
  gitlab: () => renderGitLab(result),
  github: () => renderGitHub(result),
  csv: () => renderCsv(result),
});

type ResultKind = Parameters<typeof renderResult>[0];
type ResultWriter = <Kind extends ResultKind>(...args: Parameters<typeof renderResult<Kind>>) => Promise<void>;

/** Writes terminal text or JSON. It is made before the work, so that a wrong format fails at once. */
export function resultWriter(flags: SharedFlags): ResultWriter {
  const isJson = formatOf(flags, ['terminal', 'json']) === 'json';
  return (kind, result, view) =>
    writeOutput([isJson ? toJson(result) : renderResult(kind, result, view)], flags.output);
}
