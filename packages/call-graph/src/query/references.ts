// What each name in a file refers to, so that two versions of a project can be compared.
import type { ExpressionId } from '@debtmap/model/internal';
import { isOfExpression, Op, Use, USE_CELLS } from '../encoding.js';
import { isNamespace, isNode, type Referent, type Module, type Node, type SymbolNode } from '../graph/node.js';
import { withBases } from '../graph/relatives.js';
import { isLost, type Value } from '../graph/value.js';
import type { Program } from '../link/program.js';

export interface Reference {
  kind: 'import' | 'name' | 'member';
  /** The specifier of an import, or else the last name. */
  name: string;
  /** With what it is taken from, as in `fees.total`. */
  path: string;
  line: number;
  /**
   * `declared`: the project has it. `missing`: where it should be is known, and it is not there.
   * `free`: nothing in scope declares it, which is right for a global. `unknown`: it is a library's, or anyone's guess.
   */
  state: 'declared' | 'missing' | 'free' | 'unknown';
}

type State = Reference['state'];

const isDeclaration = (referent: Referent): boolean => isNode(referent) && referent.kind !== 'hub';
const stateOfImport = (value: Value): State =>
  value.some(isDeclaration) ? 'declared' : isLost(value) ? 'missing' : 'unknown';

/** Every object has these. */
const UNIVERSAL = /^(?:__\w+__|toString|valueOf|hasOwnProperty|constructor)$/;

class References {
  private readonly lines = new Map<ExpressionId, number>();
  private readonly called = new Set<ExpressionId>();

  constructor(
    private readonly program: Program,
    private readonly module: Module,
  ) {
    const { uses } = module.table;
    for (let cell = 0; cell < uses.length; cell += USE_CELLS) {
      const [, how = 0, id = 0, line = 0] = uses.subarray(cell, cell + USE_CELLS);
      if (isOfExpression(how as Use) && !this.lines.has(id)) this.lines.set(id, line);
      if (how === Use.Call) this.called.add(id);
    }
  }

  private valueOf(id: ExpressionId): Value {
    return this.program.evaluator.evaluate(this.module, id);
  }

  private pathOf(id: ExpressionId): string {
    const { op, a, b } = this.module.expression(id);
    if (op === Op.Name || op === Op.PathStart || op === Op.Module) return this.module.name(b);
    return op === Op.Member || op === Op.Path || op === Op.Imported ? `${this.pathOf(a)}.${this.module.name(b)}` : '';
  }

  private stateOfName(namespace: SymbolNode, name: string, value: Value): State {
    const isGlobal = (referent: Referent): boolean =>
      referent.kind === 'hub' || (referent.kind === 'external' && (referent.origin === '' || referent.origin === name));
    // Beside a global, an unknown value stands for what a crate that no manifest declares may hold.
    const referents = value.some(({ kind }) => kind === 'external')
      ? value.filter(({ kind }) => kind !== 'unknown')
      : value;
    if (namespace.bindings?.has(name) || !referents.every(isGlobal)) return isLost(value) ? 'unknown' : 'declared';
    const isFromLibrary = this.program.names.valueOf(namespace.globs).some((source) => !isNode(source));
    return isFromLibrary ? 'unknown' : 'free';
  }

  private stateInNamespaces(owners: Node[], name: string): State {
    const { ecosystem, names, assignedMembers } = this.program;
    const has = (owner: Node): boolean => {
      const value = ecosystem.resolver.exported(owner, name);
      return !!(owner.exports ?? owner.bindings)?.has(name) || (value.length > 0 && !isLost(value));
    };
    if (owners.some(has)) return 'declared';
    const mayGetIt = (owner: Node): boolean =>
      !!owner.module?.table.isReflective ||
      [owner, ...names.globSources(owner)].some(({ globs }) => !names.valueOf(globs).every(isNode));
    return assignedMembers.has(name) || owners.some(mayGetIt) ? 'unknown' : 'missing';
  }

  private stateInTypes(types: Node[], name: string, isCalled: boolean): State {
    const { members, conventions, assignedMembers } = this.program;
    const has = (type: Node): boolean =>
      [...withBases(type)].some(({ bindings }) => bindings?.has(name)) ||
      members.inherited(type, name).length + members.overridesOf(type, name).length > 0;
    if (types.some(has)) return 'declared';
    // Elsewhere derives, traits and embedding bring in members that are not written down.
    const isClosed = ({ kind, facts, bases, bindings }: Node): boolean =>
      kind === 'class' &&
      facts?.bases.length === (bases?.length ?? 0) &&
      !facts.decorators.length &&
      !(conventions.reflection && bindings?.has(conventions.reflection.fallback));
    const isSure = conventions.isVirtual && isCalled && !assignedMembers.has(name);
    return isSure && types.every((type) => [...withBases(type)].every(isClosed)) ? 'missing' : 'unknown';
  }

  private stateOfMember(id: ExpressionId, owner: Value, name: string): State {
    const holders = owner.map((referent) => (referent.kind === 'instance' ? referent.of : referent));
    if (UNIVERSAL.test(name) || holders.length === 0 || !holders.every(isDeclaration))
      return this.valueOf(id).some(isDeclaration) ? 'declared' : 'unknown';
    const nodes = holders.filter(isNode);
    // Where a module's items are reached with `::`, a dot follows a value that only shares the module's name.
    if (
      this.program.conventions.importsSymbols &&
      this.module.expression(id).op === Op.Member &&
      nodes.some(isNamespace)
    )
      return 'unknown';
    return nodes.every(isNamespace)
      ? this.stateInNamespaces(nodes, name)
      : this.stateInTypes(nodes, name, this.called.has(id));
  }

  private at(id: ExpressionId): Pick<Reference, 'kind' | 'state'> | null {
    const { op, a, b } = this.module.expression(id);
    switch (op) {
      case Op.Module:
        return { kind: 'import', state: stateOfImport(this.valueOf(id)) };
      case Op.Name:
      case Op.PathStart:
        return { kind: 'name', state: this.stateOfName(this.module.symbol(a), this.module.name(b), this.valueOf(id)) };
      case Op.Imported:
      case Op.Member:
      case Op.Path:
        return { kind: 'member', state: this.stateOfMember(id, this.valueOf(a), this.module.name(b)) };
      default:
        return null;
    }
  }

  list(): Reference[] {
    return Array.from(this.module.values.keys()).flatMap((id) => {
      const found = this.at(id);
      const { a: owner, b: name } = this.module.expression(id);
      // An import of a name is no use of it, and has only the line of its module.
      const line = this.lines.get(id) ?? (found?.kind === 'member' ? this.lines.get(owner) : undefined) ?? 1;
      return found ? { ...found, name: this.module.name(name), path: this.pathOf(id), line } : [];
    });
  }
}

export const referencesIn = (program: Program, module: Module): Reference[] => new References(program, module).list();
