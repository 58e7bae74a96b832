// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { CONTEXT_PROVIDERS, DEAD_CODE_LAYERS, UNREAD_KINDS } from '@debtmap/model/internal';
export type { FixSummary } from '@debtmap/model/internal';
export {
  cannotJudge,
  csvLine,
  describeWayOn,
  printable,
  printableJson,
  renderBacktest,
  renderBreakdown,
  renderCoverageDiagnosis,
  renderCoverageExplanations,
  renderCoverageSources,
  renderDiagnostics,
  renderExplanations,
  renderFixSummary,
  renderGraphStatistics,
  renderGraphValidation,
  renderImpacts,
  renderRules,
  renderSuppressions,
  renderUpdate,
} from '@debtmap/reporting/internal';
export { languagesOf } from '@debtmap/parser';
export { roleByName, roleOf, type FileRole } from './file-role.js';
export { REMOVAL_CONFIDENCE } from './fix/removals.js';
export { removeDeadCode } from './fix/remove-dead-code.js';
export { promptFor } from './fix/tasks.js';
export { deleteStrays } from './fix/strays.js';
export { summarizeFixes, type FixResult } from './fix/summarize.js';
export { hadNothingToJudge } from './gates/changed-source.js';
export { underPreCommit } from './gates/pre-commit.js';
export { ancestors, isWithin, relativePath } from './paths.js';
export { warningsOnSettings } from './rules.js';
export { shellWords } from './shell-words.js';
export { replaceFile } from './write-file.js';
export { nearSpelling } from './spelling.js';
