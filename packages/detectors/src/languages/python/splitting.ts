import { posix } from 'node:path';
import type { Splitting } from '../language.js';

export const SPLITTING: Splitting = {
  fileFor(path, words) {
    const stem = posix.basename(path, '.py');
    const isAlone = words.length > 1 || /^_*(?:init|main|base|core|utils?)_*$/.test(stem);
    return `${/^_[^_]/.test(stem) ? '_' : ''}${[...(isAlone ? [] : [stem.replace(/^_+/, '')]), ...words].join('_')}.py`;
  },
  reExport: () => 'with an import there',
  indexFiles: /^__init__$/,
  typeNoun: 'class',
  plainDecorators: /^(?:staticmethod|classmethod|contextmanager|overload)$/,
  fixedNames: /^(?:__\w+__|main)$/,
  repeatedNames: /^_?(?:log|logger)$/i,
  hasOpenMembers: true,
};
