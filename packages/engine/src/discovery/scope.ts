import type { AnalyzedPaths } from '@debtmap/scoring/internal';
import { findUpwards, relativePath } from '@debtmap/support';
import type { ProjectScope } from '../project.js';
import type { ProjectFiles } from './project-files.js';

export function pathInRepository(root: string): string | undefined {
  const top = findUpwards(root, '.git');
  return top && relativePath(top, root);
}

export const scopeOf = ({ root, targets }: ProjectScope, { ignored, gitignored }: ProjectFiles): AnalyzedPaths => ({
  paths: [...new Set(targets.map(({ absolute }) => relativePath(root, absolute) || '.'))].sort(),
  pathInRepository: pathInRepository(root),
  ignored,
  gitignored,
});
