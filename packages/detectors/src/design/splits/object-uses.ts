// What a method does with its object.
import type { FunctionNode, MemberNode, PatternNode, SyntaxNode } from '@debtmap/model';
import { forEachChild } from '@debtmap/parser/internal';
import type { Splitting } from '../../languages/language.js';
import { bindingName } from '../../syntax/nodes.js';
import { tie, type Piece } from './outline.js';

const CHANGES =
  /^(?:append|extend|push|pop|add|set|put|insert|remove|delete|discard|clear|update|setdefault|shift|unshift|splice|sort|take|replace|truncate|drain|retain|entry|reset|store|swap|r?lock|write)(?:_\w+|left)?$|_mut$/i;

/** Whether the code around a field assigns it, or changes what it holds. `around` starts with the nearest. */
function isChanged(field: SyntaxNode, [parent, ...around]: SyntaxNode[]): boolean {
  if (parent?.kind === 'assign' || parent?.kind === 'variable' || parent?.kind === 'loop')
    return parent.target === field;
  if (parent?.kind === 'unary') return /^(?:delete|&mut)$/.test(parent.operator);
  if (parent?.kind === 'call') return parent.callee === field && field.kind === 'member' && CHANGES.test(field.name);
  const isInside = (parent?.kind === 'member' || parent?.kind === 'index') && parent.object === field;
  return (isInside || parent?.kind === 'pattern') && isChanged(parent, around);
}

interface ClassFacts {
  name: string;
  splitting: Splitting;
  methods: Map<string, Piece>;
  fields: Set<string>;
}

function noteUseOfMember(piece: Piece, member: MemberNode, around: SyntaxNode[], facts: ClassFacts): void {
  const { name } = member;
  const isCalled = around[0]?.kind === 'call' && around[0].callee === member;
  // Rust lets a field and a method have one name.
  if (facts.methods.has(name) && (isCalled || !facts.fields.has(name))) tie(piece, facts.methods.get(name));
  else if (isCalled && !facts.fields.has(name)) piece.inherited.add(name);
  else {
    piece.fields.add(name);
    if (!isCalled && isChanged(member, around)) piece.changes.add(name);
  }
}

/** `const { a, b } = this`. In Rust that borrows the fields, and may change them. */
function noteUnpacking(piece: Piece, { elements }: PatternNode, { methods, fields, splitting }: ClassFacts): void {
  for (const element of elements) {
    const name = element.kind === 'property' ? element.name : null;
    if (name === null) piece.passes = 'object';
    else if (methods.has(name) && !fields.has(name)) tie(piece, methods.get(name));
    else {
      piece.fields.add(name);
      piece.memberNames.add(name);
      if (!splitting.hasOpenMembers) piece.changes.add(name);
    }
  }
}

/** The locals that a declaration makes other names for fields, each with its field. */
function aliasesIn(node: SyntaxNode, isObject: (node: SyntaxNode | null) => boolean): [string | null, string | null][] {
  if (node.kind !== 'variable') return [];
  const { target, value } = node;
  if (value?.kind === 'member' && isObject(value.object)) return [[bindingName(target), value.name]];
  const elements = target.kind === 'pattern' && isObject(value) ? target.elements : [];
  return elements.flatMap((each) => (each.kind === 'property' ? [[bindingName(each.value), each.name]] : []));
}

export function noteUsesOfObject(piece: Piece, method: FunctionNode, facts: ClassFacts): void {
  const { selfNames, hasOpenMembers = false } = facts.splitting;
  const receiver = bindingName(method.parameters.find(({ form }) => form === 'receiver')?.target);
  const isObject = (node: SyntaxNode | null): boolean =>
    node?.kind === 'identifier' && (node.name === receiver || !!selfNames?.test(node.name));
  const aliases = new Map<string | null, string | null>();
  const noteObject = ([parent, ...around]: SyntaxNode[]): void => {
    if (parent?.kind === 'member') noteUseOfMember(piece, parent, around, facts);
    else if (parent?.kind === 'variable' && parent.target.kind === 'pattern')
      noteUnpacking(piece, parent.target, facts);
    else piece.passes = method.isStatic && receiver ? 'class' : 'object';
  };
  const noteName = (node: SyntaxNode, name: string, around: SyntaxNode[]): void => {
    const [field, parent] = [aliases.get(name), around[0]?.kind];
    if (name === 'super') piece.isFixed ||= hasOpenMembers;
    else if (isObject(node) || (name === facts.name && parent === 'member')) noteObject(around);
    else if (field && (parent === 'member' || parent === 'index') && isChanged(node, around)) piece.changes.add(field);
  };
  const ancestors: SyntaxNode[] = [];
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'identifier') return noteName(node, node.name, ancestors.toReversed());
    for (const [local, field] of aliasesIn(node, isObject)) aliases.set(local, field);
    ancestors.push(node);
    forEachChild(node, visit);
    ancestors.pop();
  };
  if (method.body) visit(method.body);
}
