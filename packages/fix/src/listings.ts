// The statements that only list names: imports, `require` calls and lists of exports.
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { calledName, lineAt, walk } from '@debtmap/parser/internal';

export interface ListedName {
  /** Empty for a glob, for an import that only loads, and for a Go package that goes by its own name. */
  local: string;
  /** The name where it is defined. */
  imported: string | null;
  source?: string;
  isGlob?: boolean;
  isTypeOnly?: boolean;
  line: number;
}

export interface Listing {
  node: SyntaxNode;
  names: ListedName[];
  /** Other files may use these through it. */
  passesOn: boolean;
}

function listingOf(node: SyntaxNode, line: number): Listing | undefined {
  if (node.kind === 'export' && node.form === 'list') {
    const names = node.entries.map(({ local, exported }) => ({ local: exported, imported: local, line }));
    return { node, names, passesOn: true };
  }
  if (node.kind === 'import') {
    // Python's `import a.b` is two entries.
    const isPartOf = (source: string, local: string | null): boolean => source.startsWith(`${local ?? ''}.`);
    const loads = node.entries.filter(
      ({ form, source }) => form === 'effect' && node.entries.some(({ local }) => local && isPartOf(source, local)),
    );
    const names = node.entries
      .filter((entry) => !loads.includes(entry))
      .map(({ form, local, imported, source, isTypeOnly }) => ({
        local: local ?? '',
        imported,
        source: loads.find((entry) => isPartOf(entry.source, local))?.source ?? source,
        isGlob: form === 'glob',
        isTypeOnly,
        line,
      }));
    return { node, names, passesOn: node.form !== 'import' };
  }
  if (node.kind !== 'variable' || node.value?.kind !== 'call' || calledName(node.value) !== 'require') return undefined;
  const [specifier] = node.value.arguments;
  const source = specifier?.kind === 'literal' ? specifier.value : '';
  const names: ListedName[] = [];
  walk(node.target, (part) => {
    if (part === node.target && part.kind === 'binding') names.push({ local: part.name, imported: null, source, line });
    else if (part.kind === 'property' && part.value?.kind === 'binding') {
      names.push({ local: part.value.name, imported: part.name, source, line });
      return false;
    } else if (part.kind === 'binding') names.push({ local: part.name, imported: null, source, line });
    return true;
  });
  return { node, names, passesOn: false };
}

export function listingsIn(tree: SourceTree): Listing[] {
  const listings: Listing[] = [];
  walk(tree.root, (node) => {
    const mayList = node.kind === 'import' || node.kind === 'export' || node.kind === 'variable';
    const listing = mayList && listingOf(node, lineAt(tree, node.start));
    if (listing) listings.push(listing);
  });
  return listings;
}

export const namesListedIn = (tree: SourceTree): ListedName[] => listingsIn(tree).flatMap(({ names }) => names);
