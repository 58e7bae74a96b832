import { contextOfNode } from '@debtmap/metrics/internal';
import type {
  ClassNode,
  CodeContext,
  ExpressionId,
  FieldNode,
  NamedExpression,
  NamespaceNode,
  SymbolFacts,
  SyntaxNode,
} from '@debtmap/model/internal';
import { Bind, Op, UNKNOWN, Use } from '../encoding.js';
import type { Collector, Dialect } from './collector.js';
import { declareTypeParameters } from './functions.js';
import { addSymbol, describeDecorators, writtenName } from './symbols.js';
import { classOf, instanceOf } from './types.js';
import { define } from './variables.js';

function contextOf({ at, tree }: Collector, node: SyntaxNode): CodeContext {
  return at.context === 'production' ? contextOfNode(node, tree.language, at.holder >= 0) : at.context;
}

function kindOf(node: ClassNode): SymbolFacts['kind'] {
  if (node.bases.some((base) => /(?:^|\.)Protocol$/.test(writtenName(base)))) return 'interface';
  return node.form === 'struct' || node.form === 'enum' ? 'class' : node.form;
}

function describeBase(collector: Collector, node: SyntaxNode): NamedExpression {
  if (node.kind !== 'property') return { name: writtenName(node), value: classOf(collector, node) };
  // Python's `metaclass=M` can call or register anything, as a base that is not seen can.
  collector.read(node.value);
  return {
    name: node.name === 'metaclass' && node.value ? `metaclass=${writtenName(node.value)}` : 'object',
    value: UNKNOWN,
  };
}

function describeHeader(collector: Collector, node: ClassNode, symbol: SymbolFacts): void {
  symbol.decorators = describeDecorators(collector, node.decorators);
  const bases = [...node.bases, ...node.interfaces, ...(node.form === 'alias' && node.subject ? [node.subject] : [])];
  if (bases.length > 0) symbol.bases = bases.map((base) => describeBase(collector, base));
  symbol.isSynonym = node.form === 'alias' && !node.isNewType;
  if (node.form === 'impl') symbol.owner = classOf(collector, node.subject);
}

/** A static block or initializer runs when the file loads. It may have effects, or hand the class to someone. */
function registersClass({ passiveCalls }: Dialect, member: SyntaxNode, name: string): boolean {
  if (member.kind !== 'field' || !member.isStatic || member.value?.kind !== 'call') return member.kind === 'block';
  const { form, callee, arguments: given } = member.value;
  return (
    (form === 'call' && !passiveCalls?.test(writtenName(callee))) ||
    given.some((argument) => argument.kind === 'identifier' && (argument.name === 'this' || argument.name === name))
  );
}

/** A Python class body runs when it is defined, so a call that stands alone in it is there for its effect. */
const isCall = (member: SyntaxNode): boolean => member.kind === 'statement' && member.expression.kind === 'call';

/** Makes the symbol for a type, and walks it. Returns the type as a value. */
export function collectClass(collector: Collector, node: ClassNode, isAttached: boolean): ExpressionId {
  const { table, dialect } = collector;
  const context = contextOf(collector, node);
  const name = node.name ?? 'anonymous class';
  const { visibility } = node;
  const [index, symbol] = addSymbol(collector, node, { name, kind: kindOf(node), context, visibility, isAttached });
  const value = table.derive(Op.Symbol, index);
  symbol.isAttached ||= node.members.some((member) =>
    dialect.runsDefinitions ? isCall(member) : registersClass(dialect, member, name),
  );
  if (dialect.runsDefinitions) describeHeader(collector, node, symbol);

  if (node.isExpression) collector.setConstant(node, value);
  collector.within({ from: index, type: index, context, holder: -1 }, () => {
    declareTypeParameters(collector, node.typeParameters);
    if (!dialect.runsDefinitions) describeHeader(collector, node, symbol);
    collector.at.self = node.form === 'impl' ? symbol.owner : value;
    collector.at.holder = index;
    node.members.forEach(collector.read);
  });
  return value;
}

/** A type that is declared, rather than written as a value. One inside a class is that class's business. */
export function declareClass(collector: Collector, node: ClassNode): ExpressionId {
  const value = collectClass(collector, node, node.name === null || collector.isInClass);
  if (node.name !== null && node.form !== 'impl')
    collector.declare(node.name, value, node, { visibility: node.visibility });
  return value;
}

export function declareField(collector: Collector, node: FieldNode): void {
  const { at, table } = collector;
  node.decorators.forEach(collector.read);
  collector.read(node.computedKey);
  const declared = instanceOf(collector, node.type);
  // A computed key or a decorator hands the value to code that we do not see.
  const isHandedOver = node.computedKey !== null || node.decorators.length > 0;
  const defined = isHandedOver ? undefined : define(collector, node.value, node.visibility);
  const value = defined ?? (node.value ? collector.value(node.value, Use.Read) : UNKNOWN);
  if (!collector.isInClass) return;
  const isRequired = !node.value && table.symbols[at.holder]?.kind === 'interface';
  const how = isRequired ? Bind.Signature : Bind.Declared;
  table.bind(at.holder, node.name, defined ?? (node.type ? declared : value), how, node.visibility);
}

export function declareNamespace(collector: Collector, node: NamespaceNode): void {
  const context = contextOf(collector, node);
  const { name, visibility, body } = node;
  const [index, symbol] = addSymbol(collector, node, {
    name,
    kind: 'namespace',
    context,
    visibility,
    isAttached: true,
    isExternal: !body,
  });
  symbol.decorators = describeDecorators(collector, [
    ...node.decorators,
    ...(body ?? []).filter((entry) => entry.kind === 'decorator'),
  ]);
  collector.declare(name.split('.')[0] ?? name, collector.table.derive(Op.Symbol, index), node, { visibility });
  collector.within({ from: index, namespace: index, context, holder: index }, () => body?.forEach(collector.read));
}
