import { posix } from 'node:path';
import { Op } from '../../encoding.js';
import { isNamespace, isNode, isTestCode, type Node, type SymbolNode } from '../../graph/node.js';
import type { Doubt, Ecosystem } from '../../link/ecosystem.js';
import type { Program } from '../../link/program.js';
import { append, remember } from '../../support.js';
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
  const exports = new Map<Node, Set<Node>>();
  const exportsOf = (holder: Node): Set<Node> =>
    remember(
      exports,
      holder,
      () =>
        new Set([...resolver.exportedNames(holder)].flatMap((name) => resolver.exported(holder, name).filter(isNode))),
    );
  const offered = new Map<Package, Set<Node>>();
  const offeredBy = (found: Package): Set<Node> =>
    remember(offered, found, () => new Set(packages.entriesOf(found).flatMap(({ node }) => [...exportsOf(node)])));
  const configNames = new Map<string, string[]>();
  for (const evidence of program.evidence)
    append(configNames, program.folderOf(evidence), posix.basename(evidence.path));
  const hasPages = program.evidence.some(({ kind }) => kind === 'page' || kind === 'template');
  const lostEntries = new Map<Package, string[]>();

  const isImportable = (symbol: SymbolNode): boolean => {
    const { holder, kind, facts, module } = symbol;
    if (kind === 'method') return facts.visibility !== 'private';
    return (
      !holder ||
      (isNamespace(holder) && (exportsOf(holder).has(symbol) || (isClassicScript(module) && !isTestCode(symbol))))
    );
  };

  const assess = (symbol: SymbolNode): Doubt[] => {
    if (!isImportable(symbol)) return [];
    const { module, kind } = symbol;
    const found = packages.projectOf(module.folder);
    const lost = found ? remember(lostEntries, found, () => packages.lostEntriesOf(found)) : [];
    const published = found && isPublished(found) ? found : null;
    const doubts: (Doubt | false | null | undefined)[] = [
      kind === 'method' && {
        confidence: 0.7,
        reason: 'It is not private, so it could be called by a computed name or by a library',
      },
      kind === 'method' &&
        published &&
        !isTestCode(symbol) && { confidence: 0.45, reason: 'Users of the package may get an instance and call it' },
      kind !== 'module' &&
        hasPages &&
        module.path.endsWith('.js') &&
        !isTestCode(symbol) &&
        isClassicScript(module) && {
          confidence: 0.6,
          reason: 'It is global, so a page that is not seen could call it',
        },
      published &&
        !published.manifest.exports && {
          confidence: 0.7,
          reason: 'The package has no "exports", so its users can import any file',
        },
      (lost.includes('.') || (kind === 'module' && lost.length > 0)) && {
        confidence: 0.45,
        reason: 'An entry point in package.json could not be traced to its source',
      },
      found &&
        isInternal(packages, found) &&
        offeredBy(found).has(symbol) && {
          confidence: 0.7,
          reason: 'Its package offers it, but no package of the workspace takes it',
        },
      ROUTE_FILE.test(module.facts.path) &&
        kind === 'module' && { confidence: 0.6, reason: 'It is named like a route, so a router may load it' },
      kind === 'module' &&
        module.table.role === 'script' && {
          confidence: 0.6,
          reason: 'It does something when loaded, so it may be run directly',
        },
    ];
    return doubts.filter((doubt) => !!doubt);
  };

  return {
    resolver,

    projectOf: (folder) => packages.projectOf(folder)?.folder,
    // A platform's config file stands for a dependency on it.
    dependenciesOf: ({ folder }) => [
      ...packages.dependenciesAround(folder),
      ...(configNames.get(packages.projectOf(folder)?.folder ?? program.root) ?? []),
    ],
    holdsTests: (module) =>
      module.expressionsWhere((op, _, name) => op === Op.Name && TEST_CALLS.test(module.name(name))).length > 0,
    addRoots: (roots) => addJavaScriptRoots(program, packages, resolver, roots),
    isImportable,
    assess,
  };
}
