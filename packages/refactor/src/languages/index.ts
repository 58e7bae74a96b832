import type { Language } from '@debtmap/model';
import { GO } from './go/index.js';
import { JAVASCRIPT } from './javascript/index.js';
import type { Dialect } from './language.js';
import { PYTHON } from './python/index.js';
import { RUST } from './rust/index.js';
import { TYPESCRIPT } from './typescript/index.js';

export const DIALECTS: Record<Language, Dialect> = {
  rust: RUST,
  python: PYTHON,
  javascript: JAVASCRIPT,
  typescript: TYPESCRIPT,
  go: GO,
};
