// What build backends, plugin hosts and pytest load because a manifest tells them to.
import { posix } from 'node:path';
import type { Node } from '../../graph/node.js';
import { nodesOrTypesIn } from '../../graph/value.js';
import type { Program } from '../../link/program.js';
import { joinPath, wildcard } from '../../paths.js';
import type { Roots } from '../../reach/roots.js';
import { loadedModulesIn, pytestOption, type Manifests } from './manifests.js';
import type { Packages } from './packages.js';

/** A backend may be an object of the module, and then its methods are the hooks. */
function hooksOf({ ecosystem, hubs }: Program, module: Node, member: string | undefined): Node[] {
  const value = member ? ecosystem.resolver.exported(module, member.split('.')[0] ?? '') : module.asValue;
  return nodesOrTypesIn(value).map((node) => hubs.apiOf(node));
}

function addLoadedModules(program: Program, packages: Packages, project: string, names: string[], roots: Roots): void {
  const modulesNamed = (name: string): Node[] =>
    name.endsWith('.py')
      ? [program.modules.get(joinPath(project, name))?.node ?? []].flat()
      : packages.find(name.split('.'), project);
  for (const [name = '', member] of names.map((written) => written.split(':'))) {
    for (const node of modulesNamed(name))
      for (const used of [node, ...hooksOf(program, node, member)])
        roots.add(used, 'loaded by a tool that a manifest sets up', node);
  }
}

/** `python_files`, `python_classes` and `python_functions` give tests other names than the usual ones. */
function addRenamedTests(packages: Packages, project: string, manifests: Manifests, roots: Roots): void {
  const [files = [], classes = [], functions = []] = ['files', 'classes', 'functions'].map((kind) =>
    pytestOption(manifests, `python_${kind}`),
  );
  if (files.length + classes.length + functions.length === 0) return;
  const matcherOf = (patterns: string[]): ((name: string) => boolean) => {
    const tests = patterns.map((pattern) => wildcard(pattern.includes('*') ? pattern : `${pattern}*`));
    return (name) => tests.some((matches) => matches(name));
  };
  const isTestFile = matcherOf([...files.map((pattern) => posix.basename(pattern)), 'test_*.py', '*_test.py']);
  const [isSuite, isTest] = [matcherOf([...classes, 'Test']), matcherOf([...functions, 'test'])];
  const testsIn = ({ children }: Node): Node[] =>
    (children ?? [])
      .filter(({ kind, name }) => (kind === 'class' ? isSuite : isTest)(name))
      .flatMap((child) => (child.kind === 'class' ? [child, ...testsIn(child)] : child));
  const testFiles = packages.modulesIn(project).filter(({ path }) => isTestFile(posix.basename(path)));
  for (const test of testFiles.flatMap(({ node }) => testsIn(node))) roots.addTest(test, 'used by pytest');
}

export function addToolRoots(program: Program, packages: Packages, roots: Roots): void {
  for (const [project, manifests] of packages.layout.manifests) {
    addLoadedModules(program, packages, project, loadedModulesIn(manifests), roots);
    addRenamedTests(packages, project, manifests, roots);
  }
}
