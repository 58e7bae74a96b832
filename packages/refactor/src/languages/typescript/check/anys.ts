// Where a file has `any`, written or inferred.
import ts from 'typescript';
import type { Compiled } from '../project/project.js';
import { descendants } from '../syntax.js';

export interface Anys {
  written: number;
  /** The variables and parameters that are `any` although no annotation says so. */
  inferred: Set<string>;
}

export function anysIn({ checker, source }: Compiled): Anys {
  const nodes = descendants(source);
  const names = nodes.flatMap((node) => {
    const isDeclaration = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
    return isDeclaration && !('type' in node && node.type) && ts.isIdentifier(node.name) ? node.name : [];
  });
  // An unresolved type, and that of a `let` that waits for its value, are other objects than this one.
  const any = checker.getAnyType();
  return {
    written: nodes.filter(({ kind }) => kind === ts.SyntaxKind.AnyKeyword).length,
    inferred: new Set(names.filter((name) => checker.getTypeAtLocation(name) === any).map(({ text }) => text)),
  };
}

/** What has become `any`, as the subject of a sentence. */
export function newAny(before: Anys, after: Anys): string | undefined {
  const name = [...after.inferred].find((each) => !before.inferred.has(each));
  if (name) return `\`${name}\``;
  return after.written > before.written ? 'a new annotation' : undefined;
}
