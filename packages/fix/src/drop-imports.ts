// Takes out the imports that a removal left unused.
import type { ImportMeaning } from '@debtmap/call-graph/internal';
import { InputError, type SourceTree } from '@debtmap/model';
import { linesOfSpan, type Draft } from './draft.js';
import { listingsIn, namesListedIn, type ListedName, type Listing } from './listings.js';
import { wordsIn } from './removals.js';
import { loadsLibraryOnPurpose, spentImportsOf, type EditedFile } from './spent-imports.js';

interface Entry {
  listing: Listing;
  name: ListedName;
}

const escaped = (text = ''): string => text.replace(/[^\w/-]/g, '\\$&');

/** One import of a Go file, with the name that it may be given. */
const goImport = (source?: string): string =>
  String.raw`(?:(?!import\b)\b\w+[ \t]+)?(["\x60]${escaped(source)}["\x60])`;

function without(text: string, { local, source }: ListedName, isGo: boolean): string {
  if (isGo) {
    const ownLine = new RegExp(String.raw`^[ \t]*${goImport(source)}[ \t]*(?://.*)?\r?\n`, 'm');
    return text.replace(ownLine.test(text) ? ownLine : new RegExp(`${goImport(source)};?`), '');
  }
  const name = String.raw`(?<![\w$.:])(?:type\s+)?(?:[\w$.:*]+\s+as\s+|[\w:]+::|[\w$]+:\s*)?${local.replaceAll('$', '\\$')}(?![\w$])`;
  const ways = [
    String.raw`^[ \t]*${name},?[ \t]*(?:(?:#|//).*)?\r?\n`,
    String.raw`${name},[ \t]*`,
    String.raw`,\s*${name}(?=\s*(?:[})#;]|from\b|$))`,
    String.raw`,\s*\{\s*${name}\s*\}`,
  ];
  const way = ways.map((pattern) => new RegExp(pattern, 'm')).find((pattern) => pattern.test(text));
  return way ? text.replace(way, '').replace(/,\s*\{\s*\}/, '') : text;
}

/** The statement that loads the module and takes no name from it. */
function bareImport(
  tree: SourceTree,
  text: string,
  { listing: { node }, name: { source = '' } }: Entry,
): string | undefined {
  if (tree.language === 'go') return text.replace(new RegExp(goImport(source)), '_ $1');
  const written = tree.text.slice(node.start, node.end);
  if (tree.language === 'python') {
    const [, from = '', module = source] = /^(?=\.)(\.+(?:[\w.]+(?=\.))?)\.?(\w+)$/.exec(source) ?? [];
    const isFree = !wordsIn(tree.text.replace(written, '')).has(module.split('.')[0] ?? '');
    return isFree ? text.replace(written, () => `${from && `from ${from} `}import ${module}`) : undefined;
  }
  const quoted = new RegExp(`(['"])${escaped(source)}\\1`).exec(written)?.[0] ?? JSON.stringify(source);
  const isRequire = node.kind === 'variable' || /\brequire\(/.test(written);
  const end = /;?[ \t]*(?:\/\/.*)?\r?\n?$/.exec(text)?.[0] ?? '';
  return `${/^\s*/.exec(text)?.[0] ?? ''}${isRequire ? `require(${quoted})` : `import ${quoted}`}${end}`;
}

/** Takes one name out. With `staysLoaded`, its module is still imported. An edit that does more or less than that is undone. */
async function drop(draft: Draft, tree: SourceTree, entry: Entry, staysLoaded: boolean): Promise<boolean> {
  const { node, names } = entry.listing;
  const [first, last] = linesOfSpan(tree, node);
  const [kept, text] = [[...draft.lines], draft.textOf(first, last)];
  const around =
    tree.text.slice(tree.lineStarts[first - 1], node.start) + tree.text.slice(node.end, tree.lineStarts[last]);
  const isAlone = /^\s*(?:const|let|var)?[\s;]*(?:(?:#|\/\/).*\s*)?$/.test(around);
  if (staysLoaded) draft.replace(first, last, (isAlone && bareImport(tree, text, entry)) || text);
  else if (names.length > 1) {
    const rest = without(text, entry.name, draft.language === 'go');
    draft.replace(first, last, rest.replace(/(?<=\(\r?\n)\r?\n|(?<=\n)\r?\n(?=\))/g, ''));
  } else if (isAlone && !(draft.language === 'python' && /^\s/.test(text))) draft.delete(first, last);
  const after = await draft.parse();
  const isClean =
    after.status === 'complete' &&
    (staysLoaded ? after.text !== tree.text : namesListedIn(after).length === namesListedIn(tree).length - 1);
  if (!isClean) draft.lines = kept;
  return isClean;
}

/** Tells whether loading some files of the project does something that the program may depend on. */
type HasEffects = (files: string[]) => Promise<boolean>;

const entriesIn = (tree: SourceTree): Entry[] =>
  listingsIn(tree).flatMap((listing) => listing.names.map((name) => ({ listing, name })));

/** Whether nothing else in its statement loads the same files. A Python name may be a module of its own. */
function loadsAlone({ listing, name }: Entry, { files }: ImportMeaning, draft: Draft): boolean {
  if (name.isTypeOnly) return false;
  if (draft.language === 'python' && files.length > 1) return true;
  return !listing.names.some((other) => other !== name && !other.isTypeOnly && other.source === name.source);
}

/** False if the name is still there. */
async function dropEntry(
  draft: Draft,
  index: number,
  meaning: ImportMeaning,
  hasEffects: HasEffects,
): Promise<boolean> {
  const tree = await draft.parse();
  const entry = entriesIn(tree)[index];
  if (!entry) return false;
  const staysLoaded =
    (!meaning.isRemoved && loadsLibraryOnPurpose(tree, entry.listing, entry.name.source)) ||
    (loadsAlone(entry, meaning, draft) && (await hasEffects(meaning.files)));
  // Python runs an unused import, whereas TypeScript drops it and Go rejects it.
  if (staysLoaded && draft.language === 'python' && !meaning.isRemoved) return false;
  return drop(draft, tree, entry, staysLoaded);
}

/** Takes out the imports and exports of what is removed, and the imports that only the removed code used. */
export async function dropImports(draft: Draft, file: EditedFile, hasEffects: HasEffects): Promise<void> {
  const isSpent = spentImportsOf(file);
  // From the last to the first, so that an edit moves none of those that are still to come.
  for (const [index, { listing, name }] of [...entriesIn(file.after).entries()].reverse()) {
    const meaning = file.meaningOf(name);
    if (!isSpent(listing, name) || (await dropEntry(draft, index, meaning, hasEffects))) continue;
    if (meaning.isRemoved || draft.language === 'go')
      throw new InputError(`The import of ${name.imported ?? name.source ?? ''} cannot be taken out of ${draft.path}`);
  }
}
