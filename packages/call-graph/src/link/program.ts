import { posix } from 'node:path';
import type { CodeContext, Evidence, LinkedFile, Resolution } from '@debtmap/model/internal';
import { Bind, BINDING_CELLS, Use, VISIBILITIES } from '../encoding.js';
import type { Conventions } from '../graph/conventions.js';
import { Module, Node, type Binding, type SymbolNode } from '../graph/node.js';
import { append, foldersUp, joinPath, remember } from '../support.js';
import type { Ecosystem } from './ecosystem.js';
import { Evaluator } from './evaluator.js';
import { Hubs } from './hubs.js';
import { Members } from './members.js';
import { Names } from './names.js';
import { UnresolvedImports } from './unresolved.js';

/** An import whose target is decided at run time. */
export interface DynamicSite {
  from: SymbolNode;
  line: number;
  pattern: string;
  /** Null when it could be any module. */
  modules: Module[] | null;
  /** The modules are only a guess, and it could load others. */
  isOpen: boolean;
}

/** The files of one family of languages, and all that is known of how they refer to each other. */
export class Program {
  readonly modules = new Map<string, Module>();
  readonly names: Names = new Names(this);
  readonly members: Members = new Members(this);
  readonly hubs: Hubs = new Hubs(this);
  readonly evaluator: Evaluator = new Evaluator(this);
  readonly ecosystem: Ecosystem;
  readonly dynamicSites: DynamicSite[] = [];
  /** Members that are assigned from outside their class, so that their values are not known. */
  readonly assignedMembers = new Set<string>();
  /** The strings in the code that could be names. */
  readonly texts = new Set<string>();
  /** The specifiers of all imports. */
  readonly specifiers = new Set<string>();
  readonly unresolvedImports = new UnresolvedImports(this);
  readonly manifests: Map<string, Evidence>;
  private readonly nearestManifests = new Map<string, Evidence | null>();

  constructor(
    readonly conventions: Conventions,
    /** The analyzed folder: absolute, with `/`. */
    readonly root: string,
    files: LinkedFile[],
    readonly evidence: Evidence[],
    /** Shared by all families, so that ids are unique. */
    private readonly nodes: Node[],
    createEcosystem: (program: Program) => Ecosystem,
  ) {
    this.manifests = new Map(
      evidence.filter(({ kind }) => kind === 'manifest').map((manifest) => [this.absolute(manifest.path), manifest]),
    );
    for (const file of files) this.addModule(file);
    this.ecosystem = createEcosystem(this);
  }

  absolute(path: string): string {
    return joinPath(this.root, path);
  }

  folderOf({ path }: Evidence): string {
    return posix.dirname(this.absolute(path));
  }

  /** The manifest of this name in the folder, or else in the nearest one above it. */
  nearestManifest(folder: string, name: string): Evidence | null {
    return remember(this.nearestManifests, `${folder}\0${name}`, () => {
      const home = foldersUp(folder).find((candidate) => this.manifests.has(joinPath(candidate, name)));
      return (home && this.manifests.get(joinPath(home, name))) || null;
    });
  }

  /** The folder of the nearest manifest with one of these names. */
  nearestFolderWith(folder: string, ...names: string[]): string | undefined {
    const folders = names
      .flatMap((name) => this.nearestManifest(folder, name) ?? [])
      .map((manifest) => this.folderOf(manifest));
    return folders.sort((left, right) => right.length - left.length)[0];
  }

  /** `a.b.c`, from the top of its project, so that where the project lies makes no difference. */
  dottedNameOf({ folder, path }: Module): string {
    const project = this.ecosystem.projectOf(folder) ?? this.root;
    const top = this.ecosystem.isNamedByFolder?.(project) ? posix.dirname(project) : project;
    return posix
      .relative(top, path)
      .replace(/(?:\/(?:__init__|index|mod|lib))?\.\w+$/, '')
      .replaceAll('/', '.');
  }

  manifestsNamed(name: string): Evidence[] {
    return [...this.manifests.values()].filter(({ path }) => posix.basename(path) === name);
  }

  addPackage(name: string, context: CodeContext = 'production'): Node {
    return this.register(new Node(this.nodes.length, 'package', name, context));
  }

  addHub(name: string, resolution: Resolution): Node {
    const hub = this.register(new Node(this.nodes.length, 'hub', name, 'production'));
    hub.resolution = resolution;
    return hub;
  }

  private register(node: Node): Node {
    this.nodes.push(node);
    return node;
  }

  private addModule({ facts, symbols: table }: LinkedFile): void {
    const module = new Module(this.absolute(facts.path), facts, table, this.conventions);
    this.modules.set(module.path, module);
    for (const symbol of table.symbols) {
      const node = this.register(
        new Node(this.nodes.length, symbol.kind, symbol.name, symbol.context, module, symbol),
      ) as SymbolNode;
      if (symbol.kind !== 'module') {
        node.holder = module.symbol(symbol.parent);
        (node.holder.children ??= []).push(node);
        this.hubs.index(node);
      }
      module.nodes.push(node);
    }
    this.addBindings(module);
    for (const { operand } of module.usesOf(Use.Assign)) this.assignedMembers.add(module.name(operand));
  }

  private addBindings(module: Module): void {
    const cells = module.table.bindings;
    for (let cell = 0; cell < cells.length; cell += BINDING_CELLS) {
      const holder = module.symbol(cells[cell] ?? 0);
      const name = module.name(cells[cell + 1] ?? 0);
      const how = cells[cell + 3] as Bind;
      const binding: Binding = {
        module,
        value: cells[cell + 2] ?? 0,
        how,
        visibility: VISIBILITIES[cells[cell + 4] ?? 0] ?? 'private',
      };
      if (how === Bind.Glob || how === Bind.ExportedGlob) (holder.globs ??= []).push(binding);
      else
        append(
          how === Bind.Exported
            ? (holder.exports ??= new Map<string, Binding[]>())
            : (holder.bindings ??= new Map<string, Binding[]>()),
          name,
          binding,
        );
    }
  }
}
