// Where the project's manifests and code say that its packages are.
import { posix } from 'node:path';
import { notesOn } from '../../collect/notes.js';
import { append } from '../../collections.js';
import type { Module } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { foldersUp, isBelow, joinPath } from '../../paths.js';
import { manifestsOf, placementsIn, shippedNamesIn, toolPathsIn, type Manifests } from './manifests.js';

/** A folder, or a file without its `.py`, that is installed under a dotted name. */
export interface Mount {
  name: string[];
  path: string;
  project: string;
}

const DECLARES_LAYOUT = /\/(?:pyproject\.toml|setup\.(?:cfg|py)|\.?pytest\.(?:ini|toml)|tox\.ini|hatch\.toml)$/;

export const isAtOrBelow = (folder: string, path: string): boolean => path === folder || isBelow(folder, path);

export class Layout {
  /** By the folder that holds them. */
  readonly manifests = new Map<string, Manifests>();
  /** By the first part of their names. */
  readonly mounts = new Map<string, Mount[]>();
  /** By a folder, those that are on the import path of all code below it. */
  readonly importPaths = new Map<string, string[]>();
  /** These change `sys.path`, so what they import may be anywhere. */
  readonly pathChangers = new Set<Module>();
  private readonly mountsByPath = new Map<string, Mount>();

  constructor(
    program: Program,
    private readonly hasFolder: (folder: string) => boolean,
  ) {
    const paths = [...program.manifests.keys(), ...program.modules.keys()].filter((path) => DECLARES_LAYOUT.test(path));
    for (const project of new Set(paths.map((path) => posix.dirname(path))))
      this.addProject(project, manifestsOf(program, project));
    for (const module of program.files) this.addPathChanges(module, program.root);
  }

  private addProject(project: string, manifests: Manifests): void {
    this.manifests.set(project, manifests);
    const placements = placementsIn(manifests);
    const roots = placements.flatMap(([name, path]) => (name ? [] : path));
    for (const path of [...roots, ...toolPathsIn(manifests)])
      append(this.importPaths, project, joinPath(project, path));
    const listed = shippedNamesIn(manifests).flatMap((name) =>
      (roots.length > 0 ? roots : ['.']).map((root) => [name, joinPath(root || '.', ...name.split('.'))] as const),
    );
    for (const [name, written] of [...listed, ...placements]) {
      const path = joinPath(project, written.replace(/\.py$/, ''));
      const mount = { name: name.split('.').filter(Boolean), path, project };
      // The top of a project holds much that is not shipped.
      if (name || path !== project) this.mountsByPath.set(path, mount);
      if (mount.name[0]) append(this.mounts, mount.name[0], mount);
    }
  }

  private addPathChanges(module: Module, root: string): void {
    for (const written of notesOn(module.table, 'import path')) {
      this.pathChangers.add(module);
      // Only the strings in the expression are known, and not how far up it starts.
      const tail = written.split(/[/\\]/).filter((part) => !/^\.*$/.test(part));
      const above = foldersUp(module.folder);
      const folder = tail.length > 0 && above.map((start) => joinPath(start, ...tail)).find(this.hasFolder);
      const project = above.find((candidate) => this.manifests.has(candidate)) ?? root;
      if (folder) append(this.importPaths, module.node.context === 'production' ? project : module.folder, folder);
    }
  }

  /** The dotted name under which a manifest ships a folder or a file. */
  installedNameOf(written: string): string[] | undefined {
    const path = written.replace(/(?:\/__init__)?\.py$/, '');
    const [mount] = foldersUp(path).flatMap((candidate) => this.mountsByPath.get(candidate) ?? []);
    return mount && [...mount.name, ...path.slice(mount.path.length).split('/').filter(Boolean)];
  }
}
