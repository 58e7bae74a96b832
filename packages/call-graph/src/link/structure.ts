// The edges that follow from how code is arranged, rather than from what it names.
import { closure } from '../collections.js';
import { Bind, UNKNOWN } from '../encoding.js';
import { isNode, isType, type Node, type SymbolNode } from '../graph/node.js';
import { withBases, methodsOf, namesBoundIn } from '../graph/relatives.js';
import { registrationOf } from './decorators.js';
import type { Program } from './program.js';

/** The type that a name stands for, and then the aliases that lead to it. */
const withSynonyms = ({ members }: Program, type: Node): Node[] =>
  [...closure([type], (named) => (named.facts?.isSynonym ? members.basesOf(named) : null))].reverse();

/** Gives each type the methods and `impl` blocks that are written outside it. */
export function attachToOwner(program: Program, symbol: SymbolNode): void {
  const { evaluator, members, conventions } = program;
  if (symbol.facts.owner === UNKNOWN || (symbol.facts.isAttached && symbol.kind !== 'impl')) return;
  const written = evaluator.evaluate(symbol.module, symbol.facts.owner).filter(isNode).filter(isType);
  // Where an alias can be dead, a method that is declared on it must not die with it.
  const owners = conventions.hasNamedTypes ? written.flatMap((type) => withSynonyms(program, type)) : written;
  for (const owner of owners) {
    members.extend(owner, symbol);
    if (symbol.kind === 'impl' || conventions.implicitMethods?.test(symbol.name)) owner.hold(symbol);
    symbol.hold(owner);
  }
}

/** A Rust type inherits from the traits that it implements. */
export function linkBases({ members }: Program, symbol: SymbolNode): void {
  const bases = members.basesOf(symbol);
  if (symbol.kind !== 'impl' || !symbol.owner) return;
  for (const base of bases) members.inherit(symbol.owner, base);
}

/** A metaclass or an `__init_subclass__` sees every subclass that is defined. */
function registersSubclasses({ module, bindings, unseenBases }: Node): boolean {
  const hook = module?.conventions.reflection?.onSubtype;
  return !!(hook && bindings?.has(hook)) || !!unseenBases?.some(({ name }) => name.startsWith('metaclass='));
}

function livesWithHolder(program: Program, symbol: SymbolNode): boolean {
  const { implicitFunctions, implicitMethods, hasNamedTypes } = program.conventions;
  const { kind, facts, holder, name } = symbol;
  if (kind === 'impl')
    return !symbol.owner || (facts.bases.length > 0 && registrationOf(program, symbol) === 'registers');
  if (facts.isAttached || kind === 'interface' || kind === 'macro') return true;
  if (kind === 'alias') return !hasNamedTypes;
  if (registrationOf(program, symbol) === 'registers') return true;
  if (kind === 'class') return !!symbol.bases && [...withBases(symbol)].slice(1).some(registersSubclasses);
  if (kind === 'function') return !!implicitFunctions?.test(name);
  // A trait needs all of its methods, and an attribute on the block may export them.
  if (holder?.kind === 'impl' && (holder.facts?.bases.length || registrationOf(program, holder) === 'registers'))
    return true;
  return !symbol.owner && !!implicitMethods?.test(name);
}

function linkType(program: Program, type: SymbolNode): void {
  const { members, hubs, conventions } = program;
  const { isVirtual, hasTraits } = conventions;
  const isStructural = type.kind === 'interface' && !hasTraits;
  const signatures = namesBoundIn(type, ({ how }) => how === Bind.Signature);
  const required = isStructural ? methodsOf(type).map(({ name }) => name) : [];
  // Deleting a method that an interface or an abstract class asks for would break the build, called or not.
  for (const name of [...signatures, ...required, ...abstractMethodsOf(type)]) {
    const providers = [
      ...members.inherited(type, name),
      ...members.overridesOf(type, name),
      ...(isStructural ? hubs.guessedMember(name) : []),
    ];
    for (const provider of providers.filter(isNode)) type.link(provider, 'holds', 'guess');
  }
  const lineage = isVirtual && type.bases ? [...withBases(type)] : [type];
  if (lineage.some(({ unseenBases }) => unseenBases))
    type.link(hubs.overridableIn(type), 'reference', 'dynamic', type.facts.line);
}

const abstractMethodsOf = (type: Node): string[] =>
  methodsOf(type)
    .filter(({ facts }) => facts?.decorators.some(({ name }) => /(?:^|\.)abstract\w+$/.test(name)))
    .map(({ name }) => name);

export function linkStructure(program: Program, symbol: SymbolNode): void {
  const { holder } = symbol;
  if (holder) symbol.hold(holder);
  if (!holder || symbol.kind === 'module') return;
  for (const body of symbol.bodies ?? []) symbol.hold(body);
  if (livesWithHolder(program, symbol)) holder.hold(symbol);
  if (isType(symbol)) linkType(program, symbol);
  // A trait's own version of a method is what its implementations replace.
  for (const trait of holder.kind === 'impl' ? (holder.bases ?? []) : []) {
    for (const method of program.members.inherited(trait, symbol.name).filter(isNode)) symbol.hold(method);
  }
}
