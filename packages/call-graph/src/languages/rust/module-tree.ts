import { posix } from 'node:path';
import { append } from '../../collections.js';
import { isSymbol, type Module, type Node, type SymbolNode } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { joinPath, stemOf } from '../../paths.js';
import type { Crate } from './crates.js';

/** `#[path = "a.rs"]`, also inside a `cfg_attr`. */
function pathsOf({ facts }: SymbolNode): string[] {
  const paths = facts.decorators.flatMap(({ name, arguments: words }) => {
    if (name === 'path') return words ?? [];
    return name === 'cfg_attr' && words ? words.filter((_, index) => words[index - 1] === 'path') : [];
  });
  return paths.map((path) => path.replace(/\\+/g, '/'));
}

const isMoved = ({ facts }: SymbolNode): boolean => facts.decorators.some(({ name }) => name === 'path');

const childFolderOf = ({ path, folder }: Module): string =>
  path.endsWith('/mod.rs') ? folder : joinPath(folder, stemOf(path));

function markAsTests({ nodes }: Module): void {
  for (const node of nodes) if (node.context === 'production') node.context = 'test';
}

/** Follows `mod` declarations from each crate's root. One file may be part of several crates. */
export class ModuleTree {
  readonly crates = new Map<Module, Crate[]>();
  /** For a file, the `mod` declarations that bring it in. */
  readonly declarations = new Map<Node, SymbolNode[]>();
  /** The `mod` declarations of crates whose files are not there, and where each should be. */
  readonly missing = new Map<SymbolNode, string>();
  private readonly visits = new Set<string>();

  constructor(
    private readonly program: Program,
    crates: Crate[],
  ) {
    for (const crate of crates) this.visit(crate.root, crate.root.folder, crate);
    for (const module of program.files) {
      if (this.crates.has(module)) continue;
      // A macro may declare it, and then at least its name is written somewhere.
      const stem = stemOf(module.path);
      program.hubs.index(module.node, stem === 'mod' ? posix.basename(module.folder) : stem);
      for (const folder of [childFolderOf(module), module.folder]) this.visit(module, folder, null);
    }
    for (const declaration of this.missing.keys()) if (declaration.bodies) this.missing.delete(declaration);
    for (const module of this.crates.keys()) if (this.isOnlyForTests(module.node, new Set())) markAsTests(module);
  }

  /** `#[cfg(test)] mod x;` makes tests of the file and of all below it. */
  private isOnlyForTests(file: Node, seen: Set<Node>): boolean {
    const declarations = seen.has(file) ? [] : (this.declarations.get(file) ?? []);
    seen.add(file);
    return (
      declarations.length > 0 &&
      declarations.every(({ context, module }) => context === 'test' || this.isOnlyForTests(module.node, seen))
    );
  }

  private visit(module: Module, folder: string, crate: Crate | null): void {
    const key = [module.path, folder, crate?.root.path, crate?.project, crate?.kind].join('\0');
    if (this.visits.has(key)) return;
    this.visits.add(key);
    if (crate && !this.crates.get(module)?.includes(crate)) append(this.crates, module, crate);
    this.visitChildren(module.node, module.folder, folder, crate);
  }

  /** A `#[path]` starts from `base`, and a module without one lies in `folder`. Inside an inline module the two are the same. */
  private visitChildren(parent: SymbolNode, base: string, folder: string, crate: Crate | null): void {
    for (const child of (parent.children ?? []).filter(isSymbol)) {
      if (child.kind !== 'namespace') this.visitChildren(child, base, folder, crate);
      else if (child.facts.isExternal) this.bringIn(child, base, folder, crate);
      else {
        const explicit = pathsOf(child).map((path) => joinPath(base, path));
        const inner = isMoved(child) ? explicit : [...explicit, joinPath(folder, child.name)];
        for (const start of inner) this.visitChildren(child, start, start, crate);
      }
    }
  }

  private bringIn(declaration: SymbolNode, base: string, folder: string, crate: Crate | null): void {
    const explicit = pathsOf(declaration).map((path) => joinPath(base, path));
    const usual = joinPath(folder, declaration.name.replace(/^r#/, ''));
    if (crate && !declaration.bodies) this.missing.set(declaration, explicit[0] ?? usual);
    for (const path of isMoved(declaration) ? explicit : [...explicit, `${usual}.rs`, `${usual}/mod.rs`]) {
      const body = this.program.modules.get(path);
      if (!body) continue;
      if (!declaration.bodies?.includes(body.node)) {
        (declaration.bodies ??= []).push(body.node);
        append(this.declarations, body.node, declaration);
      }
      if (crate) this.visit(body, explicit.includes(path) ? body.folder : childFolderOf(body), crate);
    }
  }
}
