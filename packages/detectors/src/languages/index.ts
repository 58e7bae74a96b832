import { LANGUAGES, type Language } from '@debtmap/model';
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

export const languagesWith = (trait: keyof LanguageTraits): Language[] =>
  LANGUAGES.filter((language) => TRAITS[language][trait]);

export function knownNames(kind: keyof KnownNames): RegExp {
  const sources = Object.values(TRAITS).flatMap(({ names }) => names[kind]?.source ?? []);
  return new RegExp([...new Set(sources)].join('|'));
}

/** For the `examples` of a rule for several languages. */
export const example = { rust: RUST.example, python: PYTHON.example, typescript: TYPESCRIPT.example, go: GO.example };
