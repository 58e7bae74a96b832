// What a manifest says that the name of a dependency stands for.
import { tableAt, textOf, type Data } from '../../evidence/data.js';

export const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** The version ranges that a `package.json` gives a name, with its overrides. */
export function rangesOf(manifest: Data, name: string): string[] {
  const tables = [...DEPENDENCY_FIELDS, 'overrides', 'resolutions'].map((field) => tableAt(manifest, field));
  return [...tables, tableAt(manifest, 'pnpm', 'overrides')].flatMap((table) => textOf(table[name]) ?? []);
}

/** The same for the overrides and catalogs of a `pnpm-workspace.yaml`. */
export function workspaceRangesOf(workspace: unknown, name: string): string[] {
  const tables = [
    tableAt(workspace, 'overrides'),
    tableAt(workspace, 'catalog'),
    ...Object.values(tableAt(workspace, 'catalogs')),
  ];
  return tables.flatMap((table) => textOf(tableAt(table)[name]) ?? []);
}

/** The folder or the package that a range such as `link:../a` or `npm:a@1` leads to. A plain version leads to neither. */
export function aliasIn(range: string): { path?: string; name?: string } {
  const [, protocol, rest = ''] = /^(?:(\w+):)?(.*)$/.exec(range) ?? [];
  if (protocol === 'file' || protocol === 'link' || protocol === 'portal') return { path: rest };
  if (protocol === undefined) return rest.startsWith('.') ? { path: rest } : {};
  if (protocol !== 'workspace' && protocol !== 'npm') return {};
  const name = /^(?:@[^/@]+\/)?[\w][^/@]*(?=@|$)/.exec(rest)?.[0];
  return name ? { name } : rest.includes('/') ? { path: rest } : {};
}
