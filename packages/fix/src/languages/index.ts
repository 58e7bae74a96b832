import type { Language } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { goProof } from './go/proof.js';
import { goRemoval } from './go/removal.js';
import { javaScriptProof, typeScriptProof } from './javascript/proof.js';
import { javaScriptRemoval } from './javascript/removal.js';
import type { LanguageTraits } from './language.js';
import { pythonProof } from './python/proof.js';
import { pythonRemoval } from './python/removal.js';
import { rustProof } from './rust/proof.js';
import { rustRemoval } from './rust/removal.js';

export const TRAITS: Record<Language, LanguageTraits> = {
  rust: { removal: rustRemoval, proof: rustProof },
  python: { removal: pythonRemoval, proof: pythonProof },
  javascript: { removal: javaScriptRemoval, proof: javaScriptProof },
  typescript: { removal: javaScriptRemoval, proof: typeScriptProof },
  go: { removal: goRemoval, proof: goProof },
};

export function removalTraitsOf(path: string): LanguageTraits['removal'] {
  const [language] = languagesOf(path);
  return language ? TRAITS[language].removal : {};
}

/** One pattern that matches where that of any language does, or else `shared`. */
export function anyLanguage(pick: (traits: LanguageTraits) => RegExp | undefined, flags = '', shared?: RegExp): RegExp {
  const sources = [shared, ...Object.values(TRAITS).map(pick)].flatMap((pattern) => pattern?.source ?? []);
  return new RegExp([...new Set(sources)].join('|'), flags);
}
