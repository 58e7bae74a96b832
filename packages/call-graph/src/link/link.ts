import type { Evidence, LinkedFile } from '@debtmap/model/internal';
import { familyOf, type Family, type Node } from '../graph/node.js';
import { goEcosystem } from '../languages/go/ecosystem.js';
import { javaScriptEcosystem } from '../languages/javascript/ecosystem.js';
import { pythonEcosystem } from '../languages/python/ecosystem.js';
import { rustEcosystem } from '../languages/rust/ecosystem.js';
import { append } from '../support.js';
import type { Ecosystem } from './ecosystem.js';
import { Program } from './program.js';
import { attachToOwner, linkBases, linkStructure } from './structure.js';
import { linkUses, noteImports } from './uses.js';

const ECOSYSTEMS: Record<Family, (program: Program) => Ecosystem> = {
  rust: rustEcosystem,
  python: pythonEcosystem,
  javascript: javaScriptEcosystem,
  go: goEcosystem,
};

function linkProgram(program: Program): void {
  const modules = [...program.modules.values()];
  // Each step needs the one before it to be done for every file.
  for (const step of [attachToOwner, linkBases, linkStructure]) {
    for (const { nodes } of modules) for (const symbol of nodes) step(program, symbol);
  }
  for (const module of modules) {
    linkUses(program, module);
    noteImports(program, module);
    program.unresolvedImports.addFrom(module);
  }
}

/** Resolves the names of all files, one family of languages at a time. New nodes are added to `nodes`. */
export function link(root: string, files: LinkedFile[], evidence: Evidence[], nodes: Node[]): Program[] {
  const families = new Map<Family, LinkedFile[]>();
  for (const file of files) append(families, familyOf(file.facts.language), file);
  return [...families].map(([family, members]) => {
    const program = new Program(family, root, members, evidence, nodes, ECOSYSTEMS[family]);
    linkProgram(program);
    return program;
  });
}
