// Narrowing, or a `?:`, makes a union anew, and it loses its name.
import ts from 'typescript';
import { isNullish, isSame, membersOf, unionOf } from './types.js';

const MIN_MEMBERS = 3;

function aliasesIn(checker: ts.TypeChecker, source: ts.SourceFile): ts.Type[] {
  return source.statements
    .filter(ts.isTypeAliasDeclaration)
    .filter(({ typeParameters, type }) => !typeParameters && ts.isUnionTypeNode(type))
    .map(({ name }) => checker.getTypeAtLocation(name));
}

/** The file, those that it imports, and those that declare the union's members. */
function filesNear(checker: ts.TypeChecker, source: ts.SourceFile, members: ts.Type[]): Set<ts.SourceFile> {
  const imported = source.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => checker.getSymbolAtLocation(moduleSpecifier));
  const symbols = [...imported, ...members.map((member) => member.aliasSymbol ?? member.getSymbol())];
  return new Set([source, ...symbols.flatMap((symbol) => symbol?.declarations?.[0]?.getSourceFile() ?? [])]);
}

/** The same type, by an alias that has just its members, if there is one. */
export function aliasFor(checker: ts.TypeChecker, source: ts.SourceFile, type: ts.Type): ts.Type {
  const members = membersOf(type).filter((member) => !isNullish(member));
  if (type.aliasSymbol || members.length < MIN_MEMBERS) return type;
  const present = checker.getNonNullableType(type);
  const alias = [...filesNear(checker, source, members)]
    .flatMap((file) => aliasesIn(checker, file))
    .find((each) => isSame(checker, each, present));
  return alias ? unionOf(checker, [alias, ...membersOf(type).filter(isNullish)]) : type;
}
