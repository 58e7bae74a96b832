import { posix } from 'node:path';
import { isTable } from '@debtmap/support';
import { append, remember } from '../../collections.js';
import { stringsIn, tableAt, textOf, type Data } from '../../evidence/data.js';
import type { Module } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { foldersUp, isBelow, joinPath } from '../../paths.js';
import { aliasIn, DEPENDENCY_FIELDS, rangesOf, workspaceRangesOf } from './dependencies.js';
import { Files } from './files.js';
import { fillIn, packageNameOf, subpathIn, subpathsOf, targetsIn } from './subpaths.js';
import { moduleSuffixesIn, TsConfigs } from './tsconfig.js';

export interface Package {
  folder: string;
  manifest: Data;
  isInvalid: boolean;
}

const MANIFESTS = ['deno.json', 'deno.jsonc', 'jsr.json', 'package.json'];
const MAIN_FIELDS = ['source', 'main', 'module', 'browser', 'types', 'typings', 'svelte', 'react-native', 'unpkg'];

/** A table in `browser` replaces single files, and names no entry point. */
const mainFilesOf = (manifest: Data): string[] =>
  MAIN_FIELDS.flatMap((field) => (isTable(manifest[field]) ? [] : stringsIn(manifest[field])));

/** The packages of the project, read from their manifests alone, with nothing installed or built. */
export class Packages {
  readonly files: Files;
  readonly configs: TsConfigs;
  readonly byFolder = new Map<string, Package>();
  /** Those that another package imports by name. */
  readonly imported = new Set<Package>();
  private readonly byName = new Map<string, Package[]>();
  private readonly dependencies = new Map<string, Set<string>>();
  private readonly nearest = new Map<string, Package[]>();
  private readonly meant = new Map<string, Package[]>();

  constructor(private readonly program: Program) {
    this.files = new Files(program.modules, moduleSuffixesIn(program));
    for (const evidence of MANIFESTS.flatMap((name) => program.manifestsNamed(name))) {
      const folder = program.folderOf(evidence);
      // One that only sets `type` or `main` for a subfolder is not a project.
      const isStub =
        evidence.content &&
        ![...DEPENDENCY_FIELDS, 'name', 'private', 'scripts', 'workspaces'].some((field) => evidence.content?.[field]);
      if (!isStub || folder.length <= program.root.length)
        this.byFolder.set(folder, { folder, manifest: evidence.content ?? {}, isInvalid: !evidence.content });
    }
    for (const found of this.byFolder.values()) append(this.byName, textOf(found.manifest.name) ?? '', found);
    this.configs = new TsConfigs(program, (specifier, folder) => this.configPaths(specifier, folder));
  }

  /** Where `extends` looks for a config that a package offers. */
  private configPaths(specifier: string, from: string): string[] {
    const subpath = subpathIn(specifier);
    return this.named(packageNameOf(specifier), from).flatMap(({ folder, manifest }) =>
      [
        ...targetsIn(subpathsOf(manifest), subpath),
        ...(subpath === '.' ? stringsIn(manifest.tsconfig) : []),
        subpath,
      ].map((target) => joinPath(folder, target)),
    );
  }

  /** The packages that hold a folder, innermost first. */
  around(folder: string): Package[] {
    return foldersUp(folder).flatMap((candidate) => this.byFolder.get(candidate) ?? []);
  }

  /** The packages that a name means in a folder: those of that name, and those that a dependency gives that name. */
  named(name: string, folder: string): Package[] {
    return remember(this.meant, `${this.projectOf(folder)?.folder ?? ''}\0${name}`, () => {
      const workspace = this.program.nearestManifest(folder, 'pnpm-workspace.yaml');
      const top = workspace ? this.program.folderOf(workspace) : this.program.root;
      const aliased = [
        ...this.around(folder).flatMap((owner) =>
          rangesOf(owner.manifest, name).flatMap((range) => this.linkedBy(range, owner.folder)),
        ),
        ...workspaceRangesOf(workspace?.content, name).flatMap((range) => this.linkedBy(range, top)),
      ];
      return [...new Set([...aliased, ...(this.byName.get(name) ?? [])])];
    });
  }

  private linkedBy(range: string, from: string): Package[] {
    const { name, path } = aliasIn(range);
    if (path === undefined) return name ? (this.byName.get(name) ?? []) : [];
    // Yarn's `workspace:` starts from the top of the workspace.
    const starts = range.startsWith('workspace:') ? foldersUp(from) : [from];
    const [found] = starts.flatMap((start) => this.byFolder.get(joinPath(start, path)) ?? []);
    if (found) return [found];
    // A link needs no manifest at its end.
    const folder = joinPath(from, path);
    const holdsSource = [...this.program.modules.keys()].some((file) => isBelow(folder, file));
    return holdsSource ? [{ folder, manifest: this.manifestIn(folder) ?? {}, isInvalid: false }] : [];
  }

  manifestIn(folder: string): Data | null | undefined {
    return this.program.manifests.get(`${folder}/package.json`)?.content;
  }

  /** What importing a folder gives, by a `package.json` in it. */
  mainOf(folder: string): Module[] {
    const found = this.byFolder.get(folder);
    if (found) return this.open(found, '.');
    const project = this.projectOf(folder)?.folder ?? folder;
    return mainFilesOf(this.manifestIn(folder) ?? {}).flatMap((target) =>
      this.sourceOf(project, posix.relative(project, joinPath(folder, target))),
    );
  }

  dependenciesAround(folder: string): Set<string> {
    return remember(this.dependencies, this.around(folder)[0]?.folder ?? '', () => {
      const tables = this.around(folder).flatMap(({ manifest }) =>
        DEPENDENCY_FIELDS.map((field) => tableAt(manifest, field)),
      );
      return new Set(tables.flatMap((table) => Object.keys(table)));
    });
  }

  sourceOf(folder: string, target: string): Module[] {
    const configs = this.configs.around(folder);
    const inside = (path: string | undefined): string[] => (path && isBelow(folder, path) ? [path] : []);
    return this.files.sourceOf(folder, target, {
      outputs: configs.flatMap(({ outDir, declarationDir }) => [...inside(outDir), ...inside(declarationDir)]),
      sources: configs.flatMap(({ rootDir }) => inside(rootDir)),
    });
  }

  /** What importing the package, or a subpath such as `./a`, gives. Tools that do not read `exports` take `main` and its like. */
  open({ folder, manifest }: Package, subpath: string): Module[] {
    const sourcesOf = (targets: string[]): Module[] => [
      ...new Set(targets.flatMap((target) => this.sourceOf(folder, target))),
    ];
    const exported = targetsIn(subpathsOf(manifest), subpath);
    const found = sourcesOf(subpath === '.' ? [...exported, ...mainFilesOf(manifest)] : exported);
    if (found.length > 0) return found;
    if (subpath === '.') return sourcesOf(['index']);
    const inner = joinPath(folder, subpath);
    return [...new Set([...(inner === folder ? [] : this.mainOf(inner)), ...sourcesOf([subpath])])];
  }

  /** All that other projects are meant to import. */
  entriesOf(found: Package): Module[] {
    const published = { ...found, manifest: { ...found.manifest, ...tableAt(found.manifest, 'publishConfig') } };
    const entries = [found, published].flatMap((each) => [...this.open(each, '.'), ...this.subpathEntries(each)]);
    return [...new Set(entries)];
  }

  private subpathEntries(found: Package): Module[] {
    const subpaths = Object.entries(subpathsOf(found.manifest));
    const closed = new Set(
      subpaths.flatMap(([key, target]) => (target === null ? this.sourceOf(found.folder, joinPath('dist', key)) : [])),
    );
    return subpaths.flatMap(([key, target]) => {
      const modules = [...new Set(stringsIn(target))].flatMap((path) => this.sourceOf(found.folder, fillIn(path, '*')));
      if (key.includes('*')) return modules.filter((module) => !closed.has(module));
      // A bundler may name its output freely, and then the subpath is the better clue.
      if (modules.length === 0) return target === null ? [] : this.open(found, key);
      // A file at the subpath itself serves the tools that do not read `exports`.
      return key === '.' ? modules : [...modules, ...this.files.at(joinPath(found.folder, key))];
    });
  }

  /** The subpaths that a package's manifest offers, but that lead to no source. */
  lostEntriesOf(found: Package): string[] {
    if (found.isInvalid) return ['.'];
    const isCode = (target: unknown): boolean =>
      stringsIn(target).some((path) => /\.[cm]?js$/.test(path) && !path.includes('*'));
    const subpaths = Object.entries({ '.': found.manifest.main, ...subpathsOf(found.manifest) });
    return subpaths.filter(([key, target]) => isCode(target) && this.open(found, key).length === 0).map(([key]) => key);
  }

  /** The folder of the package that holds a folder, or else the root. */
  folderOf(folder: string): string {
    return this.projectOf(folder)?.folder ?? this.program.root;
  }

  projectOf(folder: string): Package | undefined {
    return remember(this.nearest, folder, () => this.around(folder).slice(0, 1))[0];
  }
}
