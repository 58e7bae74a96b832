// What other files see of a file. A rewrite can change it only through inferred types and new members of classes.
import ts from 'typescript';
import type { Compiled } from '../project/project.js';
import { descendants, hasModifier, isHidden } from '../syntax.js';

export interface Surface {
  /** By the declaration's name. */
  inferred: Map<string, string>;
  classes: Map<string, { members: Set<string>; isNominal: boolean }>;
}

type Inferring = ts.VariableDeclaration | ts.PropertyDeclaration | ts.SignatureDeclaration | ts.ExportAssignment;

const isInferring = (node: ts.Node): node is Inferring =>
  ts.isExportAssignment(node) ||
  ((ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node) ||
    ts.isGetAccessor(node)) &&
    !node.type &&
    !hasModifier(node, ts.ModifierFlags.Private) &&
    !(node.name && ts.isPrivateIdentifier(node.name)));

const nameOf = (node: ts.Declaration): string => ts.getNameOfDeclaration(node)?.getText() ?? 'default';

/** The members of a union come in the order in which the compiler met them, so only the words are compared. */
function wordsOf(checker: ts.TypeChecker, node: Inferring): string {
  const type = checker.getTypeAtLocation(ts.isExportAssignment(node) ? node.expression : (node.name ?? node));
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return (text.match(/[\w$]+|\[\]|\?/g) ?? []).sort().join(' ');
}

/** In a file that is no module, all is seen. So may be what a type names with `typeof`. */
function exportedIn({ checker, source }: Compiled): (node: Inferring) => boolean {
  const module = checker.getSymbolAtLocation(source);
  const exported = new Set<ts.Node>(
    (module ? checker.getExportsOfModule(module) : []).flatMap(
      (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations ?? [],
    ),
  );
  const queried = new Set(
    descendants(source)
      .filter(ts.isTypeQueryNode)
      .map(({ exprName }) => exprName.getText().split('.')[0]),
  );
  return (node) =>
    !module ||
    exported.has(node) ||
    queried.has(nameOf(node)) ||
    ts.isExportAssignment(node) ||
    ts.isClassLike(node.parent) ||
    hasModifier(node, ts.ModifierFlags.Export);
}

export function surfaceOf(compiled: Compiled): Surface {
  const nodes = descendants(compiled.source, (node) => !ts.isFunctionLike(node));
  const inferred = new Map<string, string>();
  for (const node of nodes.filter(isInferring).filter(exportedIn(compiled))) {
    const name = ts.isClassLike(node.parent) ? `${nameOf(node.parent)}.${nameOf(node)}` : nameOf(node);
    inferred.set(name, `${inferred.get(name) ?? ''}${wordsOf(compiled.checker, node)};`);
  }
  const classes = nodes.filter(ts.isClassLike).map((node) => {
    const fields = node.members.flatMap((member) =>
      ts.isConstructorDeclaration(member) ? [...member.parameters] : [],
    );
    const isNominal = [...node.members, ...fields].some(
      (member) =>
        isHidden(member) && !ts.isConstructorDeclaration(member) && !hasModifier(member, ts.ModifierFlags.Static),
    );
    return [nameOf(node), { members: new Set(node.members.map(nameOf)), isNominal }] as const;
  });
  return { inferred, classes: new Map(classes) };
}

export const changedType = (before: Surface, after: Surface): string | undefined =>
  [...before.inferred].find(([name, words]) => after.inferred.get(name) !== words)?.[0];

/**
 * The words that another file has if the change can break it. A new member may collide with a subclass's, and once a
 * class has a private member, nothing else can stand in for it.
 */
export function riskyWords(before: Surface, after: Surface): string[] {
  return [...after.classes].flatMap(([name, { members, isNominal }]) => {
    const old = before.classes.get(name);
    const added = [...members].filter((member) => !old?.members.has(member) && !member.startsWith('#'));
    return isNominal && !old?.isNominal ? [name, ...added] : added;
  });
}
