import { posix } from 'node:path';
import type { CodeLocation } from '@debtmap/model';
import { isCallable, isSymbol, isType, type Module, type Node, type SymbolNode } from '../graph/node.js';
import { isClassLike } from '../graph/relatives.js';
import { modulePathOf } from '../paths.js';

export const kindOf = (node: Node): CodeLocation['kind'] =>
  isCallable(node) ? 'function' : isType(node) ? 'class' : 'module';

export const displayNameOf = (node: Node): string =>
  (kindOf(node) === 'module' ? node.module?.facts.path : node.facts?.qualifiedName) ?? node.name;

export const locationOf = (symbol: SymbolNode): CodeLocation => ({
  kind: kindOf(symbol),
  name: displayNameOf(symbol),
  file: symbol.module.facts.path,
  line: symbol.facts.line,
  code_context: symbol.context,
});

/** The function or the type that code is in, or else its file. */
export function definitionAround(symbol: SymbolNode): SymbolNode {
  if (symbol.kind === 'impl' && symbol.owner && isSymbol(symbol.owner)) return symbol.owner;
  return kindOf(symbol) !== 'module' || symbol.kind === 'module'
    ? symbol
    : definitionAround(symbol.module.symbol(symbol.facts.parent));
}

const endsWithParts = (whole: string, end: string, separator: string): boolean =>
  whole === end || whole.endsWith(separator + end);
const dotted = (name: string): string => name.replace(/::|#(?<=.#)/g, '.').replace('..', '.#');

function isNamed(symbol: SymbolNode, name: string): boolean {
  if (symbol.name === name || symbol.facts.qualifiedName === name) return true;
  const { path } = symbol.module.facts;
  const home = symbol.module.conventions.hasFolderPackages ? posix.dirname(path) : modulePathOf(path);
  const whole = `${home.replaceAll('/', '.')}.${dotted(symbol.facts.qualifiedName)}`;
  return name.endsWith(symbol.name) && endsWithParts(whole, dotted(name), '.');
}

/** The functions and types of some files. */
export const definitionsIn = (modules: Module[]): SymbolNode[] =>
  modules.flatMap(({ nodes }) => nodes.filter((node) => kindOf(node) !== 'module'));

/** What a user means by `name`, `Class.name`, `module.name`, `file:name`, `file:line` or `file`. */
export function findSymbols(modules: Module[], query: string): SymbolNode[] {
  const isFile = ({ path }: Module, written: string): boolean =>
    endsWithParts(path, written.replaceAll('\\', '/').replace(/^(?:\.\.?\/)+/, ''), '/');

  const [, file = '', rest = ''] = /^(.+?\.\w+)::?(.+)$/.exec(query) ?? [];
  const files = modules.filter((module) => isFile(module, file));
  if (file && files.length > 0 && /^\d+$/.test(rest)) {
    const isAround = ({ facts }: SymbolNode): boolean =>
      facts.firstLine <= Number(rest) && Number(rest) <= facts.endLine;
    return files.map((module) => definitionsIn([module]).findLast(isAround) ?? module.node);
  }
  if (file && files.length > 0) return definitionsIn(files).filter((symbol) => isNamed(symbol, rest));
  const named = definitionsIn(modules).filter((symbol) => isNamed(symbol, query));
  return named.length > 0 ? named : modules.filter((module) => isFile(module, query)).map(({ node }) => node);
}

/** The same for classes. Where no type has the name, an `impl` block may. */
export function findClasses(modules: Module[], query: string): SymbolNode[] {
  const types = findSymbols(modules, query).filter(isType);
  return types.length > 0
    ? types
    : modules.flatMap(({ nodes }) => nodes.filter((node) => node.name === query && isClassLike(node)));
}
