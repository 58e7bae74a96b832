// Compares the compiler's errors in two texts of a file.
import ts from 'typescript';

/** A name or a module that is missing, as when the project's dependencies are not installed. It may be used again. */
const UNRESOLVED = new Set([2304, 2307, 2503, 2580, 2591, 2686, 2694, 2792, 2833]);

/** Its message may name types in another order, so an error is known by its code and by how its place starts. */
function keyOf({ code, file, start = 0, length = 0 }: ts.Diagnostic): string {
  return `${code} ${/^\W*\w*/.exec(file?.text.slice(start, start + length) ?? '')?.[0].replace(/\s/g, '') ?? ''}`;
}

export interface TypeFault {
  key: string;
  code: number;
  message: string;
}

export function errorsIn(program: ts.Program, source: ts.SourceFile): TypeFault[] {
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...((declaration ?? composite) ? program.getDeclarationDiagnostics(source) : []),
  ]
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map((error) => ({
      key: keyOf(error),
      code: error.code,
      message: typeof error.messageText === 'string' ? error.messageText : error.messageText.messageText,
    }));
}

export function firstNewError(before: TypeFault[], after: TypeFault[]): TypeFault | undefined {
  const left = new Map<string, number>();
  for (const { key, code } of before) left.set(key, UNRESOLVED.has(code) ? Infinity : (left.get(key) ?? 0) + 1);
  return after.find(({ key }) => {
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count <= 0;
  });
}
