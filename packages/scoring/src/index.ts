export type { ContextProvider, ContextResult, ContextTarget } from './context/provider.js';
export { compareReports } from './comparison/compare.js';
export type { Target } from './comparison/target.js';
