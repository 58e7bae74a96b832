// The type parameters that the new function has to declare.
import ts from 'typescript';
import { descendants, isJavaScript } from '../syntax.js';
import type { Probed } from './probe.js';
import { combine, inBrackets, plainly, type Scribe, type Written } from './scribe.js';
import { membersOf } from './types.js';

export interface Generics {
  /** With their angle brackets, or empty. */
  declared: Written;
  passed: string;
}

const declarationOf = (symbol: ts.Symbol): ts.TypeParameterDeclaration | undefined =>
  symbol.declarations?.find(ts.isTypeParameterDeclaration);

/** Those that the region's own text names, as in a cast. */
function namedIn({ checker, nodes }: Probed, scribe: Scribe): ts.Symbol[] {
  const isOutside = (symbol: ts.Symbol): boolean =>
    !nodes.some((node) => ts.findAncestor(declarationOf(symbol), (each) => each === node));
  return nodes
    .flatMap((node) => descendants(node))
    .flatMap((node) => (ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName)) || [])
    .filter((symbol) => scribe.isForeign(symbol) && isOutside(symbol));
}

/** Whether an argument of this type leaves no doubt about the type parameter. */
function settles(checker: ts.TypeChecker, type: ts.Type, parameter: ts.Symbol): boolean {
  if (type.flags & ts.TypeFlags.TypeParameter) return type.symbol === parameter;
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  const inner = type.aliasTypeArguments ?? (isReference ? checker.getTypeArguments(type as ts.TypeReference) : []);
  const signatures = type.getCallSignatures().map((signature) => signature.getReturnType());
  return [...inner, ...signatures, ...(type.isUnion() ? membersOf(type) : [])].some((each) =>
    each.isTypeParameter()
      ? each.symbol === parameter
      : each !== type && !type.isUnion() && inner.includes(each) && settles(checker, each, parameter),
  );
}

const asCode = (name: string, constraint: string): string => (constraint ? `${name} extends ${constraint}` : name);

const asTag = (name: string, constraint: string): string => `@template ${constraint && `{${constraint}} `}${name}`;

function constraintOf(scribe: Scribe, declaration: ts.TypeParameterDeclaration): Written | null {
  const bound = ts.getEffectiveConstraintOfTypeParameter(declaration);
  if (!bound) return plainly('');
  return scribe.copy(ts.isJSDocTypeExpression(bound) ? bound.type : bound);
}

/** With those that their constraints name, in the order of their declarations. */
function withConstraints(scribe: Scribe, symbols: ts.Symbol[]): [ts.Symbol, Written][] | null {
  const [needed, found] = [new Set(symbols), new Map<ts.Symbol, Written>()];
  for (const symbol of needed) {
    const declaration = declarationOf(symbol);
    const constraint = declaration?.getSourceFile() === scribe.compiled.source && constraintOf(scribe, declaration);
    if (!constraint) return null;
    for (const each of constraint.parameters) needed.add(each);
    found.set(symbol, constraint);
  }
  const placeOf = (symbol: ts.Symbol): number => declarationOf(symbol)?.pos ?? 0;
  return [...found].sort(([left], [right]) => placeOf(left) - placeOf(right));
}

/** Null if the constraint of one cannot be written. */
export function genericsOf(probed: Probed, scribe: Scribe, written: Written[], inputs: ts.Type[]): Generics | null {
  const all = withConstraints(scribe, [...written.flatMap(({ parameters }) => parameters), ...namedIn(probed, scribe)]);
  if (!all) return null;
  const each = (spell: typeof asCode): Written[] =>
    all.map(([{ name }, constraint]) => combine([constraint], ([text = '']) => spell(name, text)));
  if (isJavaScript(probed.source.fileName))
    return { declared: combine(each(asTag), (tags) => tags.join('\n')), passed: '' };
  const isInferred = all.every(([symbol]) => inputs.some((type) => settles(probed.checker, type, symbol)));
  return {
    declared: combine(each(asCode), inBrackets),
    passed: isInferred ? '' : inBrackets(all.map(([{ name }]) => name)),
  };
}
