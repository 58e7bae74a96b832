import { readdirSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { CallGraph } from '@debtmap/call-graph/internal';
import type { Diagnostic } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { attempt, isWithin, portablePath, relativePath } from '@debtmap/support';
import { ALL_CONVENTIONS, CONVENTIONS } from '../languages/index.js';
import { Gitignores } from './gitignore.js';

/** Whether git would ignore the path, as a folder or as a file of the importer's kind. It need not exist. */
function isGitignored(top: string, path: string, importer: string): boolean {
  const parts = relativePath(top, path).split('/');
  let rules = Gitignores.above(top);
  let folder = top;
  for (const part of parts) {
    rules = rules.with(join(folder, '.gitignore'));
    if (rules.ignores(`${part}/`)) return true;
    folder = join(folder, part);
    if (folder !== path) rules = rules.inside(part);
  }
  const [name, [language]] = [basename(path), languagesOf(importer)];
  const files = (language && CONVENTIONS[language].importedFiles?.(name)) ?? [name + extname(importer)];
  return [name, ...files].some((file) => rules.ignores(file));
}

const filesIn = (folder: string): string[] =>
  attempt(() => readdirSync(folder, { withFileTypes: true }))?.flatMap((entry) =>
    entry.isDirectory() ? [] : entry.name,
  ) ?? [];

/** Whether a file is there that the analysis leaves out, such as vendored code or an asset. */
function isThere(path: string): boolean {
  const name = basename(path);
  const stem = languagesOf(name).length > 0 ? name.replace(/\.\w+$/, '') : name;
  const isImplied = (ending: string): boolean => ALL_CONVENTIONS.some((each) => each.impliedExtension?.test(ending));
  return (
    filesIn(dirname(path)).some(
      (file) => file === name || (file.startsWith(stem) && isImplied(file.slice(stem.length))),
    ) || filesIn(path).some((file) => ALL_CONVENTIONS.some(({ folderEntry }) => folderEntry?.test(file)))
  );
}

/** A warning for each import that looks local and leads nowhere. What git ignores is build output, whether or not it is built. */
export function diagnoseImports(graph: CallGraph, root: string, top: string): Diagnostic[] {
  const isAccountedFor = (file: string, portable: string): boolean => {
    const path = resolve(root, relativePath(portablePath(root), portable));
    return isThere(path) || (isWithin(top, path) && isGitignored(top, path, file));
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
