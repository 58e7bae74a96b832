import { listRules, renderJson, renderResult } from '@debtmap/core';
import { terminalTraits, toJson, writeOutput } from '../output.js';
import { formatOf, runAnalysis, toCheckedOptions, WITHOUT_CONTEXT } from '../run-analysis.js';
import type { SharedFlags } from '../shared-flags.js';

export async function runRules(paths: string[], flags: SharedFlags): Promise<void> {
  const { output, plain, verbose } = flags;
  const format = formatOf(flags, ['terminal', 'json']);
  const rules = listRules(await toCheckedOptions(paths, flags, {}));
  await writeOutput(
    [
      format === 'json'
        ? toJson(rules)
        : renderResult('rules', rules, { ...(output === undefined && terminalTraits()), plain, verbose }),
    ],
    output,
  );
}

export async function runSuppressions(paths: string[], flags: SharedFlags): Promise<void> {
  const format = formatOf(flags, ['terminal', 'json']);
  const {
    graph: { report },
    view,
  } = await runAnalysis(paths, flags, { config: WITHOUT_CONTEXT, filters: { top: 0, layers: [] } });
  await writeOutput(
    format === 'json' ? renderJson(report) : [renderResult('suppressions', report, view)],
    flags.output,
  );
}
