import { DEAD_CODE_LAYERS, renderDeadCode, renderDot, renderJson, renderResult, type Filters } from '@debtmap/core';
import { choose } from '../choices.js';
import { toJson, writeOutput } from '../output.js';
import { formatOf, runAnalysis, WITHOUT_CONTEXT } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { refuseFlags } from '../usage-error.js';
import type { DeadCodeFlags } from './flags.js';

function layersOf(written: string[] | undefined): Filters['layers'] {
  const chosen = written
    ?.filter((text) => text !== 'all')
    .map((text) => DEAD_CODE_LAYERS[Number(text) - 1] ?? choose('--layer', text, DEAD_CODE_LAYERS));
  return written?.includes('all') ? undefined : chosen;
}

export async function runDeadCode(paths: string[], flags: DeadCodeFlags): Promise<void> {
  const format = formatOf(flags, ['terminal', 'json', 'dot']);
  if (format === 'dot')
    refuseFlags({ minConfidence: flags.minConfidence, layer: flags.layer }, 'cannot be used with --format dot');
  const filters = { min_confidence: flags.minConfidence, layers: layersOf(flags.layer), top: 0 };
  const {
    graph: { report },
    view,
  } = await runAnalysis(paths, flags, { config: WITHOUT_CONTEXT, filters, includeModules: format === 'dot' });
  const renderers = {
    json: () => renderJson(report),
    dot: () => renderDot(report),
    terminal: () => [renderDeadCode(report, view)],
  };
  await writeOutput(renderers[format](), flags.output);
}

export async function runQuery(
  question: 'why' | 'impact',
  name: string,
  paths: string[],
  flags: SharedFlags,
): Promise<void> {
  const format = formatOf(flags, ['terminal', 'json']);
  const { graph, view } = await runAnalysis(paths, flags, { config: WITHOUT_CONTEXT, filters: { top: 0 } });
  const asText = (): string =>
    question === 'why' ? renderResult('why', graph.why(name), view) : renderResult('impact', graph.impact(name), view);
  await writeOutput([format === 'json' ? toJson(graph[question](name)) : asText()], flags.output);
}
