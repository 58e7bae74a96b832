import { posix } from 'node:path';
import { capitalized } from '@debtmap/support';
import type { Splitting } from '../language.js';

export const SPLITTING: Splitting = {
  fileFor(path, words) {
    const { name: stem, ext } = posix.parse(path);
    const all = words.length > 1 || /^(?:index|utils?)$/.test(stem) ? words : [stem, ...words];
    const cased = all.map((word, index) => (index > 0 || /^[A-Z]/.test(stem) ? capitalized(word) : word)).join('');
    return (/[A-Z]/.test(stem) ? cased : all.join('-')) + (/^\.[cm]?[jt]sx?$/.test(ext) ? ext : '.js');
  },
  reExport: () => 'with a re-export',
  typeImport: '`import type`, which is no cycle at run time',
  indexFiles: /^index$/,
  typeNoun: 'class',
  selfNames: /^this$/,
  repeatedNames: /^(?:debug|logger)$/,
  exportObjects: /^(?:module|exports)$/,
  hasOpenMembers: true,
};
