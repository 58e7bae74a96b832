// Takes out the imports that a removal left unused.
import type { ImportMeaning } from '@debtmap/call-graph/internal';
import { InputError, type SourceTree } from '@debtmap/model';
import type { Edit } from '../languages/language.js';
import { linesOfSpan, type Draft } from './draft.js';
import {
  importedNamesIn,
  importStatementsIn,
  type EditedFile,
  type ImportedName,
  type ImportStatement,
} from './import-statements.js';
import { findUnusedImports } from './unused-imports.js';

interface Entry {
  statement: ImportStatement;
  name: ImportedName;
}

/** Tells whether loading some files of the project does something that the program may depend on. */
type HasEffects = (files: string[]) => Promise<boolean>;

const REST_OF_LINE = String.raw`^,?[ \t]*(?:(?:#|//).*)?\n`;

/** The layout that goes with a name in a list: what ends the text before it, and starts the text after. The first fit counts. */
const LAYOUTS: [before: RegExp, after: RegExp][] = [
  // The last name in braces that follow another name.
  [/,\s*\{\s*$/, /^,?\s*(?:\/\/.*\s*)?\}/],
  // A line of its own, with any blank line that it would leave at the start or the end of the list.
  [/(?<=\(\n)[ \t]*$/, new RegExp(String.raw`${REST_OF_LINE}\n?`)],
  [/(?<=\n)\n?[ \t]*$/, new RegExp(String.raw`${REST_OF_LINE}(?=\))`)],
  [/(?<=\n)[ \t]*$/, new RegExp(REST_OF_LINE)],
  // The separator after it, or else the comma before it. A semicolon may end a list.
  [/$/, /^[,;][ \t]*/],
  [/,[\s\\]*$/, /^/],
  [/(?<=;\s*)$/, /^/],
];

function cutFromList({ text }: SourceTree, { statement: { node }, name: { span } }: Entry): Edit | undefined {
  if (!span) return undefined;
  for (const [before, after] of LAYOUTS) {
    const [lead, trail] = [before.exec(text.slice(node.start, span.start)), after.exec(text.slice(span.end, node.end))];
    if (lead && trail) return { start: span.start - lead[0].length, end: span.end + trail[0].length, text: '' };
  }
  return undefined;
}

function editImport(draft: Draft, tree: SourceTree, entry: Entry, staysLoaded: boolean): void {
  const { statement, name } = entry;
  const { node, names } = statement;
  const [first, last] = linesOfSpan(tree, node);
  const before = tree.text.slice(tree.lineStarts[first - 1], node.start);
  const after = tree.text.slice(node.end, tree.lineStarts[last]);
  const hasOwnLines = /^\s*(?:const|let|var)?[\s;]*(?:(?:#|\/\/).*\s*)?$/.test(before + after);
  const mayEmptyBlock = !!draft.traits.emptyStatement && /^\s/.test(before);
  if (staysLoaded) draft.apply(tree, hasOwnLines ? draft.traits.toBareImport?.(tree, statement, name) : undefined);
  else if (names.length > 1) draft.apply(tree, cutFromList(tree, entry));
  else if (hasOwnLines && !mayEmptyBlock) draft.delete(first, last);
}

const entriesIn = (tree: SourceTree): Entry[] =>
  importStatementsIn(tree).flatMap((statement) => statement.names.map((name) => ({ statement, name })));

/** Whether nothing else in its statement loads the same files. */
function loadsAlone({ statement, name }: Entry, { files }: ImportMeaning, { traits }: Draft): boolean {
  if (name.isTypeOnly) return false;
  if (traits.importsSubmodules && files.length > 1) return true;
  return !statement.names.some((other) => other !== name && !other.isTypeOnly && other.source === name.source);
}

/** False if the name is still there. An edit that does more or less than take it out is undone. */
async function dropEntry(
  draft: Draft,
  index: number,
  meaning: ImportMeaning,
  hasEffects: HasEffects,
): Promise<boolean> {
  const [tree, original] = [await draft.parse(), [...draft.lines]];
  const entry = entriesIn(tree)[index];
  if (!entry) return false;
  const { isLoadedOnPurpose, unusedImport } = draft.traits;
  const staysLoaded =
    (!meaning.isRemoved && !!isLoadedOnPurpose?.(tree, entry.statement, entry.name)) ||
    (loadsAlone(entry, meaning, draft) && (await hasEffects(meaning.files)));
  // A bare import would lose the types, and the compiler drops an import that has only types.
  const hasTypes = entry.statement.names.some(({ isTypeOnly }) => isTypeOnly);
  if (staysLoaded && (hasTypes || (unusedImport === 'runs' && !meaning.isRemoved))) return false;
  editImport(draft, tree, entry, staysLoaded);
  const after = await draft.parse();
  const isClean =
    after.status === 'complete' &&
    (staysLoaded ? after.text !== tree.text : importedNamesIn(after).length === importedNamesIn(tree).length - 1);
  if (!isClean) draft.lines = original;
  return isClean;
}

/** Takes out the imports and exports of what is removed, and the imports that only the removed code used. */
export async function dropImports(draft: Draft, file: EditedFile, hasEffects: HasEffects): Promise<void> {
  const isUnused = findUnusedImports(file);
  // From the last to the first, so that an edit moves none of those that are still to come.
  for (const [index, { statement, name }] of [...entriesIn(file.after).entries()].reverse()) {
    const meaning = file.meaningOf(name);
    if (!isUnused(name, statement) || (await dropEntry(draft, index, meaning, hasEffects))) continue;
    if (meaning.isRemoved || draft.traits.unusedImport === 'rejected')
      throw new InputError(`The import of ${name.imported ?? name.source ?? ''} cannot be taken out of ${draft.path}`);
  }
}
