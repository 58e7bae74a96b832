import { posix } from 'node:path';
import { stringsIn, tableAt, textOf, type Data } from '../../evidence/data.js';
import type { Module } from '../../graph/module.js';
import type { Program } from '../../link/program.js';
import { append, foldersUp, joinPath } from '../../support.js';

/** One target of a Cargo package. */
export interface Crate {
  root: Module;
  kind: 'lib' | 'bin' | 'build' | 'example' | 'test';
  /** The folder of its Cargo.toml. */
  project: string;
  isPublished: boolean;
}

const TARGETS: { kind: Crate['kind']; table: string; found: RegExp }[] = [
  { kind: 'lib', table: 'lib', found: /^src\/lib\.rs$/ },
  { kind: 'bin', table: 'bin', found: /^src\/(?:main|bin\/[^/]+|bin\/[^/]+\/main)\.rs$/ },
  { kind: 'build', table: 'build', found: /^build\.rs$/ },
  { kind: 'example', table: 'example', found: /^examples\/(?:[^/]+|[^/]+\/main)\.rs$/ },
  { kind: 'test', table: 'test', found: /^tests\/(?:[^/]+|[^/]+\/main)\.rs$/ },
  { kind: 'test', table: 'bench', found: /^benches\/(?:[^/]+|[^/]+\/main)\.rs$/ },
];

const crateName = (name: string): string => name.replaceAll('-', '_');

/** The crates of the project, read from its Cargo.toml files. */
export class Crates {
  readonly all: Crate[] = [];
  private readonly libraries = new Map<string, Crate[]>();
  /** By a package's folder, the other names that it gives its dependencies. */
  private readonly renames = new Map<string, Map<string, string>>();

  constructor(private readonly program: Program) {
    const members = new Map<string | undefined, Module[]>();
    for (const module of program.modules.values())
      append(members, program.nearestFolderWith(module.folder, 'Cargo.toml'), module);
    for (const manifest of program.manifestsNamed('Cargo.toml')) {
      const folder = program.folderOf(manifest);
      this.addPackage(folder, manifest.content ?? {}, members.get(folder) ?? []);
    }
    for (const root of members.get(undefined) ?? []) {
      const kind = ({ 'lib.rs': 'lib', 'main.rs': 'bin' } as const)[posix.basename(root.path)];
      if (kind) this.all.push({ root, kind, project: root.folder, isPublished: true });
    }
  }

  private workspaceOf(folder: string): Data {
    const tables = foldersUp(folder).map(
      (candidate) => this.program.manifests.get(joinPath(candidate, 'Cargo.toml'))?.content?.workspace,
    );
    return tableAt(tables.find(Boolean));
  }

  private addPackage(project: string, manifest: Data, members: Module[]): void {
    const details = tableAt(manifest, 'package');
    const workspace = this.workspaceOf(project);
    const publish = tableAt(details.publish).workspace ? tableAt(workspace, 'package').publish : details.publish;
    // Cargo publishes nothing that has no version. A manifest that could not be read says nothing.
    const isPublished =
      !manifest.package ||
      (publish !== false && !(Array.isArray(publish) && publish.length === 0) && !!details.version);
    for (const { kind, table, found } of TARGETS) {
      const paths =
        kind === 'build'
          ? stringsIn(details.build)
          : [manifest[table]].flat().flatMap((target) => textOf(tableAt(target).path) ?? []);
      const declared = paths.flatMap((path) => this.program.modules.get(joinPath(project, path)) ?? []);
      for (const root of new Set([
        ...declared,
        ...members.filter(({ path }) => found.test(posix.relative(project, path))),
      ])) {
        const crate = { root, kind, project, isPublished };
        this.all.push(crate);
        const names = kind === 'lib' ? stringsIn([tableAt(manifest, 'lib').name, details.name]) : [];
        for (const name of new Set(names.map(crateName))) append(this.libraries, name, crate);
      }
    }
    const tables = [workspace, manifest, ...Object.values(tableAt(manifest, 'target'))].flatMap((owner) =>
      ['dependencies', 'dev-dependencies', 'build-dependencies'].map((key) => tableAt(owner, key)),
    );
    const renamed = tables
      .flatMap((table) => Object.entries(table))
      .flatMap(([name, dependency]) =>
        stringsIn(tableAt(dependency).package).map((real) => [crateName(name), crateName(real)] as const),
      );
    this.renames.set(project, new Map(renamed));
  }

  /** The libraries of the project that a package knows by this name. */
  named(name: string, project: string | undefined): Crate[] {
    return this.libraries.get(this.renames.get(project ?? '')?.get(name) ?? name) ?? [];
  }
}
