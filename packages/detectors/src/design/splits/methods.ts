// The methods and fields of a class.
import type { Group } from '@debtmap/call-graph/internal';
import type { ClassNode, FunctionNode, SyntaxNode, Visibility } from '@debtmap/model';
import { walk } from '@debtmap/parser/internal';
import { TRAITS } from '../../languages/index.js';
import type { Splitting } from '../../languages/language.js';
import { decoratorNames } from '../../syntax/nodes.js';
import { isConstructor } from '../cohesion.js';
import { declarationsOf, noteMemberNames, type Source } from './declarations.js';
import { noteUsesOfObject } from './object-uses.js';
import { codeLinesIn, newPiece, type Outline, type Piece } from './outline.js';

interface Method {
  node: FunctionNode;
  holder: ClassNode | null;
  source: Source;
  isPublic: boolean;
}

const isPublic = (name: string, visibility: Visibility): boolean => visibility !== 'private' && !/^[_#]/.test(name);

function methodsIn(source: Source, { name, members }: Group): Method[] {
  const found: Method[] = [];
  const names = new Set(members.map((member) => member.name));
  const add = (node: SyntaxNode | null, holder: ClassNode | null, visibility: Visibility): void => {
    if (node?.kind === 'function' && node.name && names.has(node.name))
      found.push({ node, holder, source, isPublic: isPublic(node.name, visibility) });
  };
  const addMembers = (holder: ClassNode): void => {
    for (const member of holder.members)
      if ('visibility' in member) add(member.kind === 'field' ? member.value : member, holder, member.visibility);
  };
  walk(source.tree.root, (node) => {
    if (node.kind === 'function' && node.owner === name) add(node, null, node.visibility);
    if (node.kind === 'class' && node.name === name) addMembers(node);
  });
  return found;
}

function mustStay({ node, holder }: Method, { plainDecorators, fixedNames }: Splitting): boolean {
  return (
    !node.body ||
    /^(?:constructor|getter|setter)$/.test(node.form) ||
    !/^#?\w+$/.test(node.name ?? '') ||
    !!fixedNames?.test(node.name ?? '') ||
    (holder?.form === 'impl' && holder.interfaces.length + holder.decorators.length > 0) ||
    decoratorNames(node).some((name) => !plainDecorators?.test(name))
  );
}

function declaredFieldsOf(sources: Source[], name: string): Outline['ownFields'] {
  const fields: Outline['ownFields'] = new Map();
  for (const { tree } of sources) {
    walk(tree.root, (node) => {
      for (const member of node.kind === 'class' && node.name === name ? node.members : [])
        if (member.kind === 'field' && !member.isStatic)
          fields.set(member.name, { isPublic: isPublic(member.name, member.visibility) });
      return node.kind !== 'function';
    });
  }
  return fields;
}

/** `overridden` names what its subclasses declare again. */
export function outlineClass(
  group: Group,
  sources: Source[],
  overridden: Set<string>,
): Pick<Outline, 'pieces' | 'surroundings' | 'ownFields'> {
  const { splitting } = TRAITS[group.symbol.module.facts.language];
  const found = sources.flatMap((source) => methodsIn(source, group));
  const methods = new Map<string, Piece>();
  const pieceOf = ({ node, source }: Method): Piece => {
    const name = node.name ?? '';
    const piece = methods.get(name) ?? newPiece(name, 'method', source.path);
    methods.set(name, piece);
    return piece;
  };
  found.forEach(pieceOf);
  const ownFields = declaredFieldsOf(sources, group.name);
  // To the methods that read it, a property is a field that has to stay.
  const properties = found.flatMap(({ node }) => (node.form === 'getter' && node.name) || []);
  const fields = new Set([...group.fields, ...ownFields.keys(), ...properties]);
  const facts = { name: group.name, splitting, methods, fields };
  for (const method of found) {
    const piece = pieceOf(method);
    piece.lines += codeLinesIn(method.source.tree, method.node);
    piece.isPublic ||= method.isPublic;
    piece.isFixed ||= isConstructor(piece) || overridden.has(piece.name) || mustStay(method, splitting);
    noteUsesOfObject(piece, method.node, facts);
    noteMemberNames(piece, method.node);
  }
  const pieces = [...methods.values()];
  // Where fields need no declaration, those of a class with a base may be the base's.
  const makers = group.symbol.facts.bases.length > 0 ? pieces.filter(isConstructor) : pieces;
  for (const name of splitting.hasOpenMembers ? makers.flatMap(({ changes }) => [...changes]) : [])
    if (!ownFields.has(name) && !methods.has(name)) ownFields.set(name, { isPublic: isPublic(name, 'public') });
  const surroundings = sources.flatMap((source) =>
    declarationsOf(
      source,
      new Map(found.filter((each) => each.source === source).map((each) => [each.node, pieceOf(each)])),
    ),
  );
  return { pieces, surroundings, ownFields };
}
