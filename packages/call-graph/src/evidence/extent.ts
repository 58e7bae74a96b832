import { posix } from 'node:path';
import type { Evidence } from '@debtmap/model/internal';
import { FORMATS } from '../languages/index.js';
import { foldersUp, joinPath, wildcard } from '../paths.js';

const startsProject = ({ path }: Evidence): boolean =>
  FORMATS.some(({ projectManifests }) => projectManifests.test(posix.basename(path)));

const membersOf = (manifest: Evidence): string[] =>
  FORMATS.flatMap(({ workspaceMembersOf }) => workspaceMembersOf(manifest));

/**
 * The top folder of the project that a folder is part of: that of the nearest manifest, or of the workspace that this
 * is a member of. `manifests` are those in `root` and above it.
 */
export function projectTopOf(root: string, manifests: Evidence[]): string | undefined {
  const folderOf = ({ path }: Evidence): string => posix.dirname(joinPath(root, path));
  const starts = new Set(manifests.filter(startsProject).map(folderOf));
  const own = foldersUp(root).find((folder) => starts.has(folder));
  const holdsIt = (manifest: Evidence): boolean =>
    membersOf(manifest).some((pattern) => wildcard(joinPath(folderOf(manifest), pattern))(own ?? root));
  const workspaces = manifests.filter(holdsIt).map(folderOf);
  return workspaces.sort((left, right) => left.length - right.length)[0] ?? own;
}
