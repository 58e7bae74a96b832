import { posix } from 'node:path';
import type { Evidence } from '@debtmap/model/internal';
import { directivesOf } from '../languages/go/mod-file.js';
import { foldersUp, joinPath, wildcard } from '../support.js';
import { stringsIn, tableAt } from './data.js';

const STARTS_A_PROJECT = /^(?:package\.json|deno\.jsonc?|Cargo\.toml|pyproject\.toml|setup\.(?:cfg|py)|go\.mod)$/;

/** The folders that a manifest makes parts of its workspace, as patterns. */
function membersOf(manifest: Evidence): string[] {
  const { path, content } = manifest;
  if (path.endsWith('pnpm-workspace.yaml')) return stringsIn(content?.packages);
  if (path.endsWith('go.work')) return directivesOf(manifest, 'use').flat();
  return stringsIn([
    content?.workspaces,
    tableAt(content, 'workspace').members,
    tableAt(content, 'tool', 'uv', 'workspace').members,
  ]);
}

/**
 * The top folder of the project that a folder is part of: that of the nearest manifest, or of the workspace that this
 * is a member of. `manifests` are those in `root` and above it.
 */
export function projectTopOf(root: string, manifests: Evidence[]): string | undefined {
  const folderOf = ({ path }: Evidence): string => posix.dirname(joinPath(root, path));
  const starts = new Set(manifests.filter(({ path }) => STARTS_A_PROJECT.test(posix.basename(path))).map(folderOf));
  const own = foldersUp(root).find((folder) => starts.has(folder));
  const holdsIt = (manifest: Evidence): boolean =>
    membersOf(manifest).some((pattern) => wildcard(joinPath(folderOf(manifest), pattern))(own ?? root));
  const workspaces = manifests.filter(holdsIt).map(folderOf);
  return workspaces.sort((left, right) => left.length - right.length)[0] ?? own;
}
