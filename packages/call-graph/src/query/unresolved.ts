import type { Program } from '../link/program.js';
import { isFixture } from '../reach/evidence.js';

export interface ListedImport {
  file: string;
  line: number;
  specifier: string;
  /** Where its file should be, if that is known: absolute, with or without an extension. */
  path?: string;
}

/** The unresolved imports that are worth a warning, each once for a file. Samples and generated code may import anything. */
export function listUnresolvedImports(programs: Program[]): ListedImport[] {
  const listed = new Map<string, ListedImport>();
  for (const { from, line, specifier, path, isExpected } of programs.flatMap((each) => each.unresolvedImports.all)) {
    const { context, path: file } = from.module.facts;
    const key = `${file}\0${specifier}`;
    if (isExpected || context === 'generated' || context === 'example' || isFixture(file) || listed.has(key)) continue;
    listed.set(key, { file, line, specifier, path });
  }
  return [...listed.values()];
}
