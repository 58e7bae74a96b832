import { renderBacktest } from './backtest.js';
import { renderBreakdown } from './breakdown.js';
import { renderUpdate } from './check.js';
import { renderCoverageDiagnosis, renderCoverageExplanations, renderCoverageSources } from './coverage.js';
import { renderGraphStatistics, renderGraphValidation } from './graph-health.js';
import { renderExplanations, renderImpacts } from './graph-queries.js';
import { renderDiff } from './diff.js';
import { renderRefactoring } from './refactoring.js';
import { renderRules, renderSuppressions } from './rules.js';
import type { TerminalOptions } from './screen.js';
import { renderObstacles } from './unparsed.js';

const RENDERERS = {
  backtest: renderBacktest,
  'cannot-judge': renderObstacles,
  'coverage-sources': renderCoverageSources,
  'diagnose-coverage': renderCoverageDiagnosis,
  diff: renderDiff,
  explain: renderBreakdown,
  'explain-coverage': renderCoverageExplanations,
  'graph-statistics': renderGraphStatistics,
  'graph-validation': renderGraphValidation,
  impact: renderImpacts,
  refactor: renderRefactoring,
  rules: renderRules,
  suppressions: renderSuppressions,
  watch: renderUpdate,
  why: renderExplanations,
};

type Results = { [Kind in keyof typeof RENDERERS]: Parameters<(typeof RENDERERS)[Kind]>[0] };

/** The terminal text of a result that has no function of its own, such as `renderResult('why', graph.why(name))`. */
export function renderResult<Kind extends keyof Results>(
  kind: Kind,
  result: Results[Kind],
  options: TerminalOptions = {},
): string {
  const renderers: { [Each in keyof Results]: (result: Results[Each], options: TerminalOptions) => string } = RENDERERS;
  return renderers[kind](result, options);
}
