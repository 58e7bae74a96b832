import type { Language } from '@debtmap/model';
import { go } from './go/index.js';
import { javascript } from './javascript/index.js';
import type { FileConventions } from './language.js';
import { python } from './python/index.js';
import { rust } from './rust/index.js';

/** Coverage reports are read in this order. */
export const CONVENTIONS: Record<Language, FileConventions> = { javascript, typescript: javascript, rust, python, go };

/** A project may hold the files of any language's tools, whichever languages are analyzed. */
export const ALL_CONVENTIONS = [...new Set(Object.values(CONVENTIONS))];
