import {
  analyzeForGate,
  checkGateOptions,
  coverageOption,
  listUnparsed,
  openProject,
  type AnalyzeOptions,
  type GateOptions,
} from '@debtmap/engine/internal';
import { InputError, type Validation } from '@debtmap/model';
import { checkLimits } from '@debtmap/scoring/internal';

/** What `validate` reads. Its limits go in `config`. */
export type ValidateOptions = GateOptions & Pick<AnalyzeOptions, 'coverage'>;

/** Where the band of high density starts. */
const DEFAULT_LIMITS = { max_debt_density: 100 };

/**
 * Holds a project to the limits in `[thresholds.validation]`. A broken limit is a result, not an error, and so is
 * a file that cannot be parsed.
 * @throws {DebtmapError} as `analyze` does, and when a limit cannot be measured.
 */
export async function validate(options: ValidateOptions = {}): Promise<Validation> {
  checkGateOptions(options, { coverage: coverageOption });
  const project = openProject(options);
  const { validation } = project.config.thresholds;
  const wanted = Object.values<number | undefined>(validation).some((limit) => limit !== undefined)
    ? validation
    : DEFAULT_LIMITS;
  const { ranking, unread } = await analyzeForGate(project, { usesCoverage: true });
  const { summary, diagnostics } = ranking;
  const unparsed = listUnparsed(unread, project.config);
  const canJudge = unparsed.every(({ allowed }) => allowed);
  if (summary.files_analyzed === 0 && canJudge)
    throw new InputError(`No file could be analyzed. ${diagnostics[0]?.file ?? ''}: ${diagnostics[0]?.message ?? ''}`);
  if (validation.min_coverage_percentage !== undefined && !summary.coverage?.measured && canJudge)
    throw new InputError('There is a limit on coverage, and no coverage is known. Name a report with --coverage-file');
  if (validation.max_dead_code !== undefined && !summary.dead_code)
    throw new InputError('There is a limit on dead code, and dead_code.enabled is false');
  const limits = checkLimits(ranking, wanted);
  return {
    format_version: 1,
    passed: canJudge && limits.every(({ passed }) => passed),
    project_root: project.root,
    limits,
    unparsed,
    diagnostics,
  };
}
