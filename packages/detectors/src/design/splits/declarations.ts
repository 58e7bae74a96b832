// The top-level declarations of a file, and which of them use which.
import type { Binding, ImportEntry, Reference, SourceTree, SyntaxNode } from '@debtmap/model';
import { pathOf, semanticsOf, walk } from '@debtmap/parser/internal';
import { TRAITS } from '../../languages/index.js';
import type { Splitting } from '../../languages/language.js';
import { calledName, contains, expressionOf } from '../../syntax/nodes.js';
import { codeLinesIn, holds, newPiece, tie, type Piece } from './outline.js';

export interface Source {
  path: string;
  tree: SourceTree;
  leadsBack: (entry: ImportEntry) => boolean;
}

interface Declared {
  node: SyntaxNode;
  isExported: boolean;
}

function declaredIn(node: SyntaxNode, isExported = false): Declared[] {
  if (node.kind === 'group') return node.parts.flatMap((part) => declaredIn(part, isExported));
  if (node.kind === 'export' && node.form === 'declaration' && node.value) return declaredIn(node.value, true);
  return node.kind === 'import' || (node.kind === 'export' && !node.value) ? [] : [{ node, isExported }];
}

/** A method that is written beside its type, and a property that is set on a name, go by that name. */
function identify(node: SyntaxNode): [name: string | null | undefined, kind: Piece['kind']] {
  if (node.kind === 'function') return [node.owner ?? node.name, node.owner ? 'type' : 'function'];
  if (node.kind === 'class') return [node.name, 'type'];
  if (node.kind === 'macro' || (node.kind === 'namespace' && node.body)) return [node.name, 'value'];
  if (node.kind === 'variable' && node.target.kind === 'binding')
    return [node.target.name, hasFunction(node.value) ? 'function' : 'value'];
  return [ownerSetBy(expressionOf(node)), 'statement'];
}

const ownerSetBy = (node: SyntaxNode): string | undefined =>
  (node.kind === 'assign' || node.kind === 'variable') && node.target.kind === 'member'
    ? pathOf(node.target)?.[0]
    : undefined;

const hasFunction = (value: SyntaxNode | null): boolean =>
  value?.kind === 'function' || (value?.kind === 'call' && value.arguments.some(({ kind }) => kind === 'function'));

/** Without its imports and its tests. */
function topLevelOf(tree: SourceTree): Declared[] {
  const { testModule } = TRAITS[tree.language].splitting;
  const imports = new Set(semanticsOf(tree).imports.map(({ node }) => node));
  const isTests = (node: SyntaxNode): boolean =>
    node.kind === 'namespace' &&
    node.decorators.some(({ start, end }) => testModule?.test(tree.text.slice(start, end)));
  return tree.root.body.flatMap((node) => declaredIn(node)).filter(({ node }) => !imports.has(node) && !isTests(node));
}

function isInBlockWith(node: SyntaxNode, previous: SyntaxNode | undefined, { language, text }: SourceTree): boolean {
  const { blockEnd } = TRAITS[language].splitting;
  if (!blockEnd || node.kind !== 'variable' || previous?.kind !== 'variable') return false;
  return (
    [node, previous].every(({ start }) => text[start - 1] === '\t') &&
    !text.slice(previous.end, node.start).includes(blockEnd)
  );
}

function addTo(piece: Piece, { node, isExported }: Declared, tree: SourceTree): void {
  const isMethodOfIt = node.kind === 'function' && piece.kind === 'type';
  piece.lines += codeLinesIn(tree, node);
  piece.hasLogic ||= contains(node, (inner) => inner.kind === 'function' && inner.body !== null);
  piece.isPublic ||= isExported || ('visibility' in node && node.visibility !== 'private' && !isMethodOfIt);
  piece.isFixed ||=
    piece.kind === 'statement' ||
    node.kind === 'macro' ||
    !!TRAITS[tree.language].splitting.fixedNames?.test(piece.name);
}

function piecesOf({ path, tree }: Source): Map<SyntaxNode, Piece> {
  const declared = topLevelOf(tree);
  const types = new Set(
    declared.flatMap(({ node }) => (node.kind === 'class' && node.form !== 'impl' ? node.name : [])),
  );
  const byName = new Map<string, Piece>();
  const pieceFor = (node: SyntaxNode): Piece => {
    const isLoneMethod = node.kind === 'function' && node.owner !== null && !types.has(node.owner);
    const [name, kind] = isLoneMethod ? [node.name, 'method' as const] : identify(node);
    const piece = byName.get(name ?? '') ?? newPiece(name ?? '', kind, path);
    if (name && kind !== 'statement') byName.set(name, piece);
    // An `impl` for a type from elsewhere has no name to go by.
    piece.isFixed ||= node.kind === 'class' && !types.has(node.name);
    return piece;
  };
  const pieces = new Map<SyntaxNode, Piece>();
  let previous: SyntaxNode | undefined;
  for (const each of declared) {
    const piece = (previous && isInBlockWith(each.node, previous, tree) && pieces.get(previous)) || pieceFor(each.node);
    addTo(piece, each, tree);
    pieces.set((previous = each.node), piece);
  }
  return pieces;
}

export function noteMemberNames(piece: Piece, root: SyntaxNode, skipped: Set<SyntaxNode> = new Set()): void {
  walk(root, (node) => {
    if (node.kind === 'member') piece.memberNames.add(node.name);
    // A class body can name its methods bare, as in `size = property(_get_size)`.
    if (node.kind === 'identifier' && skipped.size > 0 && root.kind === 'class') piece.memberNames.add(node.name);
    return !skipped.has(node);
  });
}

type PieceFinder = (offset: number) => Piece | undefined;

function declarerOf(
  { name, kind, imported, declarations }: Binding,
  tree: SourceTree,
  pieceAt: PieceFinder,
): Piece | undefined {
  const hidden = kind === 'free' ? TRAITS[tree.language].splitting.hiddenDeclaration?.(name).exec(tree.text) : null;
  const start = declarations[0]?.start ?? hidden?.index;
  return imported || start === undefined ? undefined : pieceAt(start);
}

const isExport = ({ node }: Reference, user: Piece | undefined, { exportObjects }: Splitting): boolean =>
  node.kind === 'export' || (user?.kind === 'statement' && !!exportObjects?.test(user.name));

function tieUsersOf(binding: Binding, { tree, leadsBack }: Source, pieceAt: PieceFinder): void {
  const { splitting, loading } = TRAITS[tree.language];
  const used = declarerOf(binding, tree, pieceAt);
  const isCyclic = !!loading && !!binding.imported && leadsBack(binding.imported);
  const isAlwaysType = !loading && binding.kind === 'type';
  const note = (user: Piece, { use }: Reference): void => {
    const isType = !!splitting.typeImport && (use === 'type' || isAlwaysType);
    tie(user, used, isType ? 'types' : 'uses');
    user.importsCycle ||= isCyclic && !isType;
    if (used && used !== user && (use === 'write' || use === 'update')) user.assigns.add(used);
  };
  for (const reference of binding.references) {
    const user = pieceAt(reference.node.start);
    if (user) note(user, reference);
    if (used) used.isPublic ||= isExport(reference, user, splitting);
  }
}

/** The uses that have no binding: of macros, and of methods whose type is declared elsewhere. */
function tieByName(pieces: Map<SyntaxNode, Piece>, users: Map<SyntaxNode, Piece>): void {
  const named = (isWanted: (node: SyntaxNode, piece: Piece) => boolean): Map<string, Piece> =>
    new Map([...pieces].flatMap(([node, piece]) => (isWanted(node, piece) ? [[piece.name, piece]] : [])));
  const [macros, methods] = [named(({ kind }) => kind === 'macro'), named((_, { kind }) => kind === 'method')];
  for (const [root, user] of macros.size + methods.size > 0 ? users : [])
    walk(root, (node) => {
      if (node.kind === 'member' && users === pieces) tie(user, methods.get(node.name));
      if (node.kind === 'call' && node.form === 'macro') tie(user, macros.get(calledName(node)));
    });
}

/** `methods` are those of a class that is to be split. They are tied to the declarations, and are no part of any. */
export function declarationsOf(source: Source, methods?: Map<SyntaxNode, Piece>): Piece[] {
  const { repeatedNames } = TRAITS[source.tree.language].splitting;
  const pieces = piecesOf(source);
  const spans = [...(methods ?? []), ...pieces];
  const pieceAt: PieceFinder = (offset) => spans.find(([span]) => holds(span, offset))?.[1];
  for (const binding of semanticsOf(source.tree).scopes[0]?.bindings ?? [])
    if (!repeatedNames?.test(binding.name)) tieUsersOf(binding, source, pieceAt);
  tieByName(pieces, methods ?? pieces);
  const skipped = new Set(methods?.keys());
  for (const [node, piece] of pieces) noteMemberNames(piece, node, skipped);
  return [...new Set(pieces.values())];
}
