import { listRules, renderJson, renderResult } from '@debtmap/core';
import { formatOf, resultWriter } from '../formats.js';
import { writeOutput } from '../output.js';
import { loadGraph, toSdkOptions, warnOfSettings } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { viewOf } from '../view.js';

export async function runRules(paths: string[], flags: SharedFlags): Promise<void> {
  const write = resultWriter(flags);
  const options = await toSdkOptions(paths, flags, {});
  warnOfSettings(flags, options);
  await write('rules', listRules(options), viewOf(flags));
}

export async function runSuppressions(paths: string[], flags: SharedFlags): Promise<void> {
  const isJson = formatOf(flags, ['terminal', 'json']) === 'json';
  const { graph, view } = await loadGraph(paths, flags, { filters: { layers: [] } });
  await writeOutput(
    isJson ? renderJson(graph.report) : [renderResult('suppressions', graph.report, view)],
    flags.output,
  );
}
