// What each kind of expression uses, and what it comes to.
import type * as Model from '@debtmap/model';
import type { ExpressionId, SyntaxNode } from '@debtmap/model/internal';
import { pathOf } from '@debtmap/parser/internal';
import { Bind, NOTHING, Op, UNKNOWN, Use } from '../encoding.js';
import { collectClass, declareClass } from './classes.js';
import type { Collector } from './collector.js';
import { collectFunction, declareFunction } from './functions.js';
import { collectStatement } from './statements.js';
import { patternOf, stringOf } from './string-patterns.js';
import { addSymbol, lastNameOf } from './symbols.js';
import { instanceOf } from './types.js';
import { collectAssignment, declareVariable } from './variables.js';

/** These take an object and the name of one of its members. */
const NAMES_A_MEMBER = /^(?:[gs]etattr|hasattr|delattr|object|spyOn|stub|spy)$/;

function member(collector: Collector, { form, object, name }: Model.MemberNode): ExpressionId {
  return collector.table.named(form === 'path' ? Op.Path : Op.Member, collector.value(object, Use.Refer), name);
}

/** `a["b"]` or `getattr(a, key)`. Only where the result is called, or by `getattr`, may a computed key mean a method. */
function memberByKey(
  collector: Collector,
  object: SyntaxNode | undefined,
  key: SyntaxNode | undefined,
  how: Use,
  mayBeMethod: boolean,
): ExpressionId {
  const name = stringOf(key);
  const owner = collector.value(object, name === null ? Use.Read : Use.Refer);
  if (!key) return UNKNOWN;
  if (name !== null) return collector.use(how, collector.table.named(Op.Member, owner, name), key);
  collector.read(key);
  if (mayBeMethod && key.kind !== 'literal') {
    collector.hasComputedMembers = true;
    if (patternOf(key) === '*') collector.use(Use.AnyMember, owner, key);
  }
  return UNKNOWN;
}

function index(collector: Collector, { object, indices }: Model.IndexNode, how: Use): ExpressionId {
  const { indexesMembers } = collector.dialect;
  if (indexesMembers) {
    const isOwn = object.kind === 'identifier' && object.name === 'this';
    return memberByKey(collector, object, indices[0], how, how === Use.Call || isOwn);
  }
  // Go's `f[T](x)` calls `f`.
  collector.value(object, how === Use.Call ? how : Use.Refer);
  indices.forEach(collector.read);
  return UNKNOWN;
}

function isConstruction(node: SyntaxNode | null): boolean {
  if (node?.kind === 'unary' || node?.kind === 'property') return isConstruction(node.value);
  return node?.kind === 'collection'
    ? !!node.type
    : node?.kind === 'call' && /^(?:new$|_?[A-Z])/.test(pathOf(node.callee)?.at(-1) ?? '');
}

function call(collector: Collector, node: Model.CallNode, how: Use): ExpressionId {
  const special = collector.dialect.call?.(collector, node, how);
  if (special !== undefined) return special;
  const { callee, arguments: args } = node;
  const target = collector.callee(node);
  const result = collector.table.derive(Op.CallResult, target);
  node.typeArguments.forEach(collector.read);
  const name = lastNameOf(callee);
  if (args.length < 2 || collector.dialect.typing === 'static' || !NAMES_A_MEMBER.test(name)) {
    if (name === 'format') collector.dialect.text?.(collector, patternOf(node), node);
    for (const argument of args) {
      const value = collector.value(argument, Use.Read);
      if (isConstruction(argument))
        collector.use(Use.Refer, collector.table.pair(Op.PassedToLibrary, target, value), argument);
    }
    return result;
  }
  const value = memberByKey(collector, args[0], args[1], Use.Read, name === 'getattr');
  args.slice(2).forEach(collector.read);
  return name === 'getattr' && args.length === 2 ? value : UNKNOWN;
}

/** An object literal with functions in it is a symbol, so that `api.get()` finds its `get`. */
function collection(collector: Collector, node: Model.CollectionNode): ExpressionId {
  const { elements, type } = node;
  const holdsFunctions =
    !type &&
    elements.some((entry) => entry.kind === 'property' && entry.value?.kind === 'function' && entry.value.name);
  if (!holdsFunctions) {
    const instance = instanceOf(collector, type);
    elements.forEach(collector.read);
    return instance;
  }
  const [holder] = addSymbol(collector, node, { name: 'object', kind: 'object', isAttached: true });
  for (const entry of elements) {
    const value = collector.value(entry, Use.Read);
    if (entry.kind === 'property' && entry.name !== null)
      collector.table.bind(holder, entry.name, value, Bind.Declared, 'public');
  }
  return collector.table.derive(Op.Symbol, holder);
}

function property(collector: Collector, { name, computedKey, value }: Model.PropertyNode): ExpressionId {
  // Go's `Key: value` names a field or a constant, never a function or a type.
  if (name === null || computedKey?.kind !== 'identifier') collector.read(computedKey);
  return value?.kind === 'function'
    ? collectFunction(collector, value, { isAttached: true })
    : collector.value(value, Use.Read);
}

const isDeclaration = (node: Model.FunctionNode): boolean => node.form !== 'lambda' && node.form !== 'named-expression';

export function evaluate(collector: Collector, node: SyntaxNode, how: Use): ExpressionId {
  switch (node.kind) {
    case 'identifier':
      return collector.use(how, collector.lookUp(node, how), node);
    case 'member':
      return collector.use(how, member(collector, node), { start: node.end - 1 });
    case 'call':
      return call(collector, node, how);
    case 'literal':
      if (node.form === 'string') collector.dialect.text?.(collector, node.value, node);
      return node.form === 'null' ? NOTHING : UNKNOWN;
    case 'index':
      return index(collector, node, how);
    case 'variable':
      return declareVariable(collector, node);
    case 'assign':
      return collector.dialect.assign?.(collector, node) ?? collectAssignment(collector, node);
    case 'property':
      return property(collector, node);
    case 'collection':
      return collection(collector, node);
    case 'function':
      return isDeclaration(node)
        ? declareFunction(collector, node)
        : collectFunction(collector, node, { isAttached: true });
    case 'class':
      return node.isExpression ? collectClass(collector, node, true) : declareClass(collector, node);
    case 'await':
      return collector.value(node.value, how);
    case 'unary':
      if (/^[&*]/.test(node.operator)) return collector.value(node.value, how);
      break;
    case 'cast':
      return cast(collector, node, how);
    case 'type':
      if (node.form === 'generic') return generic(collector, node, how);
      break;
    default:
  }
  collectStatement(collector, node);
  return UNKNOWN;
}

/** A cast may lie, as `as any` does, so what is under it escapes. `as const` changes nothing. */
function cast(collector: Collector, { value, type }: Model.CastNode, how: Use): ExpressionId {
  if (pathOf(type)?.[0] === 'const') return collector.value(value, how);
  collector.value(value, how === Use.Call ? how : Use.Read);
  const instance = instanceOf(collector, type);
  return collector.dialect.typing === 'static' ? instance : UNKNOWN;
}

function generic(collector: Collector, { parts: [base, ...args] }: Model.TypeNode, how: Use): ExpressionId {
  args.forEach(collector.read);
  return collector.value(base, how);
}
