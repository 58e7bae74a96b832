// Brings a type that is declared elsewhere into scope, in the way that the file imports other things.
import { posix } from 'node:path';
import ts from 'typescript';
import type { Edit } from '../../../steps.js';
import type { Compiled } from '../project/project.js';
import { isJavaScript } from '../syntax.js';
import { targetOf } from './types.js';

export interface Import {
  name: string;
  specifier: string;
}

/** What to call the type, and the import that this takes, if any. */
export interface Reached {
  names: string[];
  needs?: Import;
}

const importsIn = ({ statements }: ts.SourceFile): ts.ImportDeclaration[] => statements.filter(ts.isImportDeclaration);

const specifierOf = ({ moduleSpecifier }: ts.ImportDeclaration): string => moduleSpecifier.getText().slice(1, -1);

function exportedName(checker: ts.TypeChecker, from: ts.Node, symbol: ts.Symbol): string | undefined {
  const module = checker.getSymbolAtLocation(from);
  const exported = module && checker.tryGetMemberInModuleExports(symbol.name, module);
  return exported && targetOf(checker, exported) === symbol ? exported.name : undefined;
}

function relativeSpecifier({ program, source }: Compiled, to: ts.SourceFile): string {
  const { moduleResolution, module = ts.ModuleKind.None } = program.getCompilerOptions();
  const model = importsIn(source)
    .map(specifierOf)
    .find((each) => each.startsWith('.'));
  const path = posix.relative(posix.dirname(source.fileName), to.fileName).replace(/^(?!\.\.\/)/, './');
  const [, stem = path, kind = ''] = /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/.exec(path) ?? [];
  if (model && /\.[cm]?tsx?$/.test(model) && !to.isDeclarationFile) return path;
  const isForNode = moduleResolution !== ts.ModuleResolutionKind.Bundler && ts.ModuleKind[module].startsWith('Node');
  return kind || (model ? /\.[cm]?jsx?$/.test(model) : isForNode) ? `${stem}.${kind}js` : stem.replace(/\/index$/, '');
}

/** A package is imported by a name that the project already uses for it. */
function packageSpecifier({ program, checker }: Compiled, symbol: ts.Symbol): string | undefined {
  const own = program.getRootFileNames().flatMap((path) => program.getSourceFile(path) ?? []);
  const found = own
    .flatMap(importsIn)
    .find((each) => !specifierOf(each).startsWith('.') && exportedName(checker, each.moduleSpecifier, symbol));
  return found && specifierOf(found);
}

function newSpecifier(compiled: Compiled, symbol: ts.Symbol): string | undefined {
  const { program, checker, source } = compiled;
  const home = symbol.declarations?.[0]?.getSourceFile();
  const roots = program.getRootFileNames();
  if (!home || home === source) return undefined;
  const isOwn = roots.includes(home.fileName) || (roots.length === 1 && !program.isSourceFileFromExternalLibrary(home));
  if (!isOwn) return packageSpecifier(compiled, symbol);
  return exportedName(checker, home, symbol) && relativeSpecifier(compiled, home);
}

export function reach(compiled: Compiled, symbol: ts.Symbol, isFree: boolean): Reached | null {
  const { checker, source } = compiled;
  const exporting = importsIn(source).filter((each) => exportedName(checker, each.moduleSpecifier, symbol));
  const namespace = exporting
    .map((each) => each.importClause?.namedBindings)
    .find((each) => each && ts.isNamespaceImport(each));
  if (namespace && ts.isNamespaceImport(namespace)) return { names: [namespace.name.text, symbol.name] };
  const specifier = exporting[0] ? specifierOf(exporting[0]) : newSpecifier(compiled, symbol);
  if (!specifier || symbol.name === 'default') return null;
  const quote = quoteOf(source);
  if (isJavaScript(source.fileName)) return { names: [`import(${quote}${specifier}${quote})`, symbol.name] };
  // An import would turn a script into a module.
  return isFree && ts.isExternalModule(source)
    ? { names: [symbol.name], needs: { name: symbol.name, specifier } }
    : null;
}

export function quoteOf(source: ts.SourceFile): string {
  const [first] = importsIn(source);
  const code = source.text.replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  return first?.moduleSpecifier.getText().charAt(0) ?? /['"]/.exec(code)?.[0] ?? "'";
}

/** In alphabetical order, if the list is. */
function intoList(list: ts.NamedImports, name: string, prefix: string): Edit {
  const { elements } = list;
  const isBefore = (left: string, right: string): boolean => left.localeCompare(right, 'en') <= 0;
  const isSorted = elements.every((each, index) => isBefore(elements[index - 1]?.name.text ?? '', each.name.text));
  const next = isSorted ? elements.find((each) => isBefore(name, each.name.text)) : undefined;
  const gap = /\n\s*$/.exec(list.getSourceFile().text.slice(elements.pos, elements[0]?.getStart()))?.[0] ?? ' ';
  const at = next?.getStart() ?? elements.at(-1)?.end ?? elements.pos;
  return { start: at, end: at, text: next ? `${prefix}${name},${gap}` : `,${gap}${prefix}${name}` };
}

function newLine(plain: ts.SourceFile, names: string[], specifier: string): Edit {
  const imports = importsIn(plain);
  const [first] = plain.statements;
  const [quote, end] = [quoteOf(plain), /;$/m.test(imports[0]?.getText() ?? plain.text) ? ';' : ''];
  const line = `import type { ${names.sort().join(', ')} } from ${quote}${specifier}${quote}${end}`;
  // Packages come first, and then the project's files, in the order of the alphabet where the file keeps to that.
  const keyOf = (each: string): string => `${each.startsWith('.') ? 2 : 1} ${each.toLowerCase()}`;
  const before =
    imports.find((each) => specifierOf(each) === specifier) ??
    imports.findLast((each) => keyOf(specifierOf(each)) < keyOf(specifier)) ??
    imports.at(-1);
  if (before) {
    const at = ts.getTrailingCommentRanges(plain.text, before.end)?.at(-1)?.end ?? before.end;
    return { start: at, end: at, text: `\n${line}` };
  }
  // Below a directive and the file's heading, and above the comment of its first statement.
  const code =
    plain.statements.find((each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression)) ?? first;
  const gap = plain.text.slice(code?.pos, code?.getStart()).lastIndexOf('\n\n');
  const at = gap >= 0 ? (code?.pos ?? 0) + gap + 2 : (code?.getStart(plain, true) ?? 0);
  return { start: at, end: at, text: `${line}\n\n` };
}

function editsFor(plain: ts.SourceFile, specifier: string, names: string[]): Edit[] {
  const clauses = importsIn(plain).flatMap((each) => each.importClause ?? []);
  const isForTypes = (clause: ts.ImportClause): boolean => clause.phaseModifier === ts.SyntaxKind.TypeKeyword;
  const listed = clauses.flatMap((clause) => {
    const list = clause.namedBindings;
    const fits = specifierOf(clause.parent as ts.ImportDeclaration) === specifier;
    return fits && list && ts.isNamedImports(list) && list.elements.length > 0 ? list : [];
  });
  const forTypes = listed.find((list) => isForTypes(list.parent));
  if (forTypes) return names.map((name) => intoList(forTypes, name, ''));
  const mixed = listed.find(({ elements }) => !clauses.some(isForTypes) || elements.some((each) => each.isTypeOnly));
  return mixed ? names.map((name) => intoList(mixed, name, 'type ')) : [newLine(plain, names, specifier)];
}

export function importEdits(plain: ts.SourceFile, imports: Import[]): Edit[] {
  const bySpecifier = new Map<string, Set<string>>();
  for (const { name, specifier } of imports)
    bySpecifier.set(specifier, (bySpecifier.get(specifier) ?? new Set<string>()).add(name));
  return [...bySpecifier].flatMap(([specifier, names]) => editsFor(plain, specifier, [...names].sort()));
}
