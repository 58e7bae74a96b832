import type { Language } from '@debtmap/model';

export interface Grammar {
  /** A name that no file of the project has. */
  fresh: (serial: number) => string;
  /** Whether a function of this name is dead for certain, if its own file and package never spell it. */
  isLocalName: (name: string) => boolean;
  define: (name: string, callee?: string) => string;
  /** A function that other files could use. Only in an application is that dead for certain. */
  offer?: (name: string, text: string) => string | null;
}

const call = (callee: string | undefined, end: string): string => (callee ? `${callee}()${end}` : '');

const script: Grammar = {
  fresh: (serial) => `planted${serial}`,
  isLocalName: (name) => /^[a-z]+[A-Z]\w+$/.test(name),
  define: (name, callee) => `function ${name}() { ${call(callee, ';')} }`,
  offer: (name, text) => (/^export /m.test(text) ? `export function ${name}() {}` : null),
};

export const GRAMMARS: Record<Language, Grammar> = {
  javascript: script,
  typescript: script,
  python: {
    fresh: (serial) => `_planted${serial}`,
    isLocalName: (name) => /^_[a-z]\w*[a-z]$/.test(name),
    define: (name, callee) => `def ${name}():\n    return ${call(callee, '') || 'None'}`,
    offer: (name) => `def ${name}():\n    return None`,
  },
  rust: {
    fresh: (serial) => `planted${serial}`,
    isLocalName: (name) => /^[a-z]+_\w+$/.test(name),
    define: (name, callee) => `fn ${name}() { ${call(callee, ';')} }`,
    offer: (name) => `pub(crate) fn ${name}() {}`,
  },
  go: {
    fresh: (serial) => `planted${serial}`,
    isLocalName: (name) => /^[a-z]+[A-Z]\w+$/.test(name),
    define: (name, callee) => `func ${name}() { ${call(callee, '')} }`,
  },
};

/** The same numbers on every run, so that a figure can be measured again. */
export function randomPicker(): <Item>(items: Item[]) => Item | undefined {
  let state = 1;
  return (items) => items[(state = (state * 48271) % 2147483647) % items.length];
}
