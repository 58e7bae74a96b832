import { posix } from 'node:path';
import { groupBy } from '@debtmap/support';
import { append } from '../../collections.js';
import { stringsIn, tableAt, textOf, type Data } from '../../evidence/data.js';
import type { Module } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { foldersUp, joinPath } from '../../paths.js';

/** One target of a Cargo package. */
export interface Crate {
  root: Module;
  kind: 'lib' | 'bin' | 'build' | 'example' | 'test';
  /** The folder of its Cargo.toml. */
  project: string;
  isPublished: boolean;
  /** In the 2015 edition, a `use` starts at the crate's root. */
  usesFromRoot: boolean;
}

const TARGETS: { kind: Crate['kind']; table: string; found: RegExp }[] = [
  { kind: 'lib', table: 'lib', found: /^src\/lib\.rs$/ },
  { kind: 'bin', table: 'bin', found: /^src\/(?:main|bin\/[^/]+|bin\/[^/]+\/main)\.rs$/ },
  { kind: 'build', table: 'build', found: /^build\.rs$/ },
  { kind: 'example', table: 'example', found: /^examples\/(?:[^/]+|[^/]+\/main)\.rs$/ },
  { kind: 'test', table: 'test', found: /^tests\/(?:[^/]+|[^/]+\/main)\.rs$/ },
  { kind: 'test', table: 'bench', found: /^benches\/(?:[^/]+|[^/]+\/main)\.rs$/ },
];

const DEPENDENCY_TABLES = /^(?:(?:dev|build)[-_])?dependencies$/;

/** One entry of a table of dependencies: the package that it names, and its folder if it gives a path. */
interface Dependency {
  name: string;
  folder: string | undefined;
}

export const crateName = (name: string): string => name.replaceAll('-', '_');

/** The crates of the project, read from its Cargo.toml files. */
export class Crates {
  readonly all: Crate[] = [];
  private readonly libraries = new Map<string, Crate[]>();
  private readonly librariesByFolder = new Map<string, Crate[]>();
  /** By a package's folder, and then by the names that its code uses for them. */
  private readonly dependencies = new Map<string, Map<string, Dependency[]>>();

  constructor(private readonly program: Program) {
    const members = groupBy(program.files, ({ folder }) => program.nearestFolderWith(folder, 'Cargo.toml'));
    for (const manifest of program.manifestsNamed('Cargo.toml')) {
      const folder = program.folderOf(manifest);
      this.addPackage(folder, manifest.content ?? {}, members.get(folder) ?? []);
    }
    for (const root of members.get(undefined) ?? []) {
      const kind = ({ 'lib.rs': 'lib', 'main.rs': 'bin' } as const)[posix.basename(root.path)];
      if (kind) this.all.push({ root, kind, project: root.folder, isPublished: true, usesFromRoot: true });
    }
  }

  private workspaceOf(project: string, details: Data): { folder: string; workspace: Data } {
    const tableIn = (folder: string): unknown =>
      this.program.manifests.get(joinPath(folder, 'Cargo.toml'))?.content?.workspace;
    const named = stringsIn(details.workspace).map((path) => joinPath(project, path));
    const folder = [...named, ...foldersUp(project)].find(tableIn) ?? project;
    return { folder, workspace: tableAt(tableIn(folder)) };
  }

  private addPackage(project: string, manifest: Data, members: Module[]): void {
    const details = tableAt(manifest, 'package');
    const { workspace } = this.workspaceOf(project, details);
    const publish = tableAt(details.publish).workspace ? tableAt(workspace, 'package').publish : details.publish;
    // Cargo publishes nothing that has no version. A manifest that could not be read says nothing.
    const isPublished =
      !manifest.package ||
      (publish !== false && !(Array.isArray(publish) && publish.length === 0) && !!details.version);
    const edition = tableAt(details.edition).workspace ? tableAt(workspace, 'package').edition : details.edition;
    const usesFromRoot = (edition ?? '2015') === '2015';
    for (const { kind, table, found } of TARGETS) {
      const paths =
        kind === 'build'
          ? stringsIn(details.build)
          : [manifest[table]].flat().flatMap((target) => textOf(tableAt(target).path) ?? []);
      const declared = paths.flatMap(
        (path) => this.program.modules.get(joinPath(project, path.replaceAll('\\', '/'))) ?? [],
      );
      const conventional = members.filter(({ path }) => found.test(posix.relative(project, path)));
      for (const root of new Set([...declared, ...conventional])) {
        const crate = { root, kind, project, isPublished, usesFromRoot };
        this.all.push(crate);
        if (kind === 'lib') append(this.librariesByFolder, project, crate);
        const names = kind === 'lib' ? stringsIn([tableAt(manifest, 'lib').name, details.name]) : [];
        for (const name of new Set(names.map(crateName))) append(this.libraries, name, crate);
      }
    }
    this.dependencies.set(project, this.dependenciesIn(project, manifest));
  }

  private dependenciesIn(project: string, manifest: Data): Map<string, Dependency[]> {
    const { folder, workspace } = this.workspaceOf(project, tableAt(manifest, 'package'));
    const entries = [manifest, ...Object.values(tableAt(manifest, 'target'))]
      .flatMap((owner) => Object.entries(tableAt(owner)))
      .flatMap(([key, table]) => (DEPENDENCY_TABLES.test(key) ? Object.entries(tableAt(table)) : []));
    const found = new Map<string, Dependency[]>();
    for (const [key, own] of entries) {
      const isInherited = !!tableAt(own).workspace;
      const entry = isInherited ? tableAt(workspace, 'dependencies', key) : tableAt(own);
      const path = textOf(entry.path);
      append(found, crateName(key), {
        name: crateName(textOf(entry.package) ?? key),
        folder: path && joinPath(isInherited ? folder : project, path),
      });
    }
    return found;
  }

  /** The libraries of the project that a package knows by this name. One with no path may still be patched to be ours. */
  named(name: string, project: string): Crate[] {
    const dependencies = this.dependencies.get(project)?.get(name) ?? [{ name, folder: undefined }];
    return dependencies.flatMap(
      (dependency) => this.librariesByFolder.get(dependency.folder ?? '') ?? this.libraries.get(dependency.name) ?? [],
    );
  }

  declares(name: string, project: string): boolean {
    return !!this.dependencies.get(project)?.has(name);
  }
}
