import type { DiffPatterns } from '../language.js';

export const rust: DiffPatterns = {
  extensions: 'rs',
  keywords: 'fn|impl',
  modifiers: 'async|const|unsafe',
  definitionStarts: '#\\[|pub[ (]',
  formatters: 'rustfmt|cargo fmt',
};
