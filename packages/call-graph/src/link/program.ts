import { posix } from 'node:path';
import type { Evidence, LinkedFile, Resolution, SymbolFacts } from '@debtmap/model/internal';
import { append, remember } from '../collections.js';
import { Bind, BINDING_CELLS, Use, VISIBILITIES } from '../encoding.js';
import type { Conventions } from '../graph/conventions.js';
import { Module, Node, type Binding, type SymbolNode } from '../graph/node.js';
import { foldersUp, joinPath, modulePathOf } from '../paths.js';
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
  isGuess?: boolean;
}

/** Every linked file, by its path in the report. */
export type FileIndex = Map<string, { program: Program; module: Module }>;

/** The files of one family of languages, and all that is known of how they refer to each other. */
export class Program {
  /** By their absolute paths. */
  readonly modules = new Map<string, Module>();
  /** The same, in the order of their paths. */
  readonly files: Module[];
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
    linked: LinkedFile[],
    readonly evidence: Evidence[],
    /** Shared by all families, so that ids are unique. */
    private readonly nodes: Node[],
    createEcosystem: (program: Program) => Ecosystem,
  ) {
    this.manifests = new Map(
      evidence.filter(({ kind }) => kind === 'manifest').map((manifest) => [this.absolute(manifest.path), manifest]),
    );
    for (const file of linked) this.addModule(file);
    this.files = [...this.modules.values()];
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

  /** The folder of that manifest. */
  nearestFolderWith(folder: string, name: string): string | undefined {
    const manifest = this.nearestManifest(folder, name);
    return manifest ? this.folderOf(manifest) : undefined;
  }

  /** `a.b.c`, from the top of its project, so that where the project lies makes no difference. */
  dottedNameOf({ folder, path }: Module): string {
    const project = this.ecosystem.projectOf(folder) ?? this.root;
    const top = this.ecosystem.isNamedByFolder?.(project) ? posix.dirname(project) : project;
    return modulePathOf(posix.relative(top, path)).replaceAll('/', '.');
  }

  manifestsNamed(name: string): Evidence[] {
    return [...this.manifests.values()].filter(({ path }) => posix.basename(path) === name);
  }

  addPackage(name: string): Node {
    return this.addNode('package', name);
  }

  addHub(name: string, resolution: Resolution): Node {
    return Object.assign(this.addNode('hub', name), { resolution });
  }

  private addNode(kind: Node['kind'], name: string, module?: Module, facts?: SymbolFacts): Node {
    const node = new Node(this.nodes.length, kind, name, facts?.context ?? 'production', module, facts);
    this.nodes.push(node);
    return node;
  }

  private addModule({ facts, symbols: table }: LinkedFile): void {
    const module = new Module(this.absolute(facts.path), facts, table, this.conventions);
    this.modules.set(module.path, module);
    for (const symbol of table.symbols) {
      const node = this.addNode(symbol.kind, symbol.name, module, symbol) as SymbolNode;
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
      const visibility = VISIBILITIES[cells[cell + 4] ?? 0] ?? 'private';
      const binding: Binding = { module, value: cells[cell + 2] ?? 0, how, visibility };
      if (how === Bind.Glob || how === Bind.ExportedGlob) (holder.globs ??= []).push(binding);
      else
        append(
          (holder[how === Bind.Exported ? 'exports' : 'bindings'] ??= new Map<string, Binding[]>()),
          name,
          binding,
        );
    }
  }
}
