import { DEAD_CODE_LAYERS, renderDeadCode, renderDot, renderJson, type Filters } from '@debtmap/core';
import type { Command } from 'commander';
import { choose } from '../choices.js';
import { formatOf, resultWriter } from '../formats.js';
import { writeOutput } from '../output.js';
import { loadGraph } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { refuseFlags } from '../usage-error.js';

interface DeadCodeFlags extends SharedFlags {
  minConfidence?: number;
  layer?: string[];
}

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
  const filters = { min_confidence: flags.minConfidence, layers: layersOf(flags.layer) };
  const { graph, view } = await loadGraph(paths, flags, { filters, includeModules: format === 'dot' });
  const renderers = {
    json: () => renderJson(graph.report),
    dot: () => renderDot(graph.report),
    terminal: () => [renderDeadCode(graph.report, view)],
  };
  await writeOutput(renderers[format](), flags.output);
}

export async function runQuery(name: string, paths: string[], flags: SharedFlags, command: Command): Promise<void> {
  const write = resultWriter(flags);
  const { graph, view } = await loadGraph(paths, flags);
  await (command.name() === 'why' ? write('why', graph.why(name), view) : write('impact', graph.impact(name), view));
}
