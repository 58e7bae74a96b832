// Rust's imports have no specifier, so the `mod` and `use` declarations that lead nowhere are gathered here.
import { posix } from 'node:path';
import { append } from '../../collections.js';
import { Op, Use } from '../../encoding.js';
import type { Module, Node } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { crateName, type Crates } from './crates.js';
import type { ModuleTree } from './module-tree.js';

/** The first name of a `use` path. */
function startOf(module: Module, id: number): { id: number; name: string } | null {
  const { op, a: owner, b: name } = module.expression(id);
  if (op === Op.Path) return startOf(module, owner);
  return op === Op.PathStart ? { id, name: module.name(name) } : null;
}

/** A `use` that starts with no known name, and with that of the folder of a library. */
function addUndeclaredCrates(program: Program, module: Module, byFolder: Map<string, Node[]>): void {
  for (const { from, operand, line } of module.usesOf(Use.Load)) {
    const start = startOf(module, operand);
    const likely = start && byFolder.get(start.name);
    if (likely && program.evaluator.evaluate(module, start.id).some(({ kind }) => kind === 'unknown'))
      program.unresolvedImports.add({ from, line, specifier: start.name, names: null, likely });
  }
}

export function addUnresolvedImports(program: Program, crates: Crates, tree: ModuleTree): void {
  const { unresolvedImports } = program;
  const filesInNoCrate = (name: string): Node[] =>
    unresolvedImports.filesCalled(name).flatMap((module) => (tree.crates.has(module) ? [] : module.node));
  for (const [from, path] of tree.missing) {
    const { name, facts } = from;
    unresolvedImports.add({
      from,
      line: facts.line,
      specifier: `mod ${name}`,
      names: null,
      likely: filesInNoCrate(name),
      path,
      // A packaged crate often leaves its tests out.
      isExpected: from.context === 'test',
    });
  }
  const byFolder = new Map<string, Node[]>();
  for (const { kind, project, root } of crates.all)
    if (kind === 'lib') append(byFolder, crateName(posix.basename(project.replace(/\/src$/, ''))), root.node);
  for (const module of tree.crates.keys()) addUndeclaredCrates(program, module, byFolder);
}
