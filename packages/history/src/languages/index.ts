import type { Language } from '@debtmap/model';
import { go } from './go/index.js';
import { javascript } from './javascript/index.js';
import type { DiffPatterns } from './language.js';
import { python } from './python/index.js';
import { rust } from './rust/index.js';

const PATTERNS: Record<Language, DiffPatterns> = { rust, python, javascript, typescript: javascript, go };

/** A group that matches what any language's pattern does. */
export function inAnyLanguage(trait: keyof DiffPatterns): string {
  const sources = new Set(Object.values(PATTERNS).flatMap((patterns) => patterns[trait] ?? []));
  return `(?:${[...sources].join('|')})`;
}
