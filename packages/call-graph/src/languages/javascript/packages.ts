import { isData, stringsIn, tableAt, textOf, type Data } from '../../evidence/data.js';
import type { Module } from '../../graph/module.js';
import type { Program } from '../../link/program.js';
import { append, foldersUp, isBelow, joinPath, remember } from '../../support.js';
import { Files } from './files.js';
import { fillIn, matchKey, TsConfigs } from './tsconfig.js';

export interface Package {
  folder: string;
  manifest: Data;
  isInvalid: boolean;
}

const MAIN_FIELDS = ['source', 'main', 'module', 'browser', 'types', 'typings', 'svelte', 'react-native', 'unpkg'];
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** `exports` by subpath, whichever of its short forms is used. */
function subpathsOf({ exports }: Data): Data {
  if (exports === undefined || exports === null) return {};
  return isData(exports) && Object.keys(exports).some((key) => key.startsWith('.')) ? exports : { '.': exports };
}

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

  constructor(program: Program) {
    this.files = new Files(program.modules);
    this.configs = new TsConfigs(program, (name) => this.byName.get(name)?.[0]?.folder);
    for (const evidence of ['deno.json', 'deno.jsonc', 'jsr.json', 'package.json'].flatMap((name) =>
      program.manifestsNamed(name),
    )) {
      const folder = program.folderOf(evidence);
      // One that only sets `type` or `main` for a subfolder is not a project.
      const isStub =
        evidence.content &&
        ![...DEPENDENCY_FIELDS, 'name', 'private', 'scripts', 'workspaces'].some((field) => evidence.content?.[field]);
      if (!isStub || folder.length <= program.root.length)
        this.byFolder.set(folder, { folder, manifest: evidence.content ?? {}, isInvalid: !evidence.content });
    }
    for (const found of this.byFolder.values()) append(this.byName, textOf(found.manifest.name) ?? '', found);
  }

  /** The packages that hold a folder, innermost first. */
  around(folder: string): Package[] {
    return foldersUp(folder).flatMap((candidate) => this.byFolder.get(candidate) ?? []);
  }

  named(name: string): Package[] {
    return this.byName.get(name) ?? [];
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
      outputs: configs.flatMap(({ outDir }) => inside(outDir)),
      sources: configs.flatMap(({ rootDir }) => inside(rootDir)),
    });
  }

  /** Follows `exports` or `imports`, under all conditions at once. */
  follow({ folder }: Package, map: Data, name: string): Module[] {
    const match = matchKey(Object.keys(map), name);
    const targets = match ? stringsIn(map[match.key]).map((target) => fillIn(target, match.star)) : [];
    return [...new Set(targets.flatMap((target) => this.sourceOf(folder, target)))];
  }

  /** What importing the package, or a subpath such as `./a`, gives. */
  open(found: Package, subpath: string): Module[] {
    const { folder, manifest } = found;
    const exported = this.follow(found, subpathsOf(manifest), subpath);
    if (exported.length > 0) return exported;
    const targets = subpath === '.' ? MAIN_FIELDS.flatMap((field) => textOf(manifest[field]) ?? []) : [subpath];
    const named = [...new Set(targets.flatMap((target) => this.sourceOf(folder, target)))];
    return named.length > 0 || subpath !== '.' ? named : this.sourceOf(folder, 'index');
  }

  /** All that other projects are meant to import. */
  entriesOf(found: Package): Module[] {
    const published = { ...found, manifest: { ...found.manifest, ...tableAt(found.manifest, 'publishConfig') } };
    return [
      ...new Set(
        [found, published].flatMap((variant) => [...this.open(variant, '.'), ...this.subpathEntries(variant)]),
      ),
    ];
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
      return modules.length > 0 || target === null ? modules : this.open(found, key);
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

  projectOf(folder: string): Package | undefined {
    return remember(this.nearest, folder, () => this.around(folder).slice(0, 1))[0];
  }
}
