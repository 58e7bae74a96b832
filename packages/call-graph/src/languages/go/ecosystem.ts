import { posix } from 'node:path';
import { notesOn } from '../../collect/notes.js';
import { append, closure } from '../../collections.js';
import { isNamespace, type Module, type Node, type SymbolNode } from '../../graph/node.js';
import { doubt, type Doubts, type Ecosystem } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { foldersUp, isBelow, joinPath, wildcard } from '../../paths.js';
import type { Roots } from '../../reach/roots.js';
import { GoPackages, isTestFile } from './packages.js';

/** If its programs use this share of a module's packages, it is there for them and not for other projects. */
const APPLICATION_SHARE = 0.75;

const isImportable = ({ facts, kind, holder }: SymbolNode): boolean =>
  kind === 'module' || (facts.visibility === 'public' && !!holder && isNamespace(holder));

class GoProjects {
  /** The packages that other modules can import, and whether they are meant to. */
  readonly open = new Map<Node, 'library' | 'application'>();

  constructor(
    private readonly program: Program,
    private readonly packages: GoPackages,
  ) {}

  private filesOf(found: Node): Module[] {
    return (this.packages.files.get(found) ?? []).filter((file) => !isTestFile(file) && file.table.role !== 'tool');
  }

  private classify(project: string, members: Node[]): void {
    const folderOf = (found: Node): string => this.filesOf(found)[0]?.folder ?? project;
    const isProduct = (found: Node): boolean => this.filesOf(found).some(({ node }) => node.context === 'production');
    const open = members.filter(
      (found) => found.name !== 'main' && !/(?:^|\/)internal(?:\/|$)/.test(posix.relative(project, folderOf(found))),
    );
    const mains = members.filter((found) => found.name === 'main' && isProduct(found));
    const importsOf = (found: Node): Node[] =>
      this.filesOf(found).flatMap(({ node }) => node.edges.flatMap(({ to, kind }) => (kind === 'loads' ? to : [])));
    const used = closure(mains, importsOf);
    const products = open.filter(isProduct);
    const isApplication =
      mains.length > 0 &&
      !products.some((found) => folderOf(found) === project) &&
      (mains.some((found) => folderOf(found) === project) ||
        products.filter((found) => used.has(found)).length >= products.length * APPLICATION_SHARE);
    for (const found of open) this.open.set(found, isApplication ? 'application' : 'library');
  }

  addRoots(roots: Roots): void {
    const projects = new Map<string, Node[]>();
    for (const found of this.packages.files.keys()) {
      const [file] = this.filesOf(found);
      if (file) append(projects, this.program.nearestFolderWith(file.folder, 'go.mod') ?? this.program.root, found);
    }
    for (const [project, members] of projects) this.classify(project, members);
    for (const [found, files] of this.packages.files) {
      const [first] = this.filesOf(found);
      const main = files
        .flatMap(({ node }) => node.children ?? [])
        .filter(({ name, kind }) => name === 'main' && kind === 'function');
      for (const symbol of found.name === 'main' ? main : [])
        if (symbol.module) roots.addEntry(symbol, 'a program', symbol.module);
      for (const { node, table } of files) if (table.role === 'tool') roots.keep(node, 'built on request');
      // With no `main`, it is a plugin or a Magefile, whose exported names are looked up.
      const isLookedUp = found.name === 'main' && main.length === 0;
      if (first && isLookedUp) roots.add(this.program.hubs.apiOf(found), 'exported by a plugin', first.node);
      else if (first && this.open.get(found) === 'library') roots.addSurface(this.program.hubs.apiOf(found), first);
    }
  }
}

/** Source that a `//go:embed` takes in is data. A pattern that matches a folder takes all that is below it. */
function keepEmbedded({ modules }: Program, roots: Roots): void {
  for (const { table, folder } of modules.values()) {
    for (const pattern of notesOn(table, 'embedded')) {
      const matches = wildcard(joinPath(folder, pattern));
      for (const { path, node } of modules.values())
        if (isBelow(folder, path) && foldersUp(path).some(matches)) roots.keep(node, 'embedded with //go:embed');
    }
  }
}

export function goEcosystem(program: Program): Ecosystem {
  const packages = new GoPackages(program);
  const projects = new GoProjects(program, packages);
  const assemblyFolders = new Set(
    program.evidence.filter(({ path }) => /\.s$/i.test(path)).map((evidence) => program.folderOf(evidence)),
  );

  const lookingUpMethods = new Set(
    program.files
      .filter((module) => !isTestFile(module) && notesOn(module.table, 'method by name').length > 0)
      .map(({ folder }) => program.nearestFolderWith(folder, 'go.mod')),
  );

  const assess = (symbol: SymbolNode): Doubts => {
    const { module, kind } = symbol;
    const use = module.node.holder && !isTestFile(module) ? projects.open.get(module.node.holder) : undefined;
    const isExportedMethod = kind === 'method' && isImportable(symbol);
    return [
      isExportedMethod &&
        doubt(0.6, 'It is exported, so it may satisfy an interface that is not seen, or be called from a template'),
      isExportedMethod &&
        use === 'library' &&
        doubt(0.45, 'Users of the library may get a value of its type and call it'),
      isExportedMethod &&
        lookingUpMethods.has(program.nearestFolderWith(module.folder, 'go.mod')) &&
        doubt(0.45, 'It is exported, and its module calls methods by a computed name'),
      isImportable(symbol) && !!use && doubt(0.7, 'Its package is not internal, so other modules may import it'),
      module.node.holder?.name === 'main' &&
        isImportable(symbol) &&
        program.texts.has(symbol.name) &&
        doubt(0.45, 'A string spells its name, so its package may be a plugin in which it is looked up'),
      assemblyFolders.has(module.folder) &&
        doubt(
          program.texts.has(symbol.name) ? 0.45 : 0.7,
          'Its package has assembly, so the toolchain may call it by a name that is put together',
        ),
    ];
  };

  return {
    resolver: packages,

    projectOf: (folder) => program.nearestFolderWith(folder, 'go.mod'),
    addRoots: (roots) => {
      projects.addRoots(roots);
      keepEmbedded(program, roots);
    },
    isImportable,
    assess,
  };
}
