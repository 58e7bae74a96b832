export { renderDiagnostics } from './diagnostics.js';
export { renderJson } from './json.js';
export { printable } from './printable.js';
export { renderTerminal } from './terminal/render.js';
export type { TerminalOptions } from './terminal/screen.js';
