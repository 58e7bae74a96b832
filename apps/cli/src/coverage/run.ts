import { diagnoseCoverage, renderResult } from '@debtmap/core';
import { terminalTraits, toJson, writeOutput } from '../output.js';
import { displayPathFor, formatOf, runAnalysis, toCheckedOptions, WITHOUT_CONTEXT } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { UsageError } from '../usage-error.js';
import type { ExplainCoverageFlags } from './flags.js';

const REPORT_NAME = /\.(?:info|lcov|json|xml|out|txt|dat)$/i;

/** It takes reports among its paths, too. */
export async function runDiagnose(given: string[], flags: SharedFlags): Promise<void> {
  const { output, plain, verbose, coverageFile = [] } = flags;
  const format = formatOf(flags, ['terminal', 'json']);
  const paths = given.filter((path) => !REPORT_NAME.test(path));
  const reports = [...coverageFile, ...given.filter((path) => REPORT_NAME.test(path))];
  const diagnosis = await diagnoseCoverage(await toCheckedOptions(paths, { ...flags, coverageFile: reports }, {}));
  const view = {
    ...(output === undefined && terminalTraits()),
    plain,
    verbose,
    displayPath: displayPathFor(diagnosis.project_root),
  };
  await writeOutput(
    [format === 'json' ? toJson(diagnosis) : renderResult('diagnose-coverage', diagnosis, view)],
    output,
  );
  if (diagnosis.error) throw new UsageError(diagnosis.error);
}

export async function runExplain(paths: string[], flags: ExplainCoverageFlags): Promise<void> {
  const format = formatOf(flags, ['terminal', 'json']);
  const { graph, view } = await runAnalysis(paths, flags, { config: WITHOUT_CONTEXT, filters: { top: 0 } });
  const explanations = graph.explainCoverage(flags.function);
  await writeOutput(
    [format === 'json' ? toJson(explanations) : renderResult('explain-coverage', explanations, view)],
    flags.output,
  );
}
