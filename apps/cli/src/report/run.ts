import { readReport, renderPrompt, renderResult } from '@debtmap/core';
import { formatOf } from '../formats.js';
import { toJson, writeOutput } from '../output.js';
import { loadGraph } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { UsageError } from '../usage-error.js';
import { viewOfReport } from '../view.js';
import type { ViewFlags } from './flags.js';
import { reportFormatOf, writeReport } from './write.js';

export async function runReport(file: string, flags: ViewFlags): Promise<void> {
  const format = reportFormatOf(flags);
  const report = readReport(file);
  if (format === 'dot' && !report.modules) throw new UsageError(`${file} has no module graph. Save it with --source`);
  await writeReport(report, flags, viewOfReport(flags, report), { configFile: false });
}

export async function runExplain(target: string, paths: string[], flags: SharedFlags): Promise<void> {
  const format = formatOf(flags, ['terminal', 'json', 'markdown']);
  const { graph, view } = await loadGraph(paths, flags, { config: {} });
  const breakdown = await graph.explain(target);
  const renderers = {
    terminal: () => renderResult('explain', breakdown, view),
    json: () => toJson(breakdown),
    markdown: () => (breakdown.item ? renderPrompt(breakdown.item) : 'It has no finding.\n'),
  };
  await writeOutput([renderers[format]()], flags.output);
}
