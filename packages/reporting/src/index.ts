export { renderDiagnostics } from './diagnostics.js';
export { renderDot } from './dot.js';
export { renderJson } from './json.js';
export { printable } from './printable.js';
export { renderDeadCode } from './terminal/dead-code.js';
export { renderGraphStatistics, renderGraphValidation } from './terminal/graph-health.js';
export { renderExplanations, renderImpacts } from './terminal/graph-queries.js';
export { renderTerminal } from './terminal/render.js';
export type { TerminalOptions } from './terminal/screen.js';
