import { renderResult, type ProjectGraph, type TerminalOptions } from '@debtmap/core';
import { toJson } from '../output.js';

export interface DebugFlags {
  validateCallGraph?: boolean;
  debugCallGraph?: boolean;
  debugFormat?: 'text' | 'json';
  traceFunction?: string[];
  callGraphStatsOnly?: boolean;
}

export const describeStatistics = (graph: ProjectGraph, asJson: boolean, view: TerminalOptions): string =>
  asJson
    ? toJson(graph.statistics())
    : renderResult('graph-statistics', graph.statistics(), { ...view, summary: true });

/** What the debugging flags ask for. It is empty when none is given. */
export function describeGraph(graph: ProjectGraph, flags: DebugFlags, view: TerminalOptions): string {
  const validation = flags.validateCallGraph ? graph.validate() : undefined;
  const statistics = flags.debugCallGraph ? graph.statistics() : undefined;
  const traces = flags.traceFunction?.map((name) => ({ name, why: graph.why(name), impact: graph.impact(name) }));
  if (flags.debugFormat === 'json')
    return (validation ?? statistics ?? traces) ? toJson({ validation, statistics, traces }) : '';
  return [
    validation && renderResult('graph-validation', validation, view),
    statistics && renderResult('graph-statistics', statistics, view),
    ...(traces ?? []).flatMap(({ why, impact }) => [
      renderResult('why', why, view),
      renderResult('impact', impact, view),
    ]),
  ]
    .flatMap((text) => (text ? `${text}\n` : []))
    .join('');
}
