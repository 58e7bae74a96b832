// Constructors for the nodes that several front ends make. One shape per kind also keeps V8's caches warm.
import type * as Model from '@debtmap/model';
import type { Span, SyntaxNode } from '@debtmap/model';
import { nameAssignedValue } from './names.js';

type Fields<Node, Needed extends keyof Node> = Pick<Node, Needed> & Partial<Omit<Node, 'kind' | keyof Span>>;

export function identifier({ start, end }: Span, name: string): Model.IdentifierNode {
  return { kind: 'identifier', start, end, name };
}

export function binding({ start, end }: Span, name: string, isHoisted = false): Model.BindingNode {
  return { kind: 'binding', start, end, name, isHoisted };
}

export function literal({ start, end }: Span, form: Model.LiteralNode['form'], value: string): Model.LiteralNode {
  return { kind: 'literal', start, end, form, value };
}

export function member(
  { start, end }: Span,
  form: Model.MemberNode['form'],
  object: SyntaxNode,
  name: string,
): Model.MemberNode {
  return { kind: 'member', start, end, form, object, name };
}

export function index({ start, end }: Span, object: SyntaxNode, indices: SyntaxNode[]): Model.IndexNode {
  return { kind: 'index', start, end, object, indices };
}

export function call(
  { start, end }: Span,
  form: Model.CallNode['form'],
  callee: SyntaxNode,
  args: SyntaxNode[],
  typeArguments: SyntaxNode[] = [],
): Model.CallNode {
  return { kind: 'call', start, end, form, callee, typeArguments, arguments: args };
}

export function assign(
  { start, end }: Span,
  operator: string,
  target: SyntaxNode,
  value: SyntaxNode | null,
  type: SyntaxNode | null = null,
): Model.AssignNode {
  if (operator === '=' || operator === '??=' || operator === '||=') nameAssignedValue(target, value);
  return { kind: 'assign', start, end, operator, target, type, value };
}

const LOGICAL_OPERATORS = new Map<string, Model.LogicalNode['operator']>([
  ['&&', 'and'],
  ['and', 'and'],
  ['||', 'or'],
  ['or', 'or'],
  ['??', 'coalesce'],
]);

export function operation({ start, end }: Span, operator: string, operands: SyntaxNode[]): SyntaxNode {
  const logical = LOGICAL_OPERATORS.get(operator);
  return logical
    ? { kind: 'logical', start, end, operator: logical, operands }
    : { kind: 'binary', start, end, operator, operands };
}

export function unary({ start, end }: Span, operator: string, value: SyntaxNode): Model.UnaryNode {
  return { kind: 'unary', start, end, operator, value };
}

export function wrapper(kind: 'await' | 'propagate' | 'spread', { start, end }: Span, value: SyntaxNode): SyntaxNode {
  return { kind, start, end, value };
}

export function returnOrYield(kind: 'return' | 'yield', { start, end }: Span, value: SyntaxNode | null): SyntaxNode {
  return { kind, start, end, value };
}

export function throwNode({ start, end }: Span, value: SyntaxNode | null, cause: SyntaxNode | null = null): SyntaxNode {
  return { kind: 'throw', start, end, value, cause };
}

export function cast({ start, end }: Span, value: SyntaxNode, type: SyntaxNode): Model.CastNode {
  return { kind: 'cast', start, end, value, type };
}

export function collection(
  { start, end }: Span,
  form: Model.CollectionNode['form'],
  elements: SyntaxNode[],
  type: SyntaxNode | null = null,
): Model.CollectionNode {
  return { kind: 'collection', start, end, form, type, elements };
}

export function property(
  { start, end }: Span,
  name: string | null,
  value: SyntaxNode | null,
  computedKey: SyntaxNode | null = null,
): Model.PropertyNode {
  return { kind: 'property', start, end, name, computedKey, value };
}

export function pattern(
  { start, end }: Span,
  form: Model.PatternNode['form'],
  elements: SyntaxNode[] = [],
  type: SyntaxNode | null = null,
): Model.PatternNode {
  return { kind: 'pattern', start, end, form, type, elements };
}

export function type({ start, end }: Span, form: Model.TypeNode['form'], parts: SyntaxNode[]): Model.TypeNode {
  return { kind: 'type', start, end, form, parts };
}

export function group({ start, end }: Span, parts: SyntaxNode[]): Model.GroupNode {
  return { kind: 'group', start, end, parts };
}

/** The only part itself, or else a group of them. */
export function groupIfSeveral(span: Span, parts: SyntaxNode[]): SyntaxNode {
  return parts.length === 1 && parts[0] ? parts[0] : group(span, parts);
}

export function block({ start, end }: Span, body: SyntaxNode[], form: Model.BlockNode['form'] = 'plain'): SyntaxNode {
  return { kind: 'block', start, end, form, body };
}

/** Drops an expression's value. Assignments and declarations are statements as they stand. */
export function statement({ start, end }: Span, expression: SyntaxNode): SyntaxNode {
  if (expression.kind === 'assign' || expression.kind === 'variable') return expression;
  return { kind: 'statement', start, end, expression };
}

export function ifNode({ start, end }: Span, fields: Fields<Model.IfNode, 'condition' | 'body'>): Model.IfNode {
  const { form = 'if', setup = null, condition, body, otherwise = null } = fields;
  if (form !== 'ternary' && otherwise?.kind === 'if') otherwise.form = 'else-if';
  return { kind: 'if', start, end, form, setup, condition, body, otherwise };
}

export function loop({ start, end }: Span, fields: Fields<Model.LoopNode, 'form' | 'body'>): Model.LoopNode {
  const { form, setup = null, target = null, iterable = null, condition = null, update = null, body } = fields;
  const otherwise = fields.otherwise ?? null;
  return { kind: 'loop', start, end, form, setup, target, iterable, condition, update, body, otherwise };
}

export function switchNode({ start, end }: Span, fields: Fields<Model.SwitchNode, 'form' | 'cases'>): SyntaxNode {
  const { form, isExhaustive = false, setup = null, subject = null, cases } = fields;
  return { kind: 'switch', start, end, form, isExhaustive, setup, subject, cases };
}

const matchesAnything = (node: SyntaxNode): boolean =>
  node.kind === 'binding' || (node.kind === 'pattern' && node.form === 'wildcard');

export function caseNode(
  { start, end }: Span,
  patterns: SyntaxNode[],
  body: SyntaxNode[],
  guard: SyntaxNode | null = null,
): Model.CaseNode {
  return { kind: 'case', start, end, isDefault: !guard && patterns.every(matchesAnything), patterns, guard, body };
}

export function jump(
  { start, end }: Span,
  form: Model.JumpNode['form'],
  label: string | null = null,
  value: SyntaxNode | null = null,
): Model.JumpNode {
  return { kind: 'jump', start, end, form, label, value };
}

export function labeled({ start, end }: Span, label: string, body: SyntaxNode | null): Model.LabeledNode {
  return { kind: 'labeled', start, end, label, body };
}

export function variable({ start, end }: Span, fields: Fields<Model.VariableNode, 'target'>): Model.VariableNode {
  const { isConstant = false, decorators = [], visibility = 'private', target, type = null, value = null } = fields;
  const otherwise = fields.otherwise ?? null;
  nameAssignedValue(target, value);
  return { kind: 'variable', start, end, isConstant, decorators, visibility, target, type, value, otherwise };
}

export function parameter({ start, end }: Span, fields: Fields<Model.ParameterNode, 'target'>): Model.ParameterNode {
  const { form = 'plain', decorators = [], target, type = null, defaultValue = null } = fields;
  return { kind: 'parameter', start, end, form, decorators, target, type, defaultValue };
}

export function functionNode(
  { start, end }: Span,
  fields: Fields<Model.FunctionNode, 'form' | 'parameters' | 'body'>,
): Model.FunctionNode {
  return {
    kind: 'function',
    start,
    end,
    form: fields.form,
    name: fields.name ?? null,
    nameStart: fields.nameStart ?? start,
    owner: fields.owner ?? null,
    decorators: fields.decorators ?? [],
    visibility: fields.visibility ?? 'private',
    isAsync: fields.isAsync ?? false,
    isStatic: fields.isStatic ?? false,
    typeParameters: fields.typeParameters ?? [],
    parameters: fields.parameters,
    returnType: fields.returnType ?? null,
    body: fields.body,
  };
}

export function classNode({ start, end }: Span, fields: Fields<Model.ClassNode, 'form' | 'name'>): Model.ClassNode {
  return {
    kind: 'class',
    start,
    end,
    form: fields.form,
    name: fields.name,
    decorators: fields.decorators ?? [],
    visibility: fields.visibility ?? 'private',
    typeParameters: fields.typeParameters ?? [],
    isExpression: fields.isExpression ?? false,
    subject: fields.subject ?? null,
    isNewType: fields.isNewType ?? false,
    bases: fields.bases ?? [],
    interfaces: fields.interfaces ?? [],
    members: fields.members ?? [],
  };
}

export function field({ start, end }: Span, fields: Fields<Model.FieldNode, 'name'>): Model.FieldNode {
  const { name, decorators = [], visibility = 'public', isStatic = false, computedKey = null } = fields;
  const { type = null, value = null } = fields;
  return { kind: 'field', start, end, name, decorators, visibility, isStatic, computedKey, type, value };
}

export function decorator({ start, end }: Span, expression: SyntaxNode): Model.DecoratorNode {
  return { kind: 'decorator', start, end, expression };
}

export function importNode(
  { start, end }: Span,
  entries: Model.ImportEntry[],
  form: Model.ImportNode['form'] = 'import',
): Model.ImportNode {
  return { kind: 'import', start, end, form, decorators: [], entries };
}

export function importEntry(
  form: Model.ImportEntry['form'],
  source: string,
  { imported = null, local = null, isTypeOnly = false, span }: Partial<Model.ImportEntry> = {},
): Model.ImportEntry {
  return { form, source, imported, local, isTypeOnly, span };
}
