import type { Language } from '@debtmap/model';
import { anyOf } from '../effects/library.js';
import { GO } from './go/index.js';
import { JAVASCRIPT, TYPESCRIPT } from './javascript/index.js';
import type { KnownNames, LanguageTraits } from './language.js';
import { PYTHON } from './python/index.js';
import { RUST } from './rust/index.js';

export const TRAITS: Record<Language, LanguageTraits> = {
  rust: RUST,
  python: PYTHON,
  javascript: JAVASCRIPT,
  typescript: TYPESCRIPT,
  go: GO,
};

export const knownNames = (kind: keyof KnownNames): RegExp =>
  anyOf([...new Set(Object.values(TRAITS).flatMap(({ names }) => names[kind] ?? []))].join(' '));
