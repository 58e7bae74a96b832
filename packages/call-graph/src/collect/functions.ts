import type {
  ExpressionId,
  FunctionNode,
  ParameterNode,
  ReturnKind,
  SymbolFacts,
  SyntaxNode,
} from '@debtmap/model/internal';
import { lineAt } from '@debtmap/parser';
import { Bind, NOTHING, Op, UNKNOWN, Use } from '../encoding.js';
import type { Collector } from './collector.js';
import { bindPattern } from './patterns.js';
import { addSymbol, describeDecorators } from './symbols.js';
import { classOf, instanceOf } from './types.js';

export function declareTypeParameters(collector: Collector, parameters: ParameterNode[]): void {
  for (const { target } of parameters) collector.setConstant(target, NOTHING);
  for (const { type, defaultValue } of parameters) [type, defaultValue].forEach(collector.read);
}

function declareParameter(collector: Collector, parameter: ParameterNode, given: ExpressionId): void {
  const { form, target, type, decorators, defaultValue } = parameter;
  const { table, at, dialect } = collector;
  decorators.forEach(collector.read);
  if (!dialect.runsDefinitions) collector.read(defaultValue);
  const declared = instanceOf(collector, type);
  const isSelf = form === 'receiver' && at.self !== UNKNOWN;
  const passed = form === 'rest' || !type || given !== UNKNOWN ? given : declared;
  const value = isSelf ? table.derive(Op.Instance, at.self) : passed;
  bindPattern(collector, target, value, { isTyped: !!type });
  if (form === 'field' && target?.kind === 'binding') table.bind(at.type, target.name, value, Bind.Declared, 'public');
}

/** Of Go's several results, only the first is followed. Named ones are variables too. */
function describeResult(collector: Collector, type: SyntaxNode | null): ExpressionId {
  if (!collector.dialect.hasResultLists || type?.kind !== 'type' || type.form !== 'tuple')
    return instanceOf(collector, type);
  const results = type.parts.map((part) => {
    const value = instanceOf(collector, part.kind === 'parameter' ? part.type : part);
    if (part.kind === 'parameter') bindPattern(collector, part.target, value);
    return value;
  });
  return results[0] ?? UNKNOWN;
}

function describeReturnKind(collector: Collector, node: FunctionNode): ReturnKind {
  const kind = collector.dialect.returnKind(node);
  const type = kind.fallible ? null : collector.dialect.resultTypeOf?.(node);
  return type ? { ...kind, resultType: classOf(collector, type) } : kind;
}

/** Walks a function's signature and body. `firstArgument` is for a callback whose caller is known. */
function walkFunction(
  collector: Collector,
  node: FunctionNode,
  symbol: SymbolFacts | null,
  firstArgument = UNKNOWN,
): void {
  const { at } = collector;
  const { holder } = at;
  at.holder = -1;
  declareTypeParameters(collector, node.typeParameters);
  node.parameters.forEach((parameter, index) =>
    declareParameter(collector, parameter, index === 0 ? firstArgument : UNKNOWN),
  );
  const returns = describeResult(collector, node.returnType);
  if (symbol) {
    symbol.returns = returns;
    symbol.returnKind = describeReturnKind(collector, node);
    const first = node.parameters[0];
    const local = first?.form === 'plain' && collector.localAt(first.target);
    if (local) local.firstParameterOf = symbol;
    else symbol.keepsArgument = true;
  }
  collector.read(node.body);
  at.holder = holder;
}

interface Placement {
  /** False when it is bound to a name, and so is alive only if that name is used. */
  isAttached: boolean;
  visibility?: SymbolFacts['visibility'];
  firstArgument?: ExpressionId;
}

/** Makes the symbol for a function that is measured alone, and walks it. Returns the function as a value. */
export function collectFunction(collector: Collector, node: FunctionNode, placement: Placement): ExpressionId {
  const { isAttached, visibility, firstArgument } = placement;
  const { table, at, dialect } = collector;
  if (dialect.runsDefinitions) for (const { defaultValue } of node.parameters) collector.read(defaultValue);
  const unit = collector.units.get(node);
  if (!unit) {
    node.decorators.forEach(collector.read);
    walkFunction(collector, node, null, firstArgument);
    return UNKNOWN;
  }

  const isInClass = collector.isInClass && !isAttached;
  const [index, symbol] = addSymbol(collector, node, {
    name: unit.name,
    kind: isInClass || node.owner !== null ? 'method' : 'function',
    key: unit.key,
    qualifiedName: unit.qualifiedName,
    context: unit.context,
    visibility: visibility ?? node.visibility,
    isAttached: isAttached || node.form === 'constructor',
  });
  const value = table.derive(Op.Symbol, index);
  if (node.owner !== null) symbol.owner = collector.lookUpByName(node.owner, Use.Refer, node);
  if (dialect.runsDefinitions) symbol.decorators = describeDecorators(collector, node.decorators);

  // An arrow keeps the `this` around it. A method of an object literal or a plain function has one of its own.
  const self = isInClass || node.form === 'lambda' ? at.self : UNKNOWN;
  if (node.form === 'named-expression') collector.setConstant(node, value);
  collector.within({ from: index, context: unit.context, self }, () => {
    if (!dialect.runsDefinitions) symbol.decorators = describeDecorators(collector, node.decorators);
    walkFunction(collector, node, symbol, firstArgument);
  });
  return value;
}

/** A function or a method that is declared, rather than written as a value. */
export function declareFunction(collector: Collector, node: FunctionNode): ExpressionId {
  const { at, table, dialect, overloads } = collector;
  const index = table.symbols.length;
  const value = collectFunction(collector, node, { isAttached: false });
  // Overload signatures stand above the function, and go when it goes.
  const firstLine =
    overloads?.name === node.name && overloads.from === at.from
      ? overloads.firstLine
      : lineAt(collector.tree, node.start);
  const symbol = node.body && table.symbols[index];
  if (symbol) symbol.firstLine = Math.min(symbol.firstLine, firstLine);
  collector.overloads = node.body || dialect.typing === 'static' ? null : { name: node.name, from: at.from, firstLine };
  if (node.name === null || node.owner !== null) return value;
  const isMember = collector.isInClass;
  const holder = isMember && !node.body ? table.symbols[at.holder] : undefined;
  if (holder) (holder.signatures ??= []).push([node.name, describeReturnKind(collector, node)]);
  if (isMember && !node.body) table.bind(at.holder, node.name, NOTHING, Bind.Signature, 'public');
  else collector.declare(node.name, node.body ? value : NOTHING, node, { visibility: node.visibility });
  return value;
}
