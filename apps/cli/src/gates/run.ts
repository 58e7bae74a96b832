import {
  check,
  compare,
  PRIORITIES,
  PRIORITY_FLOORS,
  renderCheck,
  renderComparison,
  renderJson,
  renderMarkdown,
  renderResult,
  renderValidation,
  validate,
  writeBaseline,
  type CheckResult,
  type ConfigInput,
  type Diagnostic,
  type TerminalOptions,
  type Validation,
} from '@debtmap/core';
import { counted, printable } from '@debtmap/support';
import { choose } from '../choices.js';
import { commonRenderers, formatOf } from '../formats.js';
import { warn, writeOutput } from '../output.js';
import { toSdkOptions, withProgress } from '../run-analysis.js';
import { COMMON_FORMATS, type SharedFlags } from '../shared-flags.js';
import { refuseFlags, UsageError } from '../usage-error.js';
import { displayPathFor, viewAfter, viewOf } from '../view.js';
import { COMPARE_FORMATS, type CheckFlags, type CompareFlags, type ValidateFlags } from './flags.js';

const GATE_FAILED = 1;
const CANNOT_JUDGE = 2;

export async function runCompare(files: string[], flags: CompareFlags): Promise<void> {
  const { plan, targetLocation, regressionThreshold, output } = flags;
  const rest = [...files];
  const { before = rest.shift(), after = rest.shift() } = flags;
  if (before === undefined || after === undefined || rest.length > 0)
    throw new UsageError('compare needs two reports: debtmap compare BEFORE.json AFTER.json');
  const format = formatOf(flags, COMPARE_FORMATS);
  const result = compare(before, after, { plan, targetLocation, regressionThreshold });
  if (!flags.quiet) warn(result.warnings);
  const renderers = {
    json: () => renderJson(result),
    markdown: () => renderMarkdown(result),
    terminal: () => [renderComparison(result, viewOf(flags))],
  };
  await writeOutput(renderers[format](), output);
}

/** Before any output, so that a reader who closes the pipe does not turn a failure into a pass. */
function setExitCode({ passed, unparsed = [] }: CheckResult | Validation): void {
  if (!passed) process.exitCode = unparsed.every(({ allowed }) => allowed) ? GATE_FAILED : CANNOT_JUDGE;
}

/** Terminal text lists the unparsed files itself. */
function warningsOf({ diagnostics, unparsed = [] }: CheckResult | Validation, isShown: boolean): Diagnostic[] {
  return diagnostics.filter(({ file }) => !unparsed.some((each) => each.file === file && (isShown || !each.allowed)));
}

/** Exit code 2 always comes with its reason in the log, even with `--quiet`. */
const explainObstacles = (result: CheckResult | Validation, view: TerminalOptions): void =>
  void process.stderr.write(renderResult('cannot-judge', result, view));

function limitsOf({ failOn, minScore, minIncrease, minSeverity, allowUnparsed }: CheckFlags): ConfigInput['check'] {
  if (minScore !== undefined && minSeverity !== undefined)
    refuseFlags({ failOn }, 'has no effect beside both --min-score and --min-severity');
  const level = failOn === undefined ? undefined : choose('--fail-on', failOn, PRIORITIES);
  return {
    min_score: minScore ?? (level && PRIORITY_FLOORS[level]),
    min_increase: minIncrease,
    allow_unparsed: allowUnparsed,
    min_severity:
      minSeverity === undefined ? level : choose('--min-severity', minSeverity, [...PRIORITIES, 'none'] as const),
  };
}

export async function runCheck(paths: string[], flags: CheckFlags): Promise<void> {
  const { since, staged, baseline, all, to } = flags;
  if (since === undefined && !staged && !all && baseline === undefined)
    throw new UsageError('check needs an old side: --since REF (such as origin/main), --staged, --baseline or --all');
  if (since === '') throw new UsageError('--since needs a ref, and was given an empty one');
  const format = formatOf(flags, COMMON_FORMATS);
  const options = await toSdkOptions(paths, flags, { config: { check: limitsOf(flags) } });
  const sides = { since, staged, baseline, all, to };
  const result = await withProgress(flags, check, { ...options, ...sides, followPreCommit: true });
  setExitCode(result);
  const isShown = format === 'terminal' && flags.output === undefined;
  const view = viewAfter(flags, result.metadata.project_root, warningsOf(result, isShown));
  if (!flags.quiet) warn(result.warnings);
  const renderers = {
    ...commonRenderers(result, { ...options, configFile: false }),
    terminal: () => [renderCheck(result, view)],
  };
  await writeOutput(renderers[format](), flags.output);
  // Where the result went to a file, the log should still say why the job failed.
  if (flags.output !== undefined && !result.passed && !flags.quiet) process.stderr.write(renderCheck(result, view));
  else if (!isShown) explainObstacles(result, view);
}

export async function runBaseline(paths: string[], flags: SharedFlags & { prune?: boolean }): Promise<void> {
  const options = await toSdkOptions(paths, flags, {});
  const written = await withProgress(flags, writeBaseline, { ...options, file: flags.output, prune: flags.prune });
  const { file, entries, previousEntries, diagnostics } = written;
  viewAfter(flags, '.', diagnostics);
  const before = previousEntries > 0 ? `, from ${previousEntries}` : '';
  await writeOutput([
    `Wrote ${printable(displayPathFor('')(file))}: ${counted(entries, 'entry', 'entries')}${before}\n`,
  ]);
}

export async function runValidate(paths: string[], flags: ValidateFlags): Promise<void> {
  const format = formatOf(flags, ['terminal', 'json']);
  const validation = {
    max_debt_density: flags.maxDebtDensity,
    max_complexity: flags.thresholdComplexity,
    max_cognitive: flags.thresholdCognitive,
    max_critical: flags.maxCritical,
    min_coverage_percentage: flags.minCoverage,
    max_dead_code: flags.maxDeadCode,
  };
  const config = { thresholds: { validation }, check: { allow_unparsed: flags.allowUnparsed } };
  const options = await toSdkOptions(paths, flags, { config });
  const result = await withProgress(flags, validate, options);
  setExitCode(result);
  const isShown = format === 'terminal' && flags.output === undefined;
  const view = viewAfter(flags, result.project_root, warningsOf(result, isShown));
  if (!flags.quiet) warn(result.warnings ?? []);
  if (!isShown) explainObstacles(result, view);
  await writeOutput(format === 'json' ? renderJson(result) : [renderValidation(result, view)], flags.output);
}
