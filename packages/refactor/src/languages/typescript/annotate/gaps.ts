// Where modules are missing, the compiler infers `unknown` or `any` for values that have real types once they are there.
import ts from 'typescript';
import type { Compiled } from '../project/project.js';
import { descendants } from '../syntax.js';

/** An import for its effect alone, as of a style sheet, brings no types. */
const specifiersIn = ({ statements }: ts.SourceFile): ts.Expression[] =>
  statements.flatMap((each) =>
    ts.isExportDeclaration(each) || (ts.isImportDeclaration(each) && each.importClause)
      ? (each.moduleSpecifier ?? [])
      : [],
  );

function importsMissing({ program, checker, source }: Compiled): boolean {
  const reached = new Set([source]);
  for (const file of reached)
    for (const specifier of specifiersIn(file)) {
      const imported = checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile();
      if (!imported) return true;
      if (!program.isSourceFileFromExternalLibrary(imported)) reached.add(imported);
    }
  return false;
}

/** Such as `process`, without Node's types. */
const usesMissing = ({ checker, source }: Compiled): boolean =>
  descendants(source)
    .filter(ts.isPropertyAccessExpression)
    .some(
      ({ expression }) =>
        ts.isIdentifier(expression) &&
        expression.text !== 'arguments' &&
        !checker.resolveName(expression.text, expression, ts.SymbolFlags.Value, false),
    );

export const hasGaps = (compiled: Compiled): boolean => importsMissing(compiled) || usesMissing(compiled);
