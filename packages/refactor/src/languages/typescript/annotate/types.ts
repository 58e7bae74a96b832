// Small questions about the compiler's types.
import ts from 'typescript';

/** What version 5.9 has beside its declared API. */
interface Undeclared {
  getUnionType: (types: ts.Type[], reduction: number) => ts.Type;
  typeToTypeNode: (
    type: ts.Type,
    site: ts.Node,
    flags: number,
    more: undefined,
    tracker: undefined,
    maxLength: number,
  ) => ts.TypeNode | undefined;
}

const [WITHOUT_LITERALS, WITHOUT_SUBTYPES] = [1, 2];

export const unionOf = (checker: ts.TypeChecker, types: ts.Type[], dropsSubtypes = false): ts.Type =>
  (checker as ts.TypeChecker & Undeclared).getUnionType(types, dropsSubtypes ? WITHOUT_SUBTYPES : WITHOUT_LITERALS);

/** The usual limit is soon reached by the paths of imports and by default arguments, which are taken out later. */
const MAX_NODE_LENGTH = 3000;

export const nodeOf = (checker: ts.TypeChecker, type: ts.Type, site: ts.Node, flags: number): ts.TypeNode | undefined =>
  (checker as ts.TypeChecker & Undeclared).typeToTypeNode(type, site, flags, undefined, undefined, MAX_NODE_LENGTH);

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

export const isAny = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Any) !== 0;

export const isNullish = ({ flags }: ts.Type): boolean => (flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)) !== 0;

/** It comes from a module that is not installed. */
export const isUnresolved = (type: ts.Type): boolean =>
  isAny(type) && 'intrinsicName' in type && (type.intrinsicName === 'error' || type.intrinsicName === 'unresolved');

export const elementOf = (checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined =>
  checker.isArrayType(type) ? type.getNumberIndexType() : undefined;

/** One literal can be two objects, and so can `undefined`. */
export function hasMember(checker: ts.TypeChecker, union: ts.Type, member: ts.Type): boolean {
  const isUnit = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.Unit) !== 0;
  return membersOf(union).some(
    (each) =>
      each === member || (isUnit(each) && each.flags === member.flags && checker.isTypeAssignableTo(member, each)),
  );
}

export const isPartOf = (checker: ts.TypeChecker, part: ts.Type, whole: ts.Type): boolean =>
  membersOf(part).every((member) => hasMember(checker, whole, member));

export const isSame = (checker: ts.TypeChecker, left: ts.Type, right: ts.Type): boolean =>
  isPartOf(checker, left, right) && isPartOf(checker, right, left);

/** What an import or a local name of an export stands for. */
export function targetOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker.getExportSymbolOfSymbol(target);
}

export const symbolOf = (checker: ts.TypeChecker, name: ts.Node): ts.Symbol | undefined =>
  ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
