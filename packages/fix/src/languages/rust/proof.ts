import { nodesIn } from '../../nodes.js';
import type { ProofTraits } from '../language.js';
import { moduleNameOf } from './removal.js';

const NOT_IN_PRELUDE = /^(?!drop$|(?:size|align)_of)[a-z_]/;

export const rustProof: ProofTraits = {
  // Any other free name may be a crate or a macro. A new file needs a `mod` before its name resolves.
  namesToDeclare: ({ tree, path }) => [
    ...nodesIn(tree.root, 'call').flatMap(({ form, callee }) =>
      form === 'call' && callee.kind === 'identifier' && NOT_IN_PRELUDE.test(callee.name) ? callee.name : [],
    ),
    ...moduleNameOf(path),
  ],
  hasImplicitReturn: true,
  hasCompiledTypes: true,
  settingsFiles: /^Cargo\.toml$/,
  installedFolders: /target\/(?:debug|release)/,
  folderModule: /\/mod(?=\.\w+$)/,
  macroBranches: /\b(?:if|match|for|while|loop)\b/,
  removableDecorators: /^(?:allow|expect|warn|inline|cfg_attr|doc)$/,
  skippedTest: /#\[(?:ignore|should_panic|cfg\(any\(\)\))/,
  docTest: /^[\s/!*]*assert\w*!.*/,
};
