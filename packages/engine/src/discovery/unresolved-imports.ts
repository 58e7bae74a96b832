import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { CallGraph } from '@debtmap/call-graph/internal';
import type { Diagnostic } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { isWithin, portablePath, relativePath } from '@debtmap/support';
import { Gitignores } from './gitignore.js';

/** Whether git would ignore the path, as a folder or as a file of the importer's kind. It need not exist. */
function isGitignored(top: string, path: string, extension: string): boolean {
  const parts = relativePath(top, path).split('/');
  let rules = Gitignores.above(top);
  let folder = top;
  for (const part of parts) {
    rules = rules.with(join(folder, '.gitignore'));
    if (rules.ignores(`${part}/`)) return true;
    folder = join(folder, part);
    if (folder !== path) rules = rules.inside(part);
  }
  const stem = basename(path).replace(/\.[cm]?js$/, '');
  const extensions = /[jt]sx?$|vue|svelte/.test(extension) ? ['.ts', '.tsx', '.js'] : [extension];
  return rules.ignores(basename(path)) || extensions.some((each) => rules.ignores(stem + each));
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? [] : entry.name));
  } catch {
    return [];
  }
}

/** What an import may leave out of a file's name: the extension of source, of data or of a native module. */
const IMPLIED =
  /^\.(?:(?:d\.)?[cm]?[jt]sx?|vue|svelte|coffee|json|node|wasm|py[ixcd]?|(?:[\w-]+\.)?(?:so|pyd)|c|cpp|rs)$/;

/** Whether a file is there that the analysis leaves out, such as vendored code or an asset. */
function isThere(path: string): boolean {
  const name = basename(path);
  const stem = languagesOf(name).length > 0 ? name.replace(/\.\w+$/, '') : name;
  return (
    filesIn(dirname(path)).some(
      (file) => file === name || (file.startsWith(stem) && IMPLIED.test(file.slice(stem.length))),
    ) || filesIn(path).some((file) => /^(?:index|__init__|mod)\.|^package\.json$/.test(file))
  );
}

/** A warning for each import that looks local and leads nowhere. What git ignores is build output, whether or not it is built. */
export function diagnoseImports(graph: CallGraph, root: string, top: string): Diagnostic[] {
  const isAccountedFor = (file: string, portable: string): boolean => {
    const path = resolve(root, relativePath(portablePath(root), portable));
    return isThere(path) || (isWithin(top, path) && isGitignored(top, path, /\.\w+$/.exec(file)?.[0] ?? ''));
  };
  return graph
    .unresolvedImports()
    .filter(({ file, path }) => !path || !isAccountedFor(file, path))
    .map(({ file, line, specifier }) => ({
      file,
      line,
      kind: 'unresolved_import',
      message: `"${specifier}" is no file of the project and no declared dependency, so dead code that it could mean is less sure`,
    }));
}
