import { posix } from 'node:path';
import type { Evidence } from '@debtmap/model/internal';
import { stringsIn, tableAt } from '../../evidence/data.js';
import { isNode, isTestCode, type Module, type Node } from '../../graph/node.js';
import type { Program } from '../../link/program.js';
import { joinPath } from '../../paths.js';
import { isAmongTests, mayUseCodeOf } from '../../reach/evidence.js';
import type { Roots } from '../../reach/roots.js';
import type { Package, Packages } from './packages.js';
import type { JavaScriptResolver } from './resolver.js';

const CONVENTIONAL_ENTRIES = ['index', 'main', 'cli', 'src/index', 'src/main', 'src/cli'];

/** Another package of the workspace imports it, and nobody else can: so what they do not import is not used. */
export const isInternal = (packages: Packages, found: Package): boolean =>
  found.manifest.private === true && packages.imported.has(found);

const isAmbient = ({ path, node, facts }: Module): boolean =>
  /\.d\.(?:\w+\.)?[cm]?ts$/.test(path) ||
  (facts.language === 'typescript' &&
    !node.exports &&
    !node.globs &&
    facts.functions.length === 0 &&
    !!node.children?.length &&
    /ts$/.test(path));

function addPackageRoots({ hubs }: Program, packages: Packages, found: Package, roots: Roots): void {
  const { folder, manifest } = found;
  for (const module of packages.entriesOf(found)) {
    roots.addEntry(module.node, 'an entry point of its package', module);
    if (!isInternal(packages, found)) roots.addSurface(hubs.apiOf(module.node), module);
  }
  const words = stringsIn(manifest.scripts).flatMap((script) => script.split(/[\s"'=;&|]+/));
  const commands = [
    ...stringsIn(manifest.bin),
    ...words.filter((word) => /^[\p{L}\p{M}\w./-]+$/u.test(word) && word !== '.'),
  ];
  for (const command of new Set(commands)) {
    const modules = /[./]/.test(command)
      ? packages.sourceOf(folder, command)
      : packages.files.at(joinPath(folder, command));
    for (const module of modules) roots.addEntry(module.node, 'run by bin or scripts in package.json', module);
  }
}

/** A page uses those exports of its imports that it spells out, and may call any global function. */
function addPageRoots(program: Program, resolver: JavaScriptResolver, page: Evidence, roots: Roots): void {
  const folder = program.folderOf(page);
  const reason = `named in ${page.path}`;
  const isTest = isAmongTests(page);
  const add = (node: Node): void => (isTest ? roots.addTest(node, reason) : roots.add(node, reason));
  const words = new Set([...page.words, 'default']);
  for (const specifier of page.references) {
    for (const module of resolver.modulesForPage(specifier, folder)) {
      if (isTest) roots.addTest(module.node, reason);
      else roots.addEntry(module.node, reason, module);
      for (const name of resolver.exportedNames(module.node)) {
        for (const node of words.has(name) || words.has('*') ? resolver.exported(module.node, name).filter(isNode) : [])
          add(node.kind === 'module' ? program.hubs.exportsOf(node) : node);
      }
    }
  }
  for (const word of page.words) for (const hub of resolver.globalsNamed(word).filter(isNode)) add(hub);
}

export function addJavaScriptRoots(
  program: Program,
  packages: Packages,
  resolver: JavaScriptResolver,
  roots: Roots,
): void {
  for (const found of packages.byFolder.values()) addPackageRoots(program, packages, found, roots);
  for (const { content } of program.manifests.values()) {
    const { jsxFactory, jsxFragmentFactory } = tableAt(content, 'compilerOptions');
    for (const name of stringsIn([jsxFactory, jsxFragmentFactory])) {
      for (const hub of program.hubs.anyNamed(name.replace(/.*\./, '')).filter(isNode)) roots.add(hub, 'called by JSX');
    }
  }
  for (const evidence of program.evidence)
    if (evidence.words.length > 0 && mayUseCodeOf(evidence, program.conventions))
      addPageRoots(program, resolver, evidence, roots);
  for (const folder of new Set([program.root, ...packages.byFolder.keys()])) {
    const found = packages.byFolder.get(folder);
    for (const module of CONVENTIONAL_ENTRIES.flatMap((entry) => packages.files.at(joinPath(folder, entry)))) {
      roots.addEntry(module.node, 'an entry point by its name', module);
      if (!found || !isInternal(packages, found)) roots.addSurface(program.hubs.apiOf(module.node), module);
    }
  }
  const imported = new Set(
    program.files.flatMap(({ node }) =>
      node.edges.flatMap(({ to, kind }) => (kind === 'loads' || kind === 'types' ? to : [])),
    ),
  );
  for (const module of program.files) {
    const path = posix.relative(packages.folderOf(module.folder), module.path);
    if (isAmbient(module)) roots.keep(module.node, 'declarations that need no import');
    else if (isTestCode(module.node) && !imported.has(module.node))
      roots.add(program.hubs.apiOf(module.node), 'a test', module.node);
    else if (module.table.role === 'main') roots.addEntry(module.node, 'a program', module);
    else if (module.table.role === 'script' && /^(?:src\/)?(?:server|app)\.\w+$/.test(path))
      roots.addEntry(module.node, 'an entry point by its name', module);
    else if (module.table.role === 'script' && !/^(?:src|lib|app)\/(?!(?:.*\/)?(?:scripts?|bin)\/)/.test(path))
      roots.add(module.node, 'a script');
  }
}
