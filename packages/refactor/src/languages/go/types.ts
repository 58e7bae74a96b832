// Types as text, as far as the declarations of one file tell them. Null is unknown.
import type { Binding, FunctionNode, Span, SyntaxNode } from '@debtmap/model';
import { holds, textOf, type Subject } from '../../subject.js';

type Type = string | null;

const BASIC = /^(?:u?int(?:8|16|32|64)?|uintptr|float(?:32|64)|byte|rune|string|\[\](?:byte|rune))$/;
const OF_BUILT_INS: Record<string, string> = { len: 'int', cap: 'int', copy: 'int', 'fmt.Sprintf': 'string' };

export function resultsOf(subject: Subject, { returnType }: FunctionNode): string[] {
  if (!returnType) return [];
  const parts = returnType.kind === 'type' && returnType.form === 'tuple' ? returnType.parts : [returnType];
  return parts.map((part) => textOf(subject, part.kind === 'parameter' ? (part.type ?? part) : part));
}

/** The types of a slice's or a map's keys and values. */
function entriesOf(type: Type): Type[] {
  const [, map, key, value] = /^(map)?\[([\w.*]*)\](.+)$/.exec(type ?? '') ?? [];
  return value ? [map ? (key ?? null) : 'int', value] : [];
}

function memberOf(subject: Subject, object: SyntaxNode, name: string): SyntaxNode | undefined {
  const owner = typeOfValue(subject, object)?.replace(/^\*/, '');
  for (const node of owner ? subject.tree.root.body : []) {
    if (node.kind === 'function' && node.owner === owner && node.name === name) return node;
    const members = node.kind === 'class' && node.name === owner ? node.members : [];
    const member = members.find((each) => 'name' in each && each.name === name);
    if (member) return member;
  }
  return undefined;
}

function typesOfCall(subject: Subject, callee: SyntaxNode, first: SyntaxNode | undefined): Type[] {
  const name = textOf(subject, callee);
  const [declared] =
    callee.kind === 'member'
      ? [memberOf(subject, callee.object, callee.name)]
      : (subject.semantics.bindingOf(callee)?.declarations ?? []);
  // A generic function's results are in terms of its own type parameters.
  if (declared?.kind === 'function') return declared.typeParameters.length > 0 ? [] : resultsOf(subject, declared);
  if (declared?.kind === 'class' || BASIC.test(name)) return [name];
  if (first && (name === 'make' || name === 'new')) return [`${name === 'new' ? '*' : ''}${textOf(subject, first)}`];
  return [
    name === 'append' ? typeOfValue(subject, first) : (Object.hasOwn(OF_BUILT_INS, name) && OF_BUILT_INS[name]) || null,
  ];
}

function typeOfLiteral(text: string): Type {
  if (/^["`]/.test(text)) return 'string';
  if (/^(?:true|false)$/.test(text)) return 'bool';
  if (/^(?:\d+|0x[\da-f]+)$/i.test(text)) return 'int';
  return text.startsWith("'") ? 'rune' : /^\d*\.\d*$/.test(text) ? 'float64' : null;
}

function typeOfOperation(subject: Subject, operator: string, operands: SyntaxNode[]): Type {
  if (/^(?:[=!<>]=|[<>!])$/.test(operator)) return 'bool';
  // A constant takes the type of the other operand.
  const type = typeOfValue(subject, operands.find(({ kind }) => kind !== 'literal') ?? operands[0]);
  if (operands.length > 1 || !type) return type;
  return operator === '&'
    ? `*${type}`
    : operator === '*'
      ? type.slice(1)
      : /^(?:<-|type)$/.test(operator)
        ? null
        : type;
}

const typeOfField = (subject: Subject, field: SyntaxNode | undefined): Type =>
  field?.kind === 'field' ? field.type && textOf(subject, field.type) : null;

function typeOfEntry(whole: Type, index: SyntaxNode | undefined): Type {
  if (index?.kind === 'binary' && index.operator === '..') return whole?.replace(/^\[\w+\]/, '[]') ?? null;
  return whole === 'string' ? 'byte' : (entriesOf(whole)[1] ?? null);
}

/** One for each value that the expression can give, such as the `ok` of a map's entry. */
function typesOf(subject: Subject, value: SyntaxNode): Type[] {
  switch (value.kind) {
    case 'literal':
      return [typeOfLiteral(textOf(subject, value))];
    case 'logical':
      return ['bool'];
    case 'identifier':
      return [typeOfBinding(subject, subject.semantics.bindingOf(value))];
    case 'unary':
      return [typeOfOperation(subject, value.operator, [value.value])];
    case 'binary':
      return [typeOfOperation(subject, value.operator, value.operands)];
    case 'cast':
      return [textOf(subject, value.type), 'bool'];
    case 'call':
      return typesOfCall(subject, value.callee, value.arguments[0]);
    case 'collection':
      return value.form === 'tuple'
        ? value.elements.map((element) => typeOfValue(subject, element))
        : [value.type && textOf(subject, value.type)];
    case 'member':
      return [typeOfField(subject, memberOf(subject, value.object, value.name))];
    case 'index':
      return [typeOfEntry(typeOfValue(subject, value.object), value.indices[0]), 'bool'];
    default:
      return [];
  }
}

export const typeOfValue = (subject: Subject, value: SyntaxNode | null | undefined): Type =>
  (value && typesOf(subject, value)[0]) ?? null;

/** The types that a declaration gives its names, in order. */
function typesGivenBy(subject: Subject, declaration: SyntaxNode): Type[] {
  if (declaration.kind === 'variable') return declaration.value ? typesOf(subject, declaration.value) : [];
  const whole = declaration.kind === 'loop' ? typeOfValue(subject, declaration.iterable) : null;
  return whole === 'string' ? ['int', 'rune'] : entriesOf(whole);
}

/** Top-level variables may be declared in terms of each other. */
const pending = new Set<Binding>();

export function typeOfBinding(subject: Subject, binding: Binding | undefined): Type {
  const [declaration] = binding?.declarations ?? [];
  if (!binding || !declaration || !('target' in declaration) || pending.has(binding)) return null;
  if ((declaration.kind === 'parameter' || declaration.kind === 'variable') && declaration.type) {
    const isRest = declaration.kind === 'parameter' && declaration.form === 'rest';
    return `${isRest ? '[]' : ''}${textOf(subject, declaration.type).replace(/^\.\.\./, '')}`;
  }
  const { target } = declaration;
  const names = target?.kind === 'pattern' ? target.elements : [target];
  const position = names.findIndex((name) => name?.kind === 'binding' && name.name === binding.name);
  pending.add(binding);
  const type = typesGivenBy(subject, declaration)[position];
  pending.delete(binding);
  return type ?? (binding.name === 'err' ? 'error' : null);
}

export const isStruct = ({ tree }: Subject, type: string): boolean =>
  tree.root.body.some((node) => node.kind === 'class' && node.form === 'struct' && node.name === type);

/** In a case of a type switch that lists one type, the variable has that type. */
export function typeInCase(subject: Subject, { declarations: [declaration] }: Binding, span: Span): Type {
  const around = declaration && subject.parents.get(declaration);
  if (around?.kind !== 'switch' || around.subject !== declaration) return null;
  const [only, more] = around.cases.find((each) => holds(each, span))?.patterns ?? [];
  return only && !more ? textOf(subject, only) : null;
}
