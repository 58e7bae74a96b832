import type { Language } from '@debtmap/model';
import { go } from './go/index.js';
import { javascript } from './javascript/index.js';
import type { CoverageConventions } from './language.js';
import { python } from './python/index.js';
import { rust } from './rust/index.js';

/** Formats are tried in this order. */
export const CONVENTIONS: Record<Language, CoverageConventions> = {
  rust,
  python,
  javascript,
  typescript: javascript,
  go,
};

/** A report does not say which language it is of. */
export const ALL_CONVENTIONS = [...new Set(Object.values(CONVENTIONS))];

/** By the file name of a manifest, what finds its module's name in it. */
export const MODULE_NAMES = new Map(
  ALL_CONVENTIONS.flatMap(({ modules }) => (modules ? [[modules.manifest, modules.name]] : [])),
);
