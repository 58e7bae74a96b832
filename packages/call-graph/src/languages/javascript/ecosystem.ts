import { posix } from 'node:path';
import { append, memoize } from '../../collections.js';
import { Op } from '../../encoding.js';
import { isNamespace, isTestCode, type Node, type SymbolNode } from '../../graph/node.js';
import { doubt, type Doubts, type Ecosystem } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { Packages, type Package } from './packages.js';
import { isClassicScript, JavaScriptResolver } from './resolver.js';
import { addJavaScriptRoots, isInternal } from './roots.js';

/** File-based routers write parameters as `[id]` or `$id`, and their own files as `+page`. */
const ROUTE_FILE = /(?:^|\/)(?:\[[^/]+\]|[+$]\w)/;

const TEST_CALLS = /^(?:describe|it|test|suite|bench|QUnit)$/;

const isPublished = ({ manifest }: Package): boolean =>
  manifest.private !== true &&
  !!manifest.name &&
  !!(manifest.exports ?? manifest.main ?? manifest.module ?? manifest.types);

export function javaScriptEcosystem(program: Program): Ecosystem {
  const packages = new Packages(program);
  const resolver = new JavaScriptResolver(program, packages);
  const exportsOf = memoize(
    (holder: Node) => new Set([...resolver.exportedNames(holder)].flatMap((name) => resolver.exported(holder, name))),
  );
  const offeredBy = memoize(
    (found: Package) => new Set(packages.entriesOf(found).flatMap(({ node }) => [...exportsOf(node)])),
  );
  const configNames = new Map<string, string[]>();
  for (const evidence of program.evidence)
    append(configNames, program.folderOf(evidence), posix.basename(evidence.path));
  const hasPages = program.evidence.some(({ kind }) => kind === 'page' || kind === 'template');
  const lostEntriesOf = memoize((found: Package) => packages.lostEntriesOf(found));

  const isImportable = (symbol: SymbolNode): boolean => {
    const { holder, kind, facts, module } = symbol;
    if (kind === 'method') return facts.visibility !== 'private';
    return (
      !holder ||
      (isNamespace(holder) && (exportsOf(holder).has(symbol) || (isClassicScript(module) && !isTestCode(symbol))))
    );
  };

  const assess = (symbol: SymbolNode): Doubts => {
    if (!isImportable(symbol)) return [];
    const { module, kind } = symbol;
    const found = packages.projectOf(module.folder);
    const lost = found ? lostEntriesOf(found) : [];
    const published = found && isPublished(found) ? found : null;
    return [
      kind === 'method' && doubt(0.7, 'It is not private, so it could be called by a computed name or by a library'),
      kind === 'method' &&
        published &&
        !isTestCode(symbol) &&
        doubt(0.45, 'Users of the package may get an instance and call it'),
      kind !== 'module' &&
        hasPages &&
        module.path.endsWith('.js') &&
        !isTestCode(symbol) &&
        isClassicScript(module) &&
        doubt(0.6, 'It is global, so a page that is not seen could call it'),
      published &&
        !published.manifest.exports &&
        doubt(0.7, 'The package has no "exports", so its users can import any file'),
      (lost.includes('.') || (kind === 'module' && lost.length > 0)) &&
        doubt(0.45, 'An entry point in package.json could not be traced to its source'),
      found &&
        isInternal(packages, found) &&
        offeredBy(found).has(symbol) &&
        doubt(0.7, 'Its package offers it, but no package of the workspace takes it'),
      ROUTE_FILE.test(module.facts.path) &&
        kind === 'module' &&
        doubt(0.6, 'It is named like a route, so a router may load it'),
      kind === 'module' &&
        module.table.role === 'script' &&
        doubt(0.6, 'It does something when loaded, so it may be run directly'),
    ];
  };

  return {
    resolver,

    projectOf: (folder) => packages.projectOf(folder)?.folder,
    // A platform's config file stands for a dependency on it.
    dependenciesOf: ({ folder }) => [
      ...packages.dependenciesAround(folder),
      ...(configNames.get(packages.folderOf(folder)) ?? []),
    ],
    holdsTests: (module) =>
      module.expressionsWhere((op, _, name) => op === Op.Name && TEST_CALLS.test(module.name(name))).length > 0,
    addRoots: (roots) => addJavaScriptRoots(program, packages, resolver, roots),
    isImportable,
    assess,
  };
}
