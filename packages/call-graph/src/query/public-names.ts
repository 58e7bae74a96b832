// The names that a file offers to others.
import { closure } from '../collections.js';
import { Bind } from '../encoding.js';
import { isNode, isType, type Module, type Node } from '../graph/node.js';
import { methodsOf, namesBoundIn, withBases } from '../graph/relatives.js';
import type { Program } from '../link/program.js';
import { importPathOf } from '../paths.js';
import type { Liveness } from '../reach/liveness.js';

export interface PublicName {
  /** What others import it from, which outlasts a file's becoming a folder. Relative to the root. */
  home: string;
  /** `name`, `Type.member` or `namespace.name`. */
  name: string;
}

function membersOf(type: Node): string[] {
  return [...withBases(type)].flatMap((ancestor) => [
    ...namesBoundIn(ancestor, ({ visibility }) => visibility === 'public'),
    ...methodsOf(ancestor).flatMap(({ name, facts }) => (facts?.visibility === 'public' ? name : [])),
  ]);
}

/** Where all names can be imported, a file's own imports and a script's variables are not meant to be. */
function isIncidental({ ecosystem, conventions, names }: Program, holder: Node, name: string): boolean {
  const { module, bindings, exports } = holder;
  if (!module || exports || conventions.importsSymbols || module.table.publicNames?.includes(name)) return false;
  const own = bindings?.get(name) ?? [];
  const isSymbol = names.valueOf(own).some(isNode);
  const isPackage = !!ecosystem.resolver.submodules?.(holder).length;
  if (own.every(({ how }) => how === Bind.Imported)) return !isPackage || !isSymbol;
  return module.table.role !== 'library' && !isSymbol;
}

function namesIn(program: Program, holder: Node, isOffered: (name: string) => boolean): string[] {
  const { resolver } = program.ecosystem;
  return [...new Set(resolver.exportedNames(holder, true))].filter(isOffered).flatMap((name) => {
    const inner = resolver
      .exported(holder, name)
      .filter(isNode)
      .flatMap((node) => {
        if (node.kind === 'namespace' && node.holder === holder) return namesIn(program, node, () => true);
        return isType(node) || node.kind === 'object' ? membersOf(node) : [];
      });
    return [name, ...inner.map((member) => `${name}.${member}`)];
  });
}

/** With `isMeant`, only those that are public on purpose. Without it, all that an import would find. */
export function publicNamesOf(program: Program, { node, facts }: Module, isMeant: boolean): PublicName[] {
  // Go's files share the names of their package.
  const holder = node.holder?.bindings && node.holder.kind === 'package' ? node.holder : node;
  const home = holder === node ? importPathOf(facts.path) : facts.path.replace(/[^/]*$/, '');
  const names = namesIn(program, holder, (name) => !isMeant || !isIncidental(program, holder, name));
  return [...new Set(names)].map((name) => ({ home, name }));
}

/** What code outside the project may call: the roots, and all on the surfaces that they offer. */
export function outsideEntriesOf({ roots }: Liveness): Set<Node> {
  const starts = roots.map(({ node }) => node);
  return closure(starts, ({ kind, edges }) => (kind === 'hub' ? edges.map(({ to }) => to) : null));
}
