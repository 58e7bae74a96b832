import type { Evidence, LinkedFile } from '@debtmap/model/internal';
import { groupBy } from '@debtmap/support';
import type { Node } from '../graph/node.js';
import { SUPPORT } from '../languages/index.js';
import { Program } from './program.js';
import { attachToOwner, linkBases, linkStructure } from './structure.js';
import { linkUses, noteImports } from './uses.js';

function linkProgram(program: Program): void {
  // Each step needs the one before it to be done for every file.
  for (const step of [attachToOwner, linkBases, linkStructure]) {
    for (const { nodes } of program.files) for (const symbol of nodes) step(program, symbol);
  }
  for (const module of program.files) {
    linkUses(program, module);
    noteImports(program, module);
    program.unresolvedImports.addFrom(module);
  }
}

/** Resolves the names of all files, one family of languages at a time. New nodes are added to `nodes`. */
export function link(root: string, files: LinkedFile[], evidence: Evidence[], nodes: Node[]): Program[] {
  const families = groupBy(files, ({ facts }) => SUPPORT[facts.language]);
  return [...families].map(([{ conventions, createEcosystem }, members]) => {
    const program = new Program(conventions, root, members, evidence, nodes, createEcosystem);
    linkProgram(program);
    return program;
  });
}
