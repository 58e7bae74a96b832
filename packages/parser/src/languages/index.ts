import type { Language, SourceTree } from '@debtmap/model';
import type { FrontEnd } from '../front-end.js';
import type { Scoping } from '../semantics/scoping.js';
import { goScoping } from './go/scoping.js';
import { javaScriptScoping } from './javascript/scoping.js';
import { pythonScoping } from './python/scoping.js';
import { rustScoping } from './rust/scoping.js';

export { lex as lexLogicalLines } from './python/lexer.js';
export { isMainGuard } from './python/main-guard.js';

interface LanguageSupport {
  /** The first is the default. */
  extensions: [string, ...string[]];
  scopeSeparator: SourceTree['scopeSeparator'];
  scoping: Scoping;
  allowsStrayCr?: true;
  /** The paths of files that hold declarations and no code. */
  declarationFiles?: RegExp;
  /** On demand, so that a run pays only for the parsers it uses. */
  load: () => Promise<FrontEnd>;
}

const loadJavaScript = async (): Promise<FrontEnd> => (await import('./javascript/front-end.js')).parseJavaScript;
const JAVASCRIPT = { scopeSeparator: '.', scoping: javaScriptScoping, load: loadJavaScript } as const;

export const SUPPORT: Record<Language, LanguageSupport> = {
  rust: {
    extensions: ['rs'],
    allowsStrayCr: true,
    scopeSeparator: '::',
    scoping: rustScoping,
    load: async () => (await import('./rust/front-end.js')).loadRust(),
  },
  python: {
    extensions: ['py', 'pyw'],
    scopeSeparator: '.',
    scoping: pythonScoping,
    load: async () => (await import('./python/front-end.js')).loadPython(),
  },
  javascript: { extensions: ['js', 'jsx', 'mjs', 'cjs', 'vue', 'svelte'], ...JAVASCRIPT },
  typescript: {
    extensions: ['ts', 'tsx', 'mts', 'cts', 'vue', 'svelte'],
    declarationFiles: /\.d\.[cm]?ts$/,
    ...JAVASCRIPT,
  },
  go: {
    extensions: ['go'],
    allowsStrayCr: true,
    scopeSeparator: '.',
    scoping: goScoping,
    load: async () => (await import('./go/front-end.js')).loadGo(),
  },
};

const LANGUAGES = Object.keys(SUPPORT) as Language[];

export const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** The languages that a file of this name may be in: none, one, or two for a Vue or Svelte component. */
export function languagesOf(path: string): readonly Language[] {
  const extension = extensionOf(path);
  return LANGUAGES.filter((language) => SUPPORT[language].extensions.includes(extension));
}

export const sourceExtensions = (): string[] => [...new Set(LANGUAGES.flatMap((each) => SUPPORT[each].extensions))];
