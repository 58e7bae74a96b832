// In some languages, such as Python and Rust, one module can use what another imports.
import type { Removal } from '@debtmap/call-graph/internal';
import type { Report, SourceTree } from '@debtmap/model';
import { pathOf, walk } from '@debtmap/parser/internal';
import { removalTraitsOf } from '../languages/index.js';
import { importedNamesIn, type ImportedName } from './import-statements.js';
import { importersOf } from './removal-tasks.js';

/** The names that a file takes from `holders` as members or in strings, and with a glob, all that it does not import. */
function namesUsedIn(tree: SourceTree, holders: Set<string>, hasGlob: boolean): string[] {
  const own = new Set(importedNamesIn(tree).map(({ local }) => local));
  const names: string[] = [];
  walk(tree.root, (node) => {
    if (node.kind === 'member' && holders.has(pathOf(node.object)?.at(-1) ?? '')) names.push(node.name);
    else if (node.kind === 'identifier' && hasGlob && !own.has(node.name)) names.push(node.name);
    else if (node.kind === 'literal' && /^[\w.:]+$/.test(node.value)) {
      // As in `mock.patch("shop.cart.requests.get")` and `patch.object(cart, "requests")`.
      const parts = node.value.split(/[.:]+/);
      names.push(...parts.filter((_, index) => parts.length === 1 || holders.has(parts[index - 1] ?? '')));
    }
  });
  return names;
}

/** The names that a file takes from a module. `listed` are its imports of that module. */
function namesTakenBy(tree: SourceTree, moduleNames: string[], listed: ImportedName[]): string[] {
  const hasGlob = listed.some(({ isGlob }) => isGlob);
  const holders = new Set([...moduleNames, ...listed.map(({ local }) => local)]);
  // A Rust path may go on through the imported name.
  const onPaths = importedNamesIn(tree).flatMap(({ source: written = '' }) =>
    written.split('::').filter((_, index, parts) => (index === 0 ? hasGlob : holders.has(parts[index - 1] ?? ''))),
  );
  return [...listed.map(({ imported }) => imported ?? ''), ...onPaths, ...namesUsedIn(tree, holders, hasGlob)];
}

/** The names that other files may take from this one. It errs towards too many. */
export async function namesTakenFrom(
  path: string,
  report: Report,
  removal: Removal,
  treeOf: (path: string) => Promise<SourceTree>,
): Promise<Set<string>> {
  const taken = new Set<string>();
  const { moduleNamesOf, packageInitializer } = removalTraitsOf(path);
  if (!moduleNamesOf) return taken;
  const sources = new Set([path]);
  for (const source of sources) {
    // A module of a package can be reached through any import of that package.
    const above = packageInitializer ? importersOf(report, source.replace(/[^/]*$/, packageInitializer)) : [];
    for (const importer of new Set([...importersOf(report, source), ...above])) {
      const tree = await treeOf(importer);
      const listed = importedNamesIn(tree).filter((name) => removal.meaningOf(importer, name).files.includes(source));
      for (const name of namesTakenBy(tree, moduleNamesOf(source), listed)) taken.add(name);
      if (listed.some(({ isGlob }) => isGlob)) sources.add(importer);
    }
  }
  return taken;
}
