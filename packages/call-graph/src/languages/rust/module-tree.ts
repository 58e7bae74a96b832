import { posix } from 'node:path';
import type { Module } from '../../graph/module.js';
import { isSymbol, type Node, type SymbolNode } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { append, joinPath, stemOf } from '../../support.js';
import type { Crate } from './crates.js';

/** `#[path = "a.rs"]`, also inside a `cfg_attr`. */
function pathsOf({ facts }: SymbolNode): string[] {
  return facts.decorators.flatMap(({ name, arguments: words }) => {
    if (name === 'path') return words ?? [];
    return name === 'cfg_attr' && words ? words.filter((_, index) => words[index - 1] === 'path') : [];
  });
}

/** Follows `mod` declarations from each crate's root. One file may be part of several crates. */
export class ModuleTree {
  readonly crates = new Map<Module, Crate[]>();
  /** For a file, the `mod` declarations that bring it in. */
  readonly declarations = new Map<Node, SymbolNode[]>();

  constructor(
    private readonly program: Program,
    crates: Crate[],
  ) {
    for (const crate of crates) this.visit(crate.root, crate.root.folder, crate);
    for (const module of program.modules.values()) {
      if (this.crates.has(module)) continue;
      // A macro may declare it, and then at least its name is written somewhere.
      program.hubs.index(
        module.node,
        stemOf(module.path) === 'mod' ? posix.basename(module.folder) : stemOf(module.path),
      );
      this.visit(module, ModuleTree.childFolderOf(module), null);
    }
    for (const module of this.crates.keys())
      if (this.isOnlyForTests(module.node, new Set())) ModuleTree.markAsTests(module);
  }

  private static childFolderOf({ path, folder }: Module): string {
    return path.endsWith('/mod.rs') ? folder : joinPath(folder, stemOf(path));
  }

  private static markAsTests({ nodes }: Module): void {
    for (const node of nodes) if (node.context === 'production') node.context = 'test';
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
    if (crate && this.crates.get(module)?.includes(crate)) return;
    if (crate) append(this.crates, module, crate);
    this.visitChildren(module.node, folder, crate);
  }

  private visitChildren(parent: SymbolNode, folder: string, crate: Crate | null): void {
    for (const child of (parent.children ?? []).filter(isSymbol)) {
      if (child.kind !== 'namespace') this.visitChildren(child, folder, crate);
      else if (child.facts.isExternal)
        this.bringIn(child, parent.kind === 'module' ? parent.module.folder : folder, folder, crate);
      else this.visitChildren(child, joinPath(folder, pathsOf(child)[0] ?? child.name), crate);
    }
  }

  private bringIn(declaration: SymbolNode, base: string, folder: string, crate: Crate | null): void {
    const explicit = pathsOf(declaration).map((path) => joinPath(base, path));
    const usual = joinPath(folder, declaration.name.replace(/^r#/, ''));
    const isReplaced = declaration.facts.decorators.some(({ name }) => name === 'path');
    for (const path of isReplaced ? explicit : [...explicit, `${usual}.rs`, `${usual}/mod.rs`]) {
      const body = this.program.modules.get(path);
      if (!body) continue;
      if (!declaration.bodies?.includes(body.node)) {
        (declaration.bodies ??= []).push(body.node);
        append(this.declarations, body.node, declaration);
      }
      if (crate) this.visit(body, explicit.includes(path) ? body.folder : ModuleTree.childFolderOf(body), crate);
    }
  }
}
