import type { DiffPatterns } from '../language.js';

export const javascript: DiffPatterns = {
  extensions: '[cm]?[jt]s|[jt]sx|vue|svelte',
  keywords: 'function|class',
  modifiers: 'async',
  definitionStarts: '@|(?:public|private|protected|static|override) \\w|async \\w+[(<]',
  formatters: 'prettier|biome format',
};
