import { posix } from 'node:path';
import type { DecoratorFacts } from '@debtmap/model/internal';
import { remember } from '../collections.js';
import type { Framework, Hook } from '../graph/conventions.js';
import { isNamespace, type Module, type SymbolNode } from '../graph/node.js';
import { withBases } from '../graph/relatives.js';
import type { Program } from '../link/program.js';
import type { Roots } from './roots.js';

function baseNamesOf(symbol: SymbolNode): string[] {
  const type = symbol.kind === 'method' ? (symbol.owner ?? symbol.holder) : symbol;
  return [...(type ? withBases(type) : [])].flatMap(({ facts }) => facts?.bases.map(({ name }) => name) ?? []);
}

const asWritten = ({ name, arguments: words }: DecoratorFacts): string =>
  words ? `${name}(${words.join(', ')})` : name;

function matches({ kind, name, decorator, base }: Hook, symbol: SymbolNode): boolean {
  if ((kind && symbol.kind !== kind) || (name && !name.test(symbol.name))) return false;
  if (decorator && !symbol.facts.decorators.some((given) => decorator.test(asWritten(given)))) return false;
  return !base || baseNamesOf(symbol).some((written) => base.test(written));
}

function applyHook(program: Program, roots: Roots, framework: Framework, hook: Hook, module: Module): void {
  const reason = `used by ${framework.name}`;
  const isWholeFile = !hook.kind && !hook.name && !hook.decorator && !hook.base;
  for (const symbol of isWholeFile ? [module.node] : module.nodes.filter((candidate) => matches(hook, candidate))) {
    const node = isWholeFile ? program.hubs.apiOf(symbol) : symbol;
    const holder = symbol.owner ?? symbol.holder;
    // What is written in a function, or is a method, cannot be found until that function runs or that class is used.
    if (holder && !isWholeFile && (hook.isDependent || !isNamespace(holder)))
      holder.link(node, 'holds', 'framework', symbol.facts.line);
    else if (program.conventions.frameworks?.includes(framework)) roots.addEntry(node, reason, module);
    else roots.add(node, reason, symbol);
  }
}

export function addFrameworkRoots(program: Program, roots: Roots): void {
  const known = [...(program.conventions.frameworks ?? []), ...program.conventions.tools];
  const { projectOf, dependenciesOf } = program.ecosystem;
  const specifiers = [...program.specifiers];
  const isNamedIn =
    (names: string[]) =>
    ({ enabledBy }: Framework): boolean =>
      !enabledBy || names.some((name) => enabledBy.test(name));
  const imported = new Set(known.filter(isNamedIn(specifiers)));
  const byProject = new Map<string, Framework[]>();
  for (const module of program.files) {
    const project = projectOf(module.folder) ?? posix.dirname(program.root);
    const frameworks = remember(byProject, project, () => {
      const isDeclared = isNamedIn([...(dependenciesOf?.(module) ?? [])]);
      // Where a manifest can tell, one package's framework says nothing about the others.
      const canTell = dependenciesOf && projectOf(module.folder);
      return known.filter((framework) => isDeclared(framework) || (!canTell && imported.has(framework)));
    });
    const path = posix.relative(projectOf(module.folder) ?? program.root, module.path);
    for (const framework of frameworks) {
      for (const hook of framework.hooks)
        if (!hook.file || hook.file.test(path)) applyHook(program, roots, framework, hook, module);
    }
  }
}
