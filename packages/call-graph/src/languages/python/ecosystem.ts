import { isNamespace, type Module, type SymbolNode } from '../../graph/node.js';
import { withBases, withSubtypes } from '../../graph/relatives.js';
import { doubt, type Doubts, type Ecosystem } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import type { Roots } from '../../reach/roots.js';
import { docTestDoubts } from '../doc-tests.js';
import { PUBLIC_HOOK_LIBRARIES } from './frameworks.js';
import { isMarkedPublic, PackageKinds } from './package-kinds.js';
import { isPackageFile, Packages } from './packages.js';
import { declaredNamesOf, PythonResolver } from './resolver.js';
import { addToolRoots } from './tool-roots.js';
import { UnresolvedPythonImports } from './unresolved.js';

const ENTRY_FILE = /\/(?:main|app|wsgi|asgi)\.py$/;

function addModuleRoots(program: Program, packages: Packages, kinds: PackageKinds, module: Module, roots: Roots): void {
  const { node, table, path } = module;
  const isInPackage = !!packages.topPackageOf(module.folder);
  if (table.role === 'main' || path.endsWith('/__main__.py')) roots.addEntry(node, 'a program', module);
  else if (table.role === 'script' && !isInPackage) roots.addEntry(node, 'a script', module);
  else if (ENTRY_FILE.test(path)) roots.addEntry(node, 'an entry point by its name', module);
  const packageKind = kinds.of(module);
  const isOffered =
    packageKind === 'library' || (packageKind === 'marked' && isPackageFile(module) && !!declaredNamesOf(node));
  if (isOffered && kinds.isPublicModule(module)) roots.addSurface(program.hubs.apiOf(node), module);
  for (const symbol of module.nodes) {
    if (symbol.facts.decorators.some(({ name }) => isMarkedPublic(name)))
      roots.addEntry(program.hubs.apiOf(symbol), 'marked @public_api', module);
  }
}

const isImportable = ({ facts, holder, kind }: SymbolNode): boolean =>
  kind === 'module' || (facts.visibility === 'public' && (kind === 'method' || (!!holder && isNamespace(holder))));

function doubtsOnMethod(method: SymbolNode, isLibrary: boolean): Doubts {
  const isPublic = method.facts.visibility === 'public';
  const relatives = [...(method.holder ? withSubtypes(method.holder) : [])].flatMap((type) => [...withBases(type)]);
  const unseen = method.name.startsWith('__') ? [] : relatives.flatMap(({ unseenBases }) => unseenBases ?? []);
  return [
    isPublic ? doubt(0.7, 'It is public, so it could be called by a computed name or by a library') : doubt(0.85),
    isPublic && isLibrary && doubt(0.45, 'Users of the library may get an instance and call it'),
    ...unseen.map(({ name, origin }) =>
      doubt(
        PUBLIC_HOOK_LIBRARIES.test(origin) ? 0.6 : 0.4,
        `It may override a method of ${name || 'a base'}, which is not seen`,
      ),
    ),
  ];
}

function assess(kinds: PackageKinds, addOns: Set<Module>, symbol: SymbolNode): Doubts {
  const { module, kind, importedBy } = symbol;
  const packageKind = kinds.of(module);
  const isOpen = isImportable(symbol) && packageKind !== 'application' && kinds.isPublicModule(module);
  const hasUnseenBase = kind === 'class' && [...withBases(symbol)].some(({ unseenBases }) => unseenBases);
  return [
    ...(kind === 'method'
      ? doubtsOnMethod(symbol, packageKind === 'library' && module.node.context === 'production')
      : []),
    isImportable(symbol) && doubt(0.85),
    isOpen && doubt(0.6, 'It is public in a package that can be installed, so other projects may import it'),
    isImportable(symbol) &&
      addOns.has(module) &&
      doubt(0.45, 'Its file is named by its path and runs nothing, so what loads it may call it by name'),
    /(?:^|\/)docs?(?:_src)?\//.test(module.facts.path) &&
      packageKind === 'application' &&
      doubt(0.7, 'It is among the docs, whose pages may quote it'),
    hasUnseenBase &&
      doubt(
        ['__tablename__', '__table__', 'Meta'].some((name) => symbol.bindings?.has(name)) ? 0.45 : 0.6,
        'A base that is not seen may find its subclasses by itself',
      ),
    !!importedBy && isPackageFile(importedBy) && doubt(0.7, `${importedBy.facts.path} offers it to others`),
    kind === 'module' &&
      module.table.role === 'script' &&
      doubt(0.6, 'It does something when loaded, so it may be run directly'),
  ];
}

/** The files that are named by their path, run nothing, and are not imported: some host loads them for what they define. */
function addOnsAmong(named: Set<Module>, { modules }: Program, packages: Packages): Set<Module> {
  const addOns = new Set(
    [...named].filter(
      ({ table, folder, path }) => table.role === 'library' && !packages.topPackageOf(folder) && !ENTRY_FILE.test(path),
    ),
  );
  for (const { nodes } of addOns.size > 0 ? modules.values() : [])
    for (const { to, kind, resolution } of nodes.flatMap(({ edges }) => edges))
      if (kind === 'loads' && resolution !== 'string' && to.module) addOns.delete(to.module);
  return addOns;
}

export function pythonEcosystem(program: Program): Ecosystem {
  const packages = new Packages(program);
  const kinds = new PackageKinds(program, packages);
  for (const symbol of program.files.flatMap(({ nodes }) => nodes)) {
    // From outside its class, `__x` is reached as `_Class__x`.
    if (symbol.kind === 'method' && /^__.*[^_]$/.test(symbol.name))
      program.hubs.index(symbol, `_${symbol.holder?.name.replace(/^_+/, '') ?? ''}${symbol.name}`);
  }
  const unresolved = new UnresolvedPythonImports(program, packages);
  const resolver = new PythonResolver(program, packages, unresolved);
  const docTests = docTestDoubts(program, isImportable);
  let addOns: Set<Module> | undefined;
  return {
    resolver,

    projectOf: (folder) => kinds.projectOf(folder),
    isNamedByFolder: (project) => program.modules.has(`${project}/__init__.py`),
    holdsTests: ({ nodes }) =>
      nodes.some(
        ({ name, facts }) => /^test_/.test(name) || facts.bases.some((base) => base.name.endsWith('TestCase')),
      ),
    addRoots: (roots) => {
      for (const module of program.files) addModuleRoots(program, packages, kinds, module, roots);
      addToolRoots(program, packages, roots);
      for (const module of program.files) unresolved.addMissingSubmodules(module);
    },
    isImportable,
    assess: (symbol) => [
      ...assess(kinds, (addOns ??= addOnsAmong(resolver.namedByPath, program, packages)), symbol),
      docTests(symbol),
    ],
  };
}
