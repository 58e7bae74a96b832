import type { Module } from '../graph/node.js';
import type { Program } from '../link/program.js';
import { isFixture } from '../reach/evidence.js';
import type { Liveness } from '../reach/liveness.js';

export interface ListedImport {
  file: string;
  line: number;
  specifier: string;
  /** Where its file should be, if that is known: absolute, with or without an extension. */
  path?: string;
}

/** The unresolved imports that are worth a warning, each once for a file. */
export function listUnresolvedImports(programs: Program[], { testInput }: Liveness): ListedImport[] {
  const listed = new Map<string, ListedImport>();
  for (const program of programs) {
    // Samples, declarations and generated code may import anything.
    const isExempt = (module: Module): boolean =>
      /^(?:generated|example)$/.test(module.facts.context) ||
      !!program.conventions.declarationFiles?.test(module.path) ||
      isFixture(module.facts.path) ||
      !!testInput.doubtOn(program, module);
    for (const { from, line, specifier, path, isExpected, chosen } of program.unresolvedImports.all) {
      const file = from.module.facts.path;
      const key = `${file}\0${specifier}`;
      if (!isExpected && !chosen && !listed.has(key) && !isExempt(from.module))
        listed.set(key, { file, line, specifier, path });
    }
  }
  return [...listed.values()];
}
