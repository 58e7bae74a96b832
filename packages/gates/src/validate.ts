import {
  analyzeForGate,
  checkGateOptions,
  coverageOption,
  listUnparsed,
  openProject,
  type AnalyzeOptions,
  type GateAnalysis,
  type GateOptions,
} from '@debtmap/engine/internal';
import {
  DEAD_CODE_SINCE,
  EDITION,
  InputError,
  RULES_ADDED_IN,
  type Detection,
  type LimitResult,
  type Validation,
} from '@debtmap/model/internal';
import { checkLimits, rank, type Ranking } from '@debtmap/scoring/internal';

/** What `validate` reads. Its limits go in `config`. */
export type ValidateOptions = GateOptions & Pick<AnalyzeOptions, 'coverage'>;

/** Where the band of high density starts. */
const DEFAULT_LIMITS = { max_debt_density: 100 };

/** The project without the rules and kinds of finding that came after an edition. */
function rankIn(edition: number, { analysis }: GateAnalysis): Ranking {
  const { findings } = analysis;
  const isKnown = ({ finding, addedIn }: Detection): boolean =>
    (addedIn ?? RULES_ADDED_IN[finding.rule] ?? 1) <= edition;
  const detections = new Map([...findings.detections].map(([unit, all]) => [unit, all.filter(isKnown)]));
  const deadCode = findings.deadCode.filter(({ kind }) => DEAD_CODE_SINCE[kind] <= edition);
  return rank({ ...analysis, findings: { ...findings, detections, deadCode } });
}

/** A limit is broken only if the rules that it was set for break it. */
function judgeLimits(side: GateAnalysis, wanted: Parameters<typeof checkLimits>[1], edition: number): LimitResult[] {
  const limits = checkLimits(side.ranking, wanted);
  if (edition >= EDITION || limits.every(({ passed }) => passed)) return limits;
  const earlier = checkLimits(rankIn(edition, side), wanted);
  return limits.map((limit, index) => {
    const { value, passed, offenders } = earlier[index] ?? limit;
    return limit.passed || value === limit.value ? limit : { ...limit, value_in_edition: value, passed, offenders };
  });
}

function warnOfNewerRules(limits: LimitResult[], edition: number): Pick<Validation, 'warnings'> {
  const names = limits.flatMap(({ name, passed, value_in_edition }) =>
    passed && value_in_edition !== undefined ? name : [],
  );
  const warning = `Only rules newer than edition ${edition} take the project over ${names.join(' and ')}. To count them, set edition = ${EDITION} under [thresholds.validation]`;
  return names.length > 0 ? { warnings: [warning] } : {};
}

/**
 * Holds a project to the limits in `[thresholds.validation]`. A broken limit is a result, not an error, and so is
 * a file that cannot be parsed.
 * @throws {DebtmapError} as `analyze` does, and when a limit cannot be measured.
 */
export async function validate(options: ValidateOptions = {}): Promise<Validation> {
  checkGateOptions(options, { coverage: coverageOption });
  const project = openProject(options);
  const { edition = 1, ...validation } = project.config.thresholds.validation;
  const wanted = Object.values<number | undefined>(validation).some((limit) => limit !== undefined)
    ? validation
    : DEFAULT_LIMITS;
  const side = await analyzeForGate(project, { usesCoverage: true });
  const { ranking, unread } = side;
  const { summary, diagnostics } = ranking;
  const unparsed = listUnparsed(unread, project.config);
  const canJudge = unparsed.every(({ allowed }) => allowed);
  if (summary.files_analyzed === 0 && canJudge)
    throw new InputError(`No file could be analyzed. ${diagnostics[0]?.file ?? ''}: ${diagnostics[0]?.message ?? ''}`);
  if (validation.min_coverage_percentage !== undefined && !summary.coverage?.measured && canJudge)
    throw new InputError('There is a limit on coverage, and no coverage is known. Name a report with --coverage-file');
  if (validation.max_dead_code !== undefined && !summary.dead_code)
    throw new InputError('There is a limit on dead code, and dead_code.enabled is false');
  const limits = judgeLimits(side, wanted, edition);
  return {
    format_version: 1,
    passed: canJudge && limits.every(({ passed }) => passed),
    project_root: project.root,
    limits,
    unparsed,
    ...warnOfNewerRules(limits, edition),
    diagnostics,
  };
}
