import type { SourceTree } from '@debtmap/model';
import { oncePer } from '@debtmap/support';
import type { RuleContext } from '../../rule.js';

const usesPage = oncePer(({ text }: SourceTree) =>
  /\b(?:document|window)\.\w|\buse(?:Effect|State)\(|\$\(["'`]/.test(text),
);

/** There an unhandled rejection is only logged, and handlers start work without waiting as a matter of course. */
export const isUserInterface = ({ path, tree }: RuleContext): boolean =>
  /\.(?:[jt]sx|vue|svelte)$|(?:^|\/)(?:ui|components)\//.test(path) || usesPage(tree);
