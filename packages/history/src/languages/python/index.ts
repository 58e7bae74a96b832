import type { DiffPatterns } from '../language.js';

export const python: DiffPatterns = {
  extensions: 'pyw?',
  indentedExtensions: 'py[iw]?',
  keywords: 'def|class',
  modifiers: 'async',
  definitionStarts: '@',
  formatters: 'isort|ruff format|(?:run|apply|with) black',
};
