// The types that a file's text tells.
import type { Binding, FunctionNode, SyntaxNode } from '@debtmap/model';
import { calledName } from '@debtmap/parser/internal';
import { textOf, type Subject } from '../../../subject.js';
import { callsBuiltIn, classAround, lastName } from '../nodes.js';
import { receiverOf } from '../placement.js';
import { argumentsOf, elementOf, namesIn, unquoted } from './type-text.js';

const MAX_DEPTH = 3;
const BUILT_IN_RESULTS: [RegExp, string][] = [
  [/^(?:len|int|ord)$/, 'int'],
  [/^(?:str|repr|chr)$/, 'str'],
  [/^(?:bool|isinstance|issubclass|hasattr|callable|any|all)$/, 'bool'],
  [/^float$/, 'float'],
];
const KEEPS_STRING = /^(?:[lr]?strip|lower|upper|replace|join|format|remove(?:pre|suf)fix)$/;

/** On one line, and without quotes around it or what only a declaration may say. */
export function writtenType(subject: Pick<Subject, 'tree'>, node: SyntaxNode | null): string | null {
  if (!node || textOf(subject, node).includes('#')) return null;
  const type = unquoted(
    textOf(subject, node)
      .replace(/(?<=\[)\s*\n\s*|,?\s*\n\s*(?=\])/g, '')
      .replace(/\s*\n\s*/g, ' '),
  );
  const [base = '', first = null] = argumentsOf(type);
  const plain = /^(?:Annotated|Final)$/.test(base) ? first : type;
  return plain && !/[(\\]|\b(?:Final|TypeGuard|TypeIs|Unpack|NoReturn)\b|\.(?:kw)?args$|^\*/.test(plain) ? plain : null;
}

export function declaredType(subject: Subject, { declarations }: Binding): string | null {
  const node = declarations.find((each) => (each.kind === 'parameter' || each.kind === 'variable') && each.type);
  const type = node?.kind === 'parameter' || node?.kind === 'variable' ? writtenType(subject, node.type) : null;
  if (!type || node?.kind !== 'parameter' || node.form !== 'rest') return type;
  return textOf(subject, node).startsWith('**') ? `dict[str, ${type}]` : `tuple[${type}, ...]`;
}

function typeOfLiteral(text: string): string | null {
  if (/^(?:True|False)$/.test(text)) return 'bool';
  if (/^-?\d[\d_]*$/.test(text)) return 'int';
  if (/^-?\d*\.\d+$/.test(text)) return 'float';
  const prefix = /^([rbuf]*)["']/i.exec(text)?.[1];
  return prefix === undefined ? null : /b/i.test(prefix) ? 'bytes' : 'str';
}

/** A generic function's result depends on what it is given. */
function resultOf(subject: Subject, fn: FunctionNode): string | null {
  const type =
    fn.decorators.length === 0 && !fn.isAsync && !fn.typeParameters[0] ? writtenType(subject, fn.returnType) : null;
  return type && !namesIn(type).some((name) => /^_?(?:[A-Z]|\w*[a-z_]T|T[A-Z_]\w*|AnyStr|Self)$/.test(name))
    ? type
    : null;
}

function typeOfCall(subject: Subject, call: SyntaxNode & { kind: 'call' }, depth: number): string | null {
  const { callee } = call;
  const builtIn = BUILT_IN_RESULTS.find(([names]) => callsBuiltIn(subject, call, names));
  if (builtIn) return builtIn[1];
  if (callee.kind === 'member' && KEEPS_STRING.test(callee.name))
    return typeOfValue(subject, callee.object, depth) === 'str' ? 'str' : null;
  const isOwn = callee.kind === 'member' && textOf(subject, callee.object) === receiverOf(subject);
  const [target, more] = isOwn
    ? (classAround(subject)?.members.filter((each) => each.kind === 'function' && each.name === callee.name) ?? [])
    : (subject.semantics.bindingOf(callee)?.declarations ?? []);
  if (target?.kind === 'function' && !more) return resultOf(subject, target);
  const isPlainClass =
    target?.kind === 'class' && !target.typeParameters[0] && target.bases.every(({ kind }) => kind !== 'index');
  return isPlainClass ? calledName(call) : null;
}

const commonTo = (types: (string | null)[]): string | null => (new Set(types).size === 1 ? (types[0] ?? null) : null);

export function typeOfValue(subject: Subject, node: SyntaxNode | null, depth = 0): string | null {
  if (!node || depth > MAX_DEPTH) return null;
  const ofAll = (nodes: (SyntaxNode | null)[]): string | null =>
    commonTo(nodes.map((each) => typeOfValue(subject, each, depth + 1)));
  const simple = (type: string | null): string | null =>
    type && /^(?:int|float|str|bytes|bool)$/.test(type) ? type : null;
  if (node.kind === 'literal' || node.kind === 'template') return typeOfLiteral(textOf(subject, node));
  if (node.kind === 'unary') return node.operator === '!' ? 'bool' : typeOfLiteral(textOf(subject, node));
  if (node.kind === 'call') return typeOfCall(subject, node, depth + 1);
  if (node.kind === 'logical') return ofAll(node.operands);
  if (node.kind === 'if') return ofAll([node.body, node.otherwise]);
  if (node.kind === 'identifier') return simple(typeOfBinding(subject, subject.semantics.bindingOf(node), depth + 1));
  if (node.kind !== 'binary') return null;
  if (/^(?:is|in|not)/.test(node.operator)) return 'bool';
  const operand = simple(ofAll(node.operands));
  if (/^[=!<>]=$|^[<>]$/.test(node.operator)) return operand && 'bool';
  return /^[-+*]$/.test(node.operator) && operand !== 'bool' ? operand : null;
}

function typeOfDeclaration(subject: Subject, binding: Binding, node: SyntaxNode, depth: number): string | null {
  if (node.kind === 'variable' && node.target.kind === 'binding' && subject.parents.get(node)?.kind !== 'with')
    return typeOfValue(subject, node.value, depth);
  if (node.kind !== 'loop' || !node.iterable) return null;
  const { target, iterable } = node;
  if (target?.kind === 'pattern')
    return lastName(iterable) === 'enumerate' && subject.semantics.bindingOf(target.elements[0]) === binding
      ? 'int'
      : null;
  if (callsBuiltIn(subject, iterable, /^range$/)) return 'int';
  const type = typeOfBinding(subject, subject.semantics.bindingOf(iterable), depth + 1);
  return type && elementOf(type);
}

export function typeOfBinding(subject: Subject, binding: Binding | undefined, depth = 0): string | null {
  if (!binding || depth > MAX_DEPTH) return null;
  return (
    declaredType(subject, binding) ??
    commonTo(binding.declarations.map((node) => typeOfDeclaration(subject, binding, node, depth)))
  );
}
