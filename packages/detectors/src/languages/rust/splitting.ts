import { posix } from 'node:path';
import type { Splitting } from '../language.js';

export const SPLITTING: Splitting = {
  fileFor(path, words) {
    const stem = posix.basename(path, '.rs');
    return `${/^(?:mod|lib|main)$/.test(stem) ? '' : `${stem}/`}${words.join('_')}.rs`;
  },
  reExport: (file) => `with \`pub use ${posix.basename(file, '.rs')}::{...}\`, each as visible as it is now`,
  typeImport: '`use super::{...}`',
  caveat: () => 'Declare it as a child module, and mark the private items and fields that its parent uses `pub(super)`',
  indexFiles: /^mod$/,
  typeNoun: 'struct',
  selfNames: /^(?:self|Self)$/,
  plainDecorators: /^(?:inline|cold|must_use|allow|expect|doc|track_caller)$/,
  fixedNames: /^main$/,
  hiddenDeclaration: (name) =>
    new RegExp(
      `(?<=^(?:macro_rules!|[ \\t]+(?:pub\\S* )?(?:struct|enum|static(?: ref)?)) )${name.replace(/\W/g, '')}\\b`,
      'm',
    ),
  testModule: /cfg\(.*\btest\b/,
};
