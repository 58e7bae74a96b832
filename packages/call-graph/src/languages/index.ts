import type { Language } from '@debtmap/model/internal';
import type { Dialect } from '../collect/collector.js';
import type { Conventions } from '../graph/conventions.js';
import type { Ecosystem } from '../link/ecosystem.js';
import type { Program } from '../link/program.js';
import { goConventions } from './go/conventions.js';
import { goDialect } from './go/dialect.js';
import { goEcosystem } from './go/ecosystem.js';
import { javaScriptConventions } from './javascript/conventions.js';
import { javaScriptDialect } from './javascript/dialect.js';
import { javaScriptEcosystem } from './javascript/ecosystem.js';
import { pythonConventions } from './python/conventions.js';
import { pythonDialect } from './python/dialect.js';
import { pythonEcosystem } from './python/ecosystem.js';
import { rustConventions } from './rust/conventions.js';
import { rustDialect } from './rust/dialect.js';
import { rustEcosystem } from './rust/ecosystem.js';

/** What a language gives each stage: `collect` its dialect, and `link` and all later ones its ecosystem. */
interface LanguageSupport {
  dialect: Dialect;
  conventions: Conventions;
  createEcosystem: (program: Program) => Ecosystem;
}

const javascript = {
  dialect: javaScriptDialect,
  conventions: javaScriptConventions,
  createEcosystem: javaScriptEcosystem,
};

export const SUPPORT: Record<Language, LanguageSupport> = {
  javascript,
  typescript: javascript,
  python: { dialect: pythonDialect, conventions: pythonConventions, createEcosystem: pythonEcosystem },
  rust: { dialect: rustDialect, conventions: rustConventions, createEcosystem: rustEcosystem },
  go: { dialect: goDialect, conventions: goConventions, createEcosystem: goEcosystem },
};

/** Each family of languages once. */
export const FAMILIES = [...new Set(Object.values(SUPPORT))];

export const FORMATS = FAMILIES.map(({ conventions }) => conventions.formats);
