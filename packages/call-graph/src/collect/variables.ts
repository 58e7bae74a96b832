import type { AssignNode, ExpressionId, SyntaxNode, VariableNode, Visibility } from '@debtmap/model/internal';
import { calledName, lineAt, pathOf } from '@debtmap/parser/internal';
import { Bind, NOTHING, Op, UNKNOWN, Use } from '../encoding.js';
import type { Collector, Dialect } from './collector.js';
import { bindPattern } from './patterns.js';
import { classOf, instanceOf } from './types.js';

/**
 * If a value is a function or a class that is about to get a name, collects it as a symbol that lives only when that
 * name is used. Returns undefined for any other value, without walking it.
 */
export function define(
  collector: Collector,
  node: SyntaxNode | null | undefined,
  visibility?: Visibility,
): ExpressionId | undefined {
  if (node?.kind === 'class' || (node?.kind === 'function' && collector.units.has(node)))
    return collector.walk.define(collector, node, visibility);
  if (node?.kind === 'cast') {
    const value = define(collector, node.value, visibility);
    if (value !== undefined) collector.read(node.type);
    return value;
  }
  if (node?.kind !== 'call' || !collector.dialect.wrappers?.test(pathOf(node.callee)?.join('.') ?? ''))
    return undefined;
  const [wrapped, ...rest] = node.arguments;
  const value = define(collector, wrapped, visibility);
  if (value !== undefined) [node.callee, ...node.typeArguments, ...rest].forEach(collector.read);
  return value;
}

function isModuleLoad(dialect: Dialect, node: SyntaxNode | null): boolean {
  if (node?.kind === 'await') return isModuleLoad(dialect, node.value);
  return node?.kind === 'call' && node.callee.kind === 'identifier' && !!dialect.loaders?.test(node.callee.name);
}

/** A Rust `let` under a `cfg` may not be there to hide the earlier one. */
function withAlternative(collector: Collector, node: VariableNode, value: ExpressionId): ExpressionId {
  const { dialect, semantics, table } = collector;
  const isConditional = node.decorators.some(
    ({ expression }) => calledName(expression) === dialect.conditionalAttribute,
  );
  if (!isConditional || node.target.kind !== 'binding') return value;
  const earlier = collector.localOf(semantics.lookUp(node.target.name, node.target.start))?.value ?? null;
  return earlier === null ? value : table.slot(value, earlier);
}

export function declareVariable(collector: Collector, node: VariableNode): ExpressionId {
  const { target, type, visibility } = node;
  node.decorators.forEach(collector.read);
  // The value comes first: in `let a = a + 1`, the second `a` is the old one.
  const isDefinable = target.kind === 'binding' && !(collector.dialect.typing === 'static' && collector.at.holder >= 0);
  const index = collector.table.symbols.length;
  const defined = isDefinable ? define(collector, node.value, visibility) : undefined;
  // Deleting it takes the whole declaration, with any wrapper.
  const symbol = defined === undefined ? undefined : collector.table.symbols[index];
  if (symbol) symbol.endLine = lineAt(collector.tree, node.end - 1);
  const isParallel = target.kind === 'pattern' && node.value?.kind === 'collection';
  const given = defined ?? collector.value(node.value, type || isParallel ? Use.Read : Use.Refer);
  const declaredClass = classOf(collector, type);
  const declared = collector.table.derive(Op.Instance, declaredClass);
  // Go's `var _ Interface = &T{}` says that T has what that asks for.
  if (type && node.value)
    collector.use(Use.Refer, collector.table.pair(Op.PassedToLibrary, declaredClass, given), node);
  collector.read(node.otherwise);
  const unassigned = collector.dialect.typing === 'static' ? UNKNOWN : NOTHING;
  const value = defined ?? (type ? declared : node.value ? given : unassigned);
  bindPattern(collector, target, isParallel ? UNKNOWN : withAlternative(collector, node, value), {
    visibility,
    isTyped: !!type,
    isImport: isModuleLoad(collector.dialect, node.value),
  });
  // `a = b = f` and `(a := f)` are values too.
  return value;
}

const isSelf = (node: SyntaxNode): boolean =>
  node.kind === 'identifier' && (node.name === 'this' || node.name === 'self');

export function collectAssignment(collector: Collector, node: AssignNode): ExpressionId {
  const { target, operator } = node;
  const { at, dialect, table } = collector;
  const isNamed = target.kind === 'identifier' || target.kind === 'pattern';
  const value = collector.value(node.value, Use.Read);
  const declared = instanceOf(collector, node.type);
  if (dialect.typing === 'static' || !isNamed) collector.value(target, Use.Refer);
  else if (operator === '=') bindPattern(collector, target, value);
  else {
    collector.read(target);
    bindPattern(collector, target, UNKNOWN);
  }
  if (dialect.typing === 'static' || target.kind !== 'member') return value;
  if (isSelf(target.object) && at.self !== UNKNOWN)
    table.bind(at.type, target.name, node.type ? declared : value, Bind.Declared, 'private');
  else collector.mention(Use.Assign, target.name, target);
  // A decorator that marks its argument means someone to look for the mark.
  const decorator = collector.localAt(target.object)?.firstParameterOf;
  if (decorator) decorator.keepsArgument = true;
  return value;
}
