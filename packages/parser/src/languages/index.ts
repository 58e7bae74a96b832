import type { Language, SourceTree } from '@debtmap/model';
import type { FrontEnd } from '../front-end.js';

interface LanguageSupport {
  /** The first is the default. */
  extensions: [string, ...string[]];
  scopeSeparator: SourceTree['scopeSeparator'];
  allowsStrayCr?: true;
  /** On demand, so that a run pays only for the parsers it uses. */
  load: () => Promise<FrontEnd>;
}

const loadJavaScript = async (): Promise<FrontEnd> => (await import('./javascript/front-end.js')).parseJavaScript;

export const SUPPORT: Record<Language, LanguageSupport> = {
  rust: {
    extensions: ['rs'],
    allowsStrayCr: true,
    scopeSeparator: '::',
    load: async () => (await import('./rust/front-end.js')).loadRust(),
  },
  python: {
    extensions: ['py', 'pyw'],
    scopeSeparator: '.',
    load: async () => (await import('./python/front-end.js')).loadPython(),
  },
  javascript: { extensions: ['js', 'jsx', 'mjs', 'cjs', 'vue', 'svelte'], scopeSeparator: '.', load: loadJavaScript },
  typescript: { extensions: ['ts', 'tsx', 'mts', 'cts', 'vue', 'svelte'], scopeSeparator: '.', load: loadJavaScript },
  go: {
    extensions: ['go'],
    allowsStrayCr: true,
    scopeSeparator: '.',
    load: async () => (await import('./go/front-end.js')).loadGo(),
  },
};

const languagesByExtension = new Map<string, Language[]>();
for (const language of Object.keys(SUPPORT) as Language[]) {
  for (const extension of SUPPORT[language].extensions) {
    languagesByExtension.set(extension, [...(languagesByExtension.get(extension) ?? []), language]);
  }
}

export const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** The languages that a file of this name may be in: none, one, or two for a Vue or Svelte component. */
export const languagesOf = (path: string): readonly Language[] => languagesByExtension.get(extensionOf(path)) ?? [];

export const sourceExtensions = (): string[] => [...languagesByExtension.keys()];
