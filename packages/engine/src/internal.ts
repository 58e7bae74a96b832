// What debtmap's own packages use beside the public exports. It may change in any release.
export * from './index.js';
export { analyzeText } from './analyze-file.js';
export { runPipeline, type FinishedAnalysis } from './analyze.js';
export { keyOf, settingsKeyOf } from './cache/keys.js';
export { openStore } from './cache/store.js';
export { findIgnoredFilesNamedLike, findFilesNamedLike } from './changes/similar-names.js';
export {
  analyzeForGate,
  NO_CODE,
  unlessNoSource,
  withAdvice,
  withoutContextProviders,
  type GateAnalysis,
} from './changes/gate-analysis.js';
export { coversPath, hashOfFile, listUnparsed, type UnreadFile } from './changes/unread-files.js';
export { withoutUnseen, DepartureSearch } from './changes/departures.js';
export { CONFIG_FILE_NAME } from './config/file.js';
export { describeIssue, type Table } from './config/validate.js';
export { pathClassifier } from './discovery/path-context.js';
export { isAnalysisInput } from './discovery/project-files.js';
export { pathInRepository } from './discovery/scope.js';
export { resolveTargets } from './discovery/targets.js';
export { withInputs } from './inputs.js';
export { checkGateOptions, checkOptions, coverageOption, type GateOptions } from './options.js';
export { openProject, type Project } from './project.js';
export { MEBIBYTE, readInputFile, readLines } from './read-file.js';
export { withDiff } from './refactor/item-diffs.js';
export { withScratch } from './scratch.js';
