import { posix } from 'node:path';
import { notesOn } from '../../collect/notes.js';
import { isCallable, isNode, isSymbol, isTestCode, type SymbolNode } from '../../graph/node.js';
import { typeOf } from '../../graph/relatives.js';
import { doubt, type Doubts, type Ecosystem } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { wildcard } from '../../paths.js';
import type { Roots } from '../../reach/roots.js';
import { docTestDoubts } from '../doc-tests.js';
import { Crates, type Crate } from './crates.js';
import { ModuleTree } from './module-tree.js';
import { RustResolver } from './resolver.js';
import { addUnresolvedImports } from './unresolved.js';

/** These only implement a trait. */
const PLAIN_DERIVES =
  /^(?:Debug|Clone|Copy|(?:Partial)?(?:Eq|Ord)|Hash|Default|(?:Des|S)erialize|Error|Display|From|Into|Deref(?:Mut)?|Parser|Args|Subcommand|ValueEnum|JsonSchema|[a-z]\w*)$/;

/** One under a `cfg_attr` says only that some other configuration uses it. */
const isAllowedDead = ({ facts }: SymbolNode): boolean =>
  facts.decorators.some(
    ({ name, arguments: words }) =>
      /^(?:allow|expect)$/.test(name) && words?.some((word) => word === 'dead_code' || word === 'unused'),
  );

export function rustEcosystem(program: Program): Ecosystem {
  const crates = new Crates(program);
  const tree = new ModuleTree(program, crates.all);
  const resolver = new RustResolver(program, crates, tree);

  /** An unpublished library that nothing here uses can only be for a project elsewhere. */
  const isForOthers = (crate: Crate): boolean =>
    crate.kind === 'lib' && (crate.isPublished || !resolver.used.has(crate));

  const addRoots = (roots: Roots): void => {
    addUnresolvedImports(program, crates, tree);
    for (const crate of crates.all) {
      const { root } = crate;
      const main = resolver.exported(root.node, 'main').filter(isNode).filter(isCallable);
      for (const node of [root.node, ...(crate.kind === 'lib' ? [] : main)])
        roots.addEntry(node, `a ${crate.kind} target`, root);
      if (isForOthers(crate)) roots.addSurface(program.hubs.apiOf(root.node), root);
    }
    for (const module of program.files) {
      // `#[allow(dead_code)]` says that it is kept on purpose.
      for (const symbol of module.nodes.filter(isAllowedDead)) roots.keep(symbol, 'marked #[allow(dead_code)]');
      if (tree.crates.has(module)) continue;
      const main = module.node.children?.filter(isSymbol).find(({ name }) => name === 'main');
      const project = program.nearestFolderWith(module.folder, 'Cargo.toml');
      if (main) roots.addEntry(main, 'a program', module);
      // If it is built at all, it is by means that are not understood, so nothing can be said of its parts.
      for (const symbol of module.nodes.slice(1)) module.node.hold(symbol);
      if (isTestCode(module.node) || (project && !posix.relative(project, module.path).startsWith('src/')))
        roots.keep(module.node, 'in no crate, so it is built some other way');
    }
  };

  const isImportable = ({ facts }: SymbolNode): boolean => facts.visibility === 'public';

  const docTests = docTestDoubts(program, isImportable);
  const incomplete = new Map([...tree.missing.keys()].map(({ module, name }) => [module, name]));
  const pasted = program.files.flatMap(({ table }) => notesOn(table, 'pasted name')).map(wildcard);

  const assess = (symbol: SymbolNode): Doubts => {
    const homes = tree.crates.get(symbol.module);
    const isOnPublicType = symbol.kind === 'method' && typeOf(symbol)?.facts?.visibility !== 'private';
    const isOpen = isImportable(symbol) || symbol.holder?.kind === 'interface';
    const derives = symbol.facts.decorators.flatMap(({ name, arguments: words }) =>
      name === 'derive' ? (words ?? []) : [],
    );
    return [
      isImportable(symbol) && docTests(symbol),
      incomplete.has(symbol.module) &&
        doubt(0.7, `The file of \`mod ${incomplete.get(symbol.module) ?? ''}\` is not analyzed, and may use it`),
      pasted.some((matches) => matches(symbol.name)) && doubt(0.7, 'A macro may paste its name together'),
      derives.some((name) => !PLAIN_DERIVES.test(name)) &&
        doubt(0.45, 'A derive may make other items from it, which are used'),
      isOpen &&
        isOnPublicType &&
        !!homes?.some(isForOthers) &&
        doubt(0.45, 'Users of the crate may get a value of its type and call it'),
      isOpen &&
        symbol.kind !== 'module' &&
        !!homes?.some(isForOthers) &&
        doubt(0.7, 'It is `pub` in a library, where a macro could offer it to others'),
    ];
  };

  return {
    resolver,

    projectOf: (folder) => program.nearestFolderWith(folder, 'Cargo.toml'),
    isNamedByFolder: () => true,
    holdsTests: ({ nodes }, inner) =>
      !inner.includes('/') || nodes.some(({ facts }) => facts.decorators.some(({ name }) => /test$|bench$/.test(name))),
    addRoots,
    isImportable,
    assess,
  };
}
