export type { ContextProvider, ContextResult, ContextTarget } from './context/provider.js';
export { compareReports } from './comparison/compare.js';
export type { Target } from './comparison/target.js';
export { buildReport, type ReportContents } from './report/build-report.js';
export type { ReportInput } from './report/input.js';
