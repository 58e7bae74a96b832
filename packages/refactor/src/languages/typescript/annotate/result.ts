// What the new function returns and yields.
import ts from 'typescript';
import type { Extract } from '../../../steps.js';
import { descendants } from '../syntax.js';
import type { Probed } from './probe.js';
import type { Written } from './scribe.js';
import type { Speller } from './spell.js';
import { isAny, isNullish, membersOf, symbolOf, unionOf } from './types.js';
import { widened } from './variables.js';

/** What the function around the region gives, and the part of its annotation that says so. */
interface Given {
  type: ts.Type;
  node: ts.TypeNode | undefined;
}

const frameOf = ({ nodes }: Probed): ts.SignatureDeclaration | undefined =>
  ts.findAncestor(nodes[0]?.parent, ts.isFunctionLike);

function argumentOf(checker: ts.TypeChecker, { type, node }: Given, index: number): Given | null {
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  const argument = isReference ? checker.getTypeArguments(type as ts.TypeReference)[index] : undefined;
  return argument
    ? { type: argument, node: node && ts.isTypeReferenceNode(node) ? node.typeArguments?.[index] : undefined }
    : null;
}

function returnTypeOf(checker: ts.TypeChecker, frame: ts.SignatureDeclaration): Given | null {
  const type = checker.getSignatureFromDeclaration(frame)?.getReturnType();
  return type ? { type, node: frame.type && !ts.isTypePredicateNode(frame.type) ? frame.type : undefined } : null;
}

/** What its `return` statements give. */
function returnedBy(checker: ts.TypeChecker, frame: ts.SignatureDeclaration): Given | null {
  const given = returnTypeOf(checker, frame);
  if (given && 'asteriskToken' in frame && frame.asteriskToken) return argumentOf(checker, given, 1);
  return given && ts.getCombinedModifierFlags(frame) & ts.ModifierFlags.Async ? argumentOf(checker, given, 0) : given;
}

const spellGiven = (speller: Speller, type: ts.Type, { node }: Given): Written | null =>
  (node && speller.fromAnnotation(type, node)) ?? speller.spell(type);

function returnedValues({ checker, nodes }: Probed, isAsync: boolean): ts.Type[] {
  return nodes
    .filter((node) => !ts.isFunctionLike(node))
    .flatMap((node) => descendants(node, (each) => !ts.isFunctionLike(each)))
    .filter(ts.isReturnStatement)
    .map(({ expression }) => (expression ? checker.getTypeAtLocation(expression) : checker.getUndefinedType()))
    .map((type) => (isAsync && checker.getAwaitedType(type)) || type);
}

/** The members of a return type that the region can give. A type that somebody has named stays whole. */
function membersGiven(checker: ts.TypeChecker, given: Given, values: ts.Type[], step: Extract): ts.Type[] {
  const members = values.flatMap(membersOf);
  const givesNothing = step.call === 'returned' && (step.fallsThrough || members.some(isNullish));
  const isRelated = (member: ts.Type): boolean =>
    members.some((value) => checker.isTypeAssignableTo(value, member) || checker.isTypeAssignableTo(member, value));
  return membersOf(given.type).filter((member) =>
    isNullish(member)
      ? givesNothing || isRelated(member)
      : !!(given.node ?? given.type.aliasSymbol) || isRelated(member),
  );
}

/** The function's own return type, which is also what its returned literals were typed by. */
function ofReturns(probed: Probed, speller: Speller, step: Extract): Written | null {
  const { checker } = probed;
  const frame = frameOf(probed);
  const given = frame && returnedBy(checker, frame);
  const values = returnedValues(probed, step.isAsync);
  // A function that does not wait may still return a promise for its caller.
  if (!given || !values.every((value) => checker.isTypeAssignableTo(value, given.type))) return null;
  if (isAny(given.type) || (given.node && step.call === 'returned')) return spellGiven(speller, given.type, given);
  const members = membersGiven(checker, given, values, step);
  if (members.length === 0) return null;
  const type = members.length === membersOf(given.type).length ? given.type : unionOf(checker, members);
  return spellGiven(speller, type, given);
}

function usesOf(checker: ts.TypeChecker, { name }: ts.VariableDeclaration): ts.Identifier[] {
  const symbol = checker.getSymbolAtLocation(name);
  return descendants(ts.findAncestor(name, ts.isFunctionLike) ?? name.getSourceFile())
    .filter(ts.isIdentifier)
    .filter((use) => use !== name && use.text === symbol?.name && symbolOf(checker, use) === symbol);
}

/** Whether it has the type of a literal such as `{ a: 1 }`, for which the place where it goes has a better name. */
const isShapeless = (type: ts.Type): boolean =>
  type.flags & ts.TypeFlags.Object
    ? ((type as ts.ObjectType).objectFlags &
        (ts.ObjectFlags.ObjectLiteral | ts.ObjectFlags.ArrayLiteral | ts.ObjectFlags.Anonymous)) !==
        0 && !type.aliasSymbol
    : type.isLiteral();

/** For a value whose own type says too little, the part of the type that its place expects. */
function expectedOf(checker: ts.TypeChecker, value: ts.Expression, type: ts.Type): ts.Type | null {
  const expected = checker.getContextualType(value);
  if (!expected || !membersOf(type).some(isShapeless) || expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))
    return null;
  const taken = membersOf(expected).filter((member) =>
    membersOf(type).some((each) => checker.isTypeAssignableTo(each, member)),
  );
  const whole = membersOf(type).some(isNullish) ? expected : checker.getNonNullableType(expected);
  const present = whole.aliasSymbol ? whole : unionOf(checker, taken);
  return checker.isTypeAssignableTo(type, present) && !present.isTypeParameter() ? present : null;
}

function ofValue({ checker }: Probed, speller: Speller, value: ts.Expression): Written | null {
  let outer: ts.Expression = value;
  while (
    ts.isParenthesizedExpression(outer.parent) ||
    (ts.isBinaryExpression(outer.parent) && outer.parent.operatorToken.kind === ts.SyntaxKind.CommaToken)
  )
    outer = outer.parent;
  const { parent } = outer;
  const type = checker.getWidenedType(checker.getTypeAtLocation(value));
  const expected = expectedOf(checker, value, type);
  const written = expected && speller.spell(expected, parent);
  if (written) return written;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name))
    return speller.spell(widened(checker, type, [value]), value);
  const isConstant = (ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const) !== 0;
  if (parent.type) return speller.spell(widened(checker, type, [value]), parent);
  return speller.spell(
    isConstant ? widened(checker, type, usesOf(checker, parent)) : checker.getTypeAtLocation(parent),
    value,
  );
}

export function resultOf(probed: Probed, speller: Speller, step: Extract): Written | null {
  const [node] = probed.nodes;
  if (step.call === 'returned' || step.call === 'optional') return ofReturns(probed, speller, step);
  return step.region.form === 'expression' && node && ts.isExpression(node) ? ofValue(probed, speller, node) : null;
}

export function yieldedBy(probed: Probed, speller: Speller): Written | null {
  const frame = frameOf(probed);
  const whole = frame && returnTypeOf(probed.checker, frame);
  const given = whole && argumentOf(probed.checker, whole, 0);
  // Where the function's own is inferred, the new one's is too.
  return given?.node ? spellGiven(speller, given.type, given) : null;
}
