import type { ExpressionId } from '@debtmap/model/internal';
import { isByName, Op } from '../encoding.js';
import { isCallable, isNode, isSymbol, isType, type Referent, type Module } from '../graph/node.js';
import { ANYTHING, LOST, NO_VALUE, union, unionOf, type Value } from '../graph/value.js';
import type { Linker } from './linker.js';

/** Chains of aliases cross files, so their length has no bound but this one. */
const MAX_DEPTH = 400;

/** More instances than this say nothing, and would make every later step slow. */
const MAX_INSTANCES = 16;

const instanceOf = (referent: Referent): Value =>
  isNode(referent) && isType(referent) ? referent.asInstance : ANYTHING;

/** Works out what expressions come to, each once. */
export class Evaluator {
  private depth = 0;

  constructor(private readonly program: Linker) {}

  /** Whether it is being worked out, further up the stack. */
  isPending(module: Module, id: ExpressionId): boolean {
    return module.values[id] === null;
  }

  evaluate(module: Module, id: ExpressionId): Value {
    const known = module.values[id];
    if (known !== undefined) return known ?? ANYTHING;
    module.values[id] = null;
    this.depth++;
    const value = this.compute(module, id);
    this.depth--;
    const others = value.length > MAX_INSTANCES ? value.filter(({ kind }) => kind !== 'instance') : value;
    const isVague = value.length - others.length > MAX_INSTANCES;
    return (module.values[id] = isVague ? union(others, ANYTHING) : value);
  }

  private compute(module: Module, id: ExpressionId): Value {
    const { op, a, b } = module.expression(id);
    const { ecosystem, members, hubs } = this.program;
    if (this.depth > MAX_DEPTH && isByName(op)) return union(hubs.anyNamed(module.name(b)), LOST);
    if (this.depth > MAX_DEPTH && (op === Op.Either || op === Op.CallResult)) return LOST;
    switch (op) {
      case Op.Unknown:
        return ANYTHING;
      case Op.Nothing:
        return NO_VALUE;
      case Op.Symbol: {
        const symbol = module.symbol(a);
        return symbol.facts.isExternal ? (symbol.bodies ?? LOST) : symbol.asValue;
      }
      case Op.Name:
      case Op.PathStart:
        return ecosystem.resolver.lookUp(module.symbol(a), module.name(b), op === Op.PathStart);
      case Op.Module:
        return this.load(module, module.name(b));
      case Op.Imported:
      case Op.Member:
      case Op.Path:
        return members.of(this.evaluate(module, a), module.name(b), op === Op.Path);
      case Op.CallResult:
        return unionOf(this.evaluate(module, a), (callee) => this.resultOf(callee));
      case Op.Instance:
        return unionOf(this.evaluate(module, a), instanceOf);
      case Op.Super:
        return members.superOf(module.symbol(a));
      case Op.PassedToLibrary:
        return this.isOfLibrary(module, a) ? this.offeredBy(this.evaluate(module, b)) : NO_VALUE;
      case Op.ComputedModule:
        return LOST;
      case Op.Either:
        return union(this.evaluate(module, a), this.evaluate(module, b));
    }
  }

  private isOfLibrary(module: Module, callee: ExpressionId): boolean {
    const { passiveLibraries, hasNoBuiltInMethods } = this.program.conventions;
    const { op, a: type } = module.expression(callee);
    if (op === Op.Instance) return this.isOfLibrary(module, type);
    const value = this.evaluate(module, callee);
    if (hasNoBuiltInMethods && op === Op.Member && value.every(({ kind }) => kind === 'unknown')) return true;
    return value.some(
      (referent) => referent.kind === 'external' && referent.origin !== '' && !passiveLibraries?.test(referent.origin),
    );
  }

  private offeredBy(given: Value): Value {
    return given.flatMap((referent) =>
      referent.kind === 'instance' ? this.program.hubs.overridableIn(referent.of) : [],
    );
  }

  private load(from: Module, specifier: string): Value {
    this.program.specifiers.add(specifier);
    return this.program.ecosystem.resolver.resolve(from, specifier);
  }

  private resultOf(callee: Referent): Value {
    if (!isNode(callee) || !isSymbol(callee) || !isCallable(callee)) return instanceOf(callee);
    return this.evaluate(callee.module, callee.facts.returns);
  }
}
