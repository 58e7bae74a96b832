import type { Diagnostic, SourceTree } from '@debtmap/model';
import { SUPPORT } from './languages/index.js';
import { lineAt } from './text/lines.js';

/** One diagnostic a file, at its first problem: the later ones mostly follow from it. */
export function diagnose(tree: SourceTree, file: string): Diagnostic[] {
  const [first] = tree.problems;
  // Declarations hold no function to lose, and compilers are mostly told not to check them.
  if (!first || (tree.status !== 'failed' && SUPPORT[tree.language].declarationFiles?.test(file))) return [];
  const outcome = tree.status === 'failed' ? 'the file is not analyzed' : 'functions with errors are left out';
  return [
    {
      file,
      kind: first.kind,
      message: `${first.message.replace(/\.$/, '')}; ${outcome}`,
      line: lineAt(tree, first.start),
    },
  ];
}
