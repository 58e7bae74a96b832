// Which type each variable that crosses the region's edge is given.
import type { Variable } from '@debtmap/metrics/internal';
import ts from 'typescript';
import { descendants, isAssignment } from '../syntax.js';
import type { Probed } from './probe.js';
import { elementOf, isAny, isNullish, isSame, isUnresolved, membersOf, symbolOf, unionOf } from './types.js';

export interface Traced {
  declaration: ts.Node;
  /** All that it can hold. */
  declared: ts.Type;
  /** As `let x` and `const xs = []` do, it gets its type from what is put into it. */
  isEvolving: boolean;
  uses: ts.Identifier[];
  /** The uses in the region. */
  inside: ts.Identifier[];
}

function isEvolving(checker: ts.TypeChecker, declaration: ts.Node, type: ts.Type): boolean {
  if (!ts.isVariableDeclaration(declaration) || declaration.type) return false;
  const waiting = elementOf(checker, type) ?? type;
  return isAny(waiting) && waiting !== checker.getAnyType() && !isUnresolved(waiting);
}

function isWrite(use: ts.Node): boolean {
  const { parent } = use;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === use;
  const isPattern =
    ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent) || ts.isObjectLiteralElement(parent);
  return isAssignment(parent) ? parent.left === use : isPattern && isWrite(parent);
}

/** What a write puts into it, where that is plain to see. */
function writtenAt(checker: ts.TypeChecker, { parent }: ts.Node): ts.Type | undefined {
  if (!isAssignment(parent)) return undefined;
  return checker.getTypeAtLocation(/^(?:\?\?|\|\||&&)=/.test(parent.operatorToken.getText()) ? parent.right : parent);
}

function evolvedType(checker: ts.TypeChecker, uses: ts.Identifier[]): ts.Type {
  const types = uses
    .flatMap((use) => (isWrite(use) ? writtenAt(checker, use) : checker.getTypeAtLocation(use)) ?? [])
    .map((type) => checker.getWidenedType(checker.getBaseTypeOfLiteralType(type)));
  const known = types.filter((type) => !isAny(elementOf(checker, type) ?? type));
  const isAnyAtTimes = types.some((type) => type === checker.getAnyType() || isUnresolved(type));
  return known.length > 0 && !isAnyAtTimes ? unionOf(checker, known, true) : checker.getAnyType();
}

export function trace({ checker, nodes, around }: Probed, { binding, accesses }: Variable): Traced | null {
  const name = accesses
    .flatMap(({ at }) => around({ start: at, end: at + binding.name.length }).at(-1) ?? [])
    .find(ts.isIdentifier);
  const symbol = name && symbolOf(checker, name);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return null;
  const scope = ts.findAncestor(declaration.parent, ts.isFunctionLike) ?? declaration.getSourceFile();
  const uses = descendants(scope)
    .filter(ts.isIdentifier)
    .filter(
      (use) =>
        use.text === binding.name && use !== ts.getNameOfDeclaration(declaration) && symbolOf(checker, use) === symbol,
    );
  const type = checker.getTypeOfSymbol(symbol);
  const evolves = isEvolving(checker, declaration, type);
  return {
    declaration,
    declared: evolves ? evolvedType(checker, uses) : type,
    isEvolving: evolves,
    uses,
    inside: uses.filter((use) => nodes.some((node) => node.pos <= use.pos && use.end <= node.end)),
  };
}

/** Whether a use would be as good with a wider type. */
function accepts(checker: ts.TypeChecker, use: ts.Expression, wide: ts.Type): boolean {
  const { parent } = use;
  const narrow = checker.getTypeAtLocation(use);
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === use)
    return (
      !!checker.getTypeAtLocation(parent.expression).getStringIndexType() || (wide.flags & ts.TypeFlags.Number) !== 0
    );
  const expected = checker.getContextualType(use);
  if (ts.isCallOrNewExpression(parent) && isUnresolved(checker.getTypeAtLocation(parent.expression))) return false;
  if (expected) return !isUnresolved(expected) && checker.isTypeAssignableTo(wide, expected);
  // An object that it goes into would change its type.
  const isStored = ts.isObjectLiteralElement(parent) || ts.isReturnStatement(parent) || ts.isCaseClause(parent);
  return !isStored && isSame(checker, checker.getBaseTypeOfLiteralType(narrow), wide);
}

/** `number` for `0`, unless a use needs the literal. A union of literals that has a name keeps it. */
export function widened(checker: ts.TypeChecker, type: ts.Type, uses: ts.Expression[]): ts.Type {
  const wide = checker.getBaseTypeOfLiteralType(type);
  const isSwitched = uses.some(({ parent }) => ts.isSwitchStatement(parent)) && type.isUnion();
  if (wide === type || type.aliasSymbol || isSwitched) return type;
  return uses.every((use) => accepts(checker, use, wide)) ? wide : type;
}

/** Whether the literals in the type are those of an expression, which nobody declared. */
const isUndeclared = (type: ts.Type): boolean =>
  membersOf(type).every((member) => !member.isLiteral() || member !== member.regularType);

/** The types that a parameter could have, best first. `given` is what the variable is narrowed to at the call. */
export function parameterTypes(checker: ts.TypeChecker, traced: Traced, given: ts.Type): ts.Type[] {
  const { declared, inside, isEvolving } = traced;
  const [writes, reads] = [inside.filter(isWrite), inside.filter((use) => !isWrite(use))];
  if (isEvolving && (writes.length > 0 || elementOf(checker, given))) return [declared];
  const fits = (use: ts.Node): boolean => checker.isTypeAssignableTo(writtenAt(checker, use) ?? declared, given);
  if (!writes.every(fits) || given.flags & ts.TypeFlags.Never) return [declared];
  const isNarrowed = !isSame(checker, given, declared);
  if (isNarrowed && !isAny(declared) && reads.every((use) => accepts(checker, use, declared))) return [declared, given];
  const narrow = isNarrowed || isUndeclared(declared) ? widened(checker, given, reads) : declared;
  // An object that has no name may go by what it is passed as.
  const expected = reads.flatMap((use) => checker.getContextualType(use) ?? []);
  const roles = expected.filter(
    (type) =>
      (!!type.aliasSymbol || type.isClassOrInterface()) && !isAny(given) && checker.isTypeAssignableTo(given, type),
  );
  return [narrow, declared, ...roles.slice(0, 1)];
}

/** Whether the call may declare it, in which case it gets the type of the result. */
const isDeclaredByCall = ([first]: ts.Node[], declaration: ts.Node): boolean =>
  ts.findAncestor(declaration, ts.isStatement)?.parent === first?.parent &&
  (declaration.pos >= (first?.pos ?? 0) || !(ts.isVariableDeclaration(declaration) && declaration.initializer));

/** The type of an output at the region's ends. If the call declares it, it has to hold what comes later. */
export function outputType({ checker, nodes }: Probed, traced: Traced, ends: ts.Node[]): ts.Type {
  const { declaration, declared, uses, inside, isEvolving } = traced;
  const outside = uses.filter((use) => !inside.includes(use) && !ends.includes(use));
  const narrow = unionOf(
    checker,
    ends.map((end) => checker.getTypeAtLocation(end)),
  );
  const changes = outside.some(isWrite) || (isEvolving && !!elementOf(checker, narrow));
  if (changes && isDeclaredByCall(nodes, declaration)) return declared;
  if (narrow.flags & ts.TypeFlags.Never || isNullish(narrow)) return declared;
  if (isSame(checker, narrow, declared)) return isUndeclared(declared) ? widened(checker, narrow, outside) : declared;
  const isOnlyLiteral = isSame(checker, checker.getBaseTypeOfLiteralType(narrow), declared);
  return isEvolving || isOnlyLiteral ? widened(checker, narrow, outside) : narrow;
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isSwitchStatement(parent))
    return parent.expression === node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  return ts.isBinaryExpression(parent) && /^(?:&&|\|\||\?\?|[!=]==?)/.test(parent.operatorToken.getText());
}

/** The compiler cannot say how a type that is not installed is narrowed, so any test of the variable may do that. */
export function mayBeNarrowed({ uses, inside }: Traced, nodes: ts.Node[]): boolean {
  const isTested = (use: ts.Node): boolean =>
    isWrite(use) || !!ts.findAncestor(use, (node) => (ts.isStatement(node) ? 'quit' : isCondition(node)));
  const [start, end] = [nodes[0]?.pos ?? 0, nodes.at(-1)?.end ?? 0];
  const leaves = nodes
    .flatMap((node) => descendants(node))
    .some(
      (node) =>
        ts.isReturnStatement(node) ||
        ts.isThrowStatement(node) ||
        ts.isBreakOrContinueStatement(node) ||
        isAssignment(node),
    );
  const tellsCaller =
    inside.some(isTested) && uses.some(({ pos }) => pos >= end) && (leaves || !nodes.every(ts.isStatement));
  return tellsCaller || uses.some((use) => use.end <= start && isTested(use));
}

/** Whether the uses of a variable that is `any` ask nothing of it. */
export function canBeUnknown(checker: ts.TypeChecker, { inside }: Traced): boolean {
  return inside.every((use) => {
    const { parent } = use;
    if (isWrite(use) || !isAny(checker.getTypeAtLocation(use))) return true;
    const expected = checker.getContextualType(use);
    if (expected) return (expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
    const isTaken = ts.isTypeOfExpression(parent) || ts.isAsExpression(parent) || ts.isTemplateSpan(parent);
    const isTest =
      ts.isPrefixUnaryExpression(parent) ||
      (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword);
    return isTaken || isTest || isCondition(use);
  });
}
