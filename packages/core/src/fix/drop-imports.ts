// Takes out the imports that a removal left unused.
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName, walk } from '@debtmap/parser/internal';
import { linesOfSpan, type Draft } from './draft.js';
import { wordsIn } from './removals.js';

/** A statement that only lists names: an import, a `require`, or a list of exports. */
interface Listing {
  node: SyntaxNode;
  /** `imported` is the name where it is defined. */
  names: { local: string; imported: string | null; source?: string }[];
  /** Other files may use these through it. */
  passesOn: boolean;
}

function listingOf(node: SyntaxNode): Listing | undefined {
  if (node.kind === 'export' && node.form === 'list')
    return {
      node,
      passesOn: true,
      names: node.entries.map(({ local, exported }) => ({ local: exported, imported: local })),
    };
  if (node.kind === 'import') {
    const defaultOf = (source: string): string =>
      /(?:go-)?([^/]+?)(?:[.-]go)?(?:[./]v\d+)?$/.exec(source)?.[1] ?? source;
    // Python's `import a.b` is two entries.
    const named = node.entries.filter(
      ({ form, source }) =>
        form !== 'effect' || !node.entries.some(({ local }) => source.startsWith(`${local ?? ''}.`)),
    );
    const names = named.map(({ form, local, imported, source }) => ({
      local: local ?? (form === 'package' ? defaultOf(source) : ''),
      imported,
      source,
    }));
    return { node, names, passesOn: node.form !== 'import' };
  }
  if (node.kind !== 'variable' || calledName(node.value) !== 'require') return undefined;
  const names: Listing['names'] = [];
  walk(node.target, (part) => {
    if (part.kind === 'binding') names.push({ local: part.name, imported: part === node.target ? null : part.name });
  });
  return { node, names, passesOn: false };
}

function listingsIn({ root }: SourceTree): Listing[] {
  const listings: Listing[] = [];
  walk(root, (node) => {
    const listing = listingOf(node);
    if (listing) listings.push(listing);
  });
  return listings;
}

/** Strings count, for annotations, and so do the doc comments that can name a type. */
function wordsInUse(tree: SourceTree): Set<string> {
  const { text, language, comments } = tree;
  const silent = [
    ...listingsIn(tree)
      .filter(({ node }) => node.kind !== 'export')
      .map(({ node }) => node),
    ...comments.filter(({ isDoc }) => !isDoc || language === 'python'),
  ];
  let [code, position] = ['', 0];
  for (const { start, end } of silent.sort((left, right) => left.start - right.start))
    [code, position] = [`${code}${text.slice(position, start)} `, Math.max(position, end)];
  code += text.slice(position);
  if (language === 'go') return new Set(code.replace(/"(?:[^"\\\n]|\\.)*"/g, '').match(/(?<![\w.])\w+(?=\.\w)/g));
  // JSX uses React without naming it.
  return wordsIn(`${code.replace(/(?<=[\w)\]])\.[\w$]+/g, '')} ${/<\/|\/>/.test(code) ? 'React' : ''}`);
}

function without(text: string, { local, source }: Listing['names'][number], isGo: boolean): string {
  if (isGo)
    return text
      .split(/(?<=\n)/)
      .filter((line) => !line.includes(`"${source ?? ''}"`))
      .join('');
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

const localsIn = (tree: SourceTree): string[] =>
  listingsIn(tree).flatMap(({ names }) => names.map(({ local }) => local));

/** An edit that takes out more or less than that one name is undone. */
async function drop(
  draft: Draft,
  tree: SourceTree,
  { node, names }: Listing,
  name: Listing['names'][number],
): Promise<boolean> {
  const [first, last] = linesOfSpan(tree, node);
  const [kept, text] = [[...draft.lines], draft.textOf(first, last)];
  const around =
    tree.text.slice(tree.lineStarts[first - 1], node.start) + tree.text.slice(node.end, tree.lineStarts[last]);
  if (names.length > 1)
    draft.replace(
      first,
      last,
      without(text, name, draft.language === 'go').replace(/(?<=\(\r?\n)\r?\n|(?<=\n)\r?\n(?=\))/g, ''),
    );
  else if (
    /^\s*(?:const|let|var)?[\s;]*(?:(?:#|\/\/).*\s*)?$/.test(around) &&
    !(draft.language === 'python' && /^\s/.test(text))
  )
    draft.delete(first, last);
  const after = await draft.parse();
  const isClean = after.status === 'complete' && localsIn(after).length === localsIn(tree).length - 1;
  if (!isClean) draft.lines = kept;
  return isClean;
}

/** `orphaned` are the words of what was removed from this file, and `deleted` the names that no longer exist where it imports from. `withEffects` are the names of modules that do something when loaded. */
export async function dropImports(
  draft: Draft,
  orphaned: Set<string>,
  deleted: Set<string>,
  withEffects: Set<string>,
): Promise<void> {
  const isPackage = draft.path.endsWith('__init__.py');
  for (const refused = new Set<string>(); ;) {
    const tree = await draft.parse();
    const used = wordsInUse(tree);
    const isSpent = ({ passesOn }: Listing, { local, imported, source = '' }: Listing['names'][number]): boolean =>
      deleted.has(imported ?? '')
        ? passesOn || !used.has(local)
        : !passesOn &&
          !isPackage &&
          orphaned.has(local) &&
          !used.has(local) &&
          ![...wordsIn(source), imported ?? ''].some((word) => withEffects.has(word));
    const [next] = listingsIn(tree).flatMap((listing) =>
      listing.names.flatMap((name) => (!refused.has(name.local) && isSpent(listing, name) ? { listing, name } : [])),
    );
    if (!next) return;
    if (!(await drop(draft, tree, next.listing, next.name))) refused.add(next.name.local);
  }
}
