// Decides which imports of a file a removal leaves without a purpose.
import type { SourceTree } from '@debtmap/model';
import { removalTraitsOf } from '../languages/index.js';
import type { RemovalTraits } from '../languages/language.js';
import { textOf, wordsIn } from '../nodes.js';
import { importStatementsIn, type EditedFile, type ImportedName, type ImportStatement } from './import-statements.js';

/** The text without its imports and comments. Strings stay, for annotations, and so do the comments that can use a name. */
function codeOf(tree: SourceTree, { usesImports = (_, isDoc) => isDoc }: RemovalTraits): string {
  const skipped = [
    ...importStatementsIn(tree).flatMap(({ node }) => (node.kind === 'export' ? [] : node)),
    ...tree.comments.filter((comment) => !usesImports(textOf(tree, comment), comment.isDoc)),
  ];
  let [code, position] = ['', 0];
  for (const { start, end } of skipped.sort((left, right) => left.start - right.start))
    [code, position] = [`${code}${tree.text.slice(position, start)} `, Math.max(position, end)];
  return code + tree.text.slice(position);
}

export function findUnusedImports(file: EditedFile): (name: ImportedName, statement: ImportStatement) => boolean {
  const { path, after, removedText, takenByOthers, meaningOf } = file;
  const traits = removalTraitsOf(path);
  if (traits.findUnusedImports) return traits.findUnusedImports(file);
  const code = codeOf(after, traits);
  // The name of a member is no use of an import.
  const [used, usedByRemoved] = [wordsIn(code.replace(/(?<=[\w)\]])\.[\w$]+/g, '')), wordsIn(removedText)];
  const isInitializer = !!traits.packageInitializer && path.endsWith(traits.packageInitializer);
  return (name, { isExported }) => {
    const { local } = name;
    const { isRemoved, isTrait } = meaningOf(name);
    if (isRemoved && !name.isGlob) return true;
    if (isExported || isInitializer || isTrait) return false;
    if (!usedByRemoved.has(local) || used.has(local) || takenByOthers.has(local)) return false;
    return !traits.isUsedUnnamed?.(name, file, code);
  };
}
