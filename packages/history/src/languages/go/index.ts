import type { DiffPatterns } from '../language.js';

export const go: DiffPatterns = { extensions: 'go', keywords: 'func', formatters: 'gofu?mp?t' };
