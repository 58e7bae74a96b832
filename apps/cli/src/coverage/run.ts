import { diagnoseCoverage } from '@debtmap/core';
import { resultWriter } from '../formats.js';
import { loadGraph, toSdkOptions, warnOfSettings } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';
import { UsageError } from '../usage-error.js';
import { viewOf } from '../view.js';

const REPORT_NAME = /\.(?:info|lcov|json|xml|out|txt|dat)$/i;

/** It takes reports among its paths, too. */
export async function runDiagnose(given: string[], flags: SharedFlags): Promise<void> {
  const write = resultWriter(flags);
  const paths = given.filter((path) => !REPORT_NAME.test(path));
  const coverageFile = [...(flags.coverageFile ?? []), ...given.filter((path) => REPORT_NAME.test(path))];
  const options = await toSdkOptions(paths, { ...flags, coverageFile }, {});
  warnOfSettings(flags, options);
  const diagnosis = await diagnoseCoverage(options);
  await write('diagnose-coverage', diagnosis, viewOf(flags, diagnosis.project_root));
  if (diagnosis.error) throw new UsageError(diagnosis.error);
}

export async function runExplain(paths: string[], flags: SharedFlags & { function: string }): Promise<void> {
  const write = resultWriter(flags);
  const { graph, view } = await loadGraph(paths, flags);
  await write('explain-coverage', graph.explainCoverage(flags.function), view);
}
