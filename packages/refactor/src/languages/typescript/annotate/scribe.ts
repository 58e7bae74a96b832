// Writes types as text that means the same where the new function will stand.
import ts from 'typescript';
import type { Compiled } from '../project/project.js';
import { descendants } from '../syntax.js';
import { hasGaps } from './gaps.js';
import { quoteOf, reach, type Import } from './imports.js';
import { nodeOf, targetOf } from './types.js';

export interface Written {
  text: string;
  /** The type parameters in it that the new function has to declare. */
  parameters: ts.Symbol[];
  imports: Import[];
}

export const plainly = (text: string): Written => ({ text, parameters: [], imports: [] });

/** Puts written types into a larger one. */
export const combine = (parts: Written[], text: (texts: string[]) => string): Written => ({
  text: text(parts.map((part) => part.text)),
  parameters: parts.flatMap(({ parameters }) => parameters),
  imports: parts.flatMap(({ imports }) => imports),
});

export const inBrackets = (texts: string[]): string => (texts.length > 0 ? `<${texts.join(', ')}>` : '');

const TYPE: ts.SymbolFlags = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
const VALUE: ts.SymbolFlags = ts.SymbolFlags.Value | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

const printer = ts.createPrinter({ removeComments: true });

type SymbolFinder = (name: ts.Identifier, meaning: ts.SymbolFlags) => ts.Symbol | undefined;

/** By the checker, whose `import()` types hold a whole path. */
const isMadeUp = ({ pos }: ts.Node): boolean => pos < 0;

const partsOf = (name: ts.EntityName): [ts.Identifier, ...ts.Identifier[]] =>
  ts.isIdentifier(name) ? [name] : [...partsOf(name.left), name.right];

function referenceTo(names: string[], given: ts.TypeNode[], isValue: boolean): ts.TypeNode {
  const [name, typeArguments] = [ts.factory.createIdentifier(names.join('.')), given.length > 0 ? given : undefined];
  return isValue
    ? ts.factory.createTypeQueryNode(name, typeArguments)
    : ts.factory.createTypeReferenceNode(name, typeArguments);
}

/** The checker leaves it on each name that it makes. */
const symbolOn = (name: ts.Identifier | undefined): ts.Symbol | undefined =>
  (name as { symbol?: ts.Symbol } | undefined)?.symbol;

function nameIn(node: ts.Node): ts.EntityName | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isImportTypeNode(node) && isMadeUp(node) ? node.qualifier : undefined;
}

/** The names that a type declares for itself, as a mapped type or a generic function does. */
const ownNames = (root: ts.Node): Set<string> =>
  new Set(
    descendants(root).flatMap((node) =>
      (ts.isTypeParameterDeclaration(node) || ts.isParameter(node)) && ts.isIdentifier(node.name) ? node.name.text : [],
    ),
  );

export class Scribe {
  readonly checker: ts.TypeChecker;
  readonly quote: string;
  private readonly flags: ts.NodeBuilderFlags;

  /** `site` is the block or the class that the new function will be in. */
  constructor(
    readonly compiled: Compiled,
    private readonly site: ts.Node,
  ) {
    this.checker = compiled.checker;
    this.quote = quoteOf(compiled.source);
    const quotes =
      this.quote === "'" ? ts.NodeBuilderFlags.UseSingleQuotesForStringLiteralType : ts.NodeBuilderFlags.None;
    this.flags = ts.NodeBuilderFlags.IgnoreErrors | quotes;
  }

  /** As the compiler would show it. */
  print(type: ts.Type): Written | null {
    const node = nodeOf(this.checker, type, this.site, this.flags);
    return node ? this.adapt(node, symbolOn) : null;
  }

  /** With `unknown` for each `any`, which does for code that only hands the values on. */
  printUnknown(type: ts.Type): Written | null {
    const node = nodeOf(this.checker, type, this.site, this.flags);
    const visit = (each: ts.Node): ts.Node => {
      if (each.kind === ts.SyntaxKind.AnyKeyword) return ts.factory.createKeywordTypeNode(ts.SyntaxKind.UnknownKeyword);
      const name = nameIn(each);
      const declared = name ? this.parametersOf(symbolOn(partsOf(name).at(-1))) : [];
      const bounded = (each as ts.NodeWithTypeArguments).typeArguments?.filter((_, index) =>
        declared.some((parameters) => parameters[index]?.constraint),
      );
      return ts.visitEachChild(
        each,
        (child) => (bounded?.some((argument) => argument === child) ? child : visit(child)),
        undefined,
      );
    };
    return node ? this.adapt(visit(node) as ts.TypeNode, symbolOn) : null;
  }

  /** As this file has it. */
  copy(node: ts.TypeNode): Written | null {
    const written = this.adapt(node, (name, meaning) => this.checker.resolveName(name.text, name, meaning, false));
    return written && node.getText().includes('\n') ? written : written && { ...written, text: node.getText() };
  }

  /** Whether a name in this file means the same there. */
  sees(name: ts.Identifier): boolean {
    const [here, there] = [name, this.site].map((place) => this.checker.resolveName(name.text, place, VALUE, false));
    return !!here && here === there;
  }

  /** Whether the new function would have to declare it. */
  isForeign(symbol: ts.Symbol): boolean {
    const isParameter = (symbol.flags & ts.SymbolFlags.TypeParameter) !== 0;
    return isParameter && this.checker.resolveName(symbol.name, this.site, TYPE, false) !== symbol;
  }

  private text(node: ts.Node): string {
    return printer
      .printNode(ts.EmitHint.Unspecified, node, this.compiled.source)
      .replace(/\s*\n\s*/g, ' ')
      .replace(/; \}/g, ' }')
      .replace(/\[ | \]/g, (bracket) => bracket.trim());
  }

  /** Null if a part of it cannot be written there. */
  private adapt(root: ts.TypeNode, symbolOf: SymbolFinder): Written | null {
    const [written, own] = [plainly(''), ownNames(root)];
    const barred: ts.Node[] = [];
    const visit = (node: ts.Node): ts.Node => {
      const name = nameIn(node);
      if (this.isBarred(node)) barred.push(node);
      if (!name || own.has(partsOf(name)[0].text)) return ts.visitEachChild(node, visit, undefined);
      const [first, ...rest] = partsOf(name);
      const isValue = ts.isTypeQueryNode(node) || (ts.isImportTypeNode(node) && node.isTypeOf);
      const meaning = isValue ? VALUE : TYPE;
      const names = this.nameFor(first.text, symbolOf(first, meaning), meaning, written);
      if (!names) barred.push(node);
      const given = this.withoutDefaults(node as ts.NodeWithTypeArguments, symbolOn(rest.at(-1) ?? first));
      return referenceTo(
        [...(names ?? []), ...rest.map(({ text }) => text)],
        given.map(visit) as ts.TypeNode[],
        isValue,
      );
    };
    const adapted = visit(root);
    return barred.length > 0 ? null : { ...written, text: this.text(adapted) };
  }

  private isBarred(node: ts.Node): boolean {
    if (ts.isThisTypeNode(node)) return !ts.isClassLike(this.site);
    if (ts.isImportTypeNode(node)) return isMadeUp(node) && !node.qualifier;
    if (node.kind === ts.SyntaxKind.UnknownKeyword) return isMadeUp(node) && hasGaps(this.compiled);
    // The checker leaves out the rest of a long type.
    return (
      node.kind === ts.SyntaxKind.AnyKeyword ||
      !!(nameIn(node) as Partial<ts.Identifier> | undefined)?.text?.startsWith('...')
    );
  }

  private nameFor(
    name: string,
    symbol: ts.Symbol | undefined,
    meaning: ts.SymbolFlags,
    written: Written,
  ): string[] | null {
    const there = this.checker.resolveName(name, this.site, meaning, false);
    const [wanted, found] = [symbol, there].map((each) => each && targetOf(this.checker, each));
    // What is not installed has no declaration, and has to go by its name.
    if (!wanted?.declarations?.length)
      return found?.declarations?.length || !this.compiled.source.text.includes(name) ? null : [name];
    if (wanted === found) return [name];
    if (wanted.flags & ts.SymbolFlags.TypeParameter) {
      written.parameters.push(wanted);
      return [name];
    }
    const reached = reach(this.compiled, wanted, this.isFree(name));
    if (reached?.needs) written.imports.push(reached.needs);
    return reached?.names ?? null;
  }

  /** An import may hide a global, such as the DOM's `Node`, that the file does not use. */
  private isFree(name: string): boolean {
    if (!this.checker.resolveName(name, this.site, TYPE | VALUE, false)) return true;
    return !descendants(this.compiled.source).some((node) => ts.isIdentifier(node) && node.text === name);
  }

  /** Its type parameters, in each of its declarations. */
  private parametersOf(symbol: ts.Symbol | undefined): (readonly ts.TypeParameterDeclaration[])[] {
    return (symbol ? (targetOf(this.checker, symbol).declarations ?? []) : []).map((declaration) =>
      ts.getEffectiveTypeParameterDeclarations(declaration as ts.DeclarationWithTypeParameters),
    );
  }

  /** The compiler spells out `Context<any, any, {}>` where a person writes `Context`. */
  private withoutDefaults({ typeArguments }: ts.NodeWithTypeArguments, symbol: ts.Symbol | undefined): ts.TypeNode[] {
    const declared = this.parametersOf(symbol);
    const defaultAt = (index: number): string | undefined => {
      const fallback = declared.map((parameters) => parameters[index]?.default).find((each) => each);
      const node = fallback && nodeOf(this.checker, this.checker.getTypeFromTypeNode(fallback), this.site, this.flags);
      return node && this.text(node);
    };
    const given = [...(typeArguments ?? [])];
    // To leave an `any` out, what follows it has to go too, which a default of `any` allows.
    const firstAny = given.findIndex(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
    const isNeeded = (argument: ts.TypeNode, index: number): boolean =>
      ![this.text(argument), ...(firstAny >= 0 && index > firstAny ? ['any'] : [])].includes(defaultAt(index) ?? '');
    return given.slice(0, given.findLastIndex(isNeeded) + 1);
  }
}
