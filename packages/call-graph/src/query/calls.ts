// What rules ask about single calls and imports.
import type { ReturnKind, ExpressionId } from '@debtmap/model/internal';
import { Op } from '../encoding.js';
import { isCallable, isNode, isSymbol, type Referent, type Module, type SymbolNode } from '../graph/node.js';
import { withBases } from '../graph/relatives.js';
import type { Program } from '../link/program.js';

/** The functions that a call surely leads to. Empty if it may lead anywhere else. */
export function targetsOf({ evaluator }: Program, module: Module, callee: ExpressionId): SymbolNode[] {
  const isOverride = (referent: Referent): boolean =>
    isNode(referent) && referent.kind === 'hub' && referent.resolution === 'override';
  const value = evaluator.evaluate(module, callee).filter((referent) => !isOverride(referent));
  return value.every(isCallable) ? value.filter(isNode).filter(isSymbol) : [];
}

/** A call through an interface has no target, but the interface says what it gives. */
function signaturesOf({ evaluator }: Program, module: Module, callee: ExpressionId): ReturnKind[] {
  const { op, a: owner, b: name } = module.expression(callee);
  if (op !== Op.Member) return [];
  return evaluator
    .evaluate(module, owner)
    .flatMap((referent) => (referent.kind === 'instance' ? [...withBases(referent.of)] : []))
    .flatMap(({ facts }) => facts?.signatures ?? [])
    .flatMap(([declared, returnKind]) => (declared === module.name(name) ? returnKind : []));
}

/** Where the possible targets differ, nothing is claimed of the call. */
export function returnKindOf(program: Program, module: Module, callee: ExpressionId): ReturnKind {
  const targets = targetsOf(program, module, callee);
  const returnKinds =
    targets.length > 0 ? targets.map(({ facts }) => facts.returnKind ?? {}) : signaturesOf(program, module, callee);
  const agreed = (key: keyof ReturnKind): boolean | undefined =>
    returnKinds.some((returnKind) => returnKind[key] !== undefined)
      ? returnKinds.every((returnKind) => returnKind[key])
      : undefined;
  return { fallible: agreed('fallible'), asynchronous: agreed('asynchronous') };
}

/** In Python, `from package import name` loads `name` in place of the package if that is a module. */
export function filesLoadedBy(program: Program, module: Module, specifier: string, name: string | null): string[] {
  const { resolver } = program.ecosystem;
  return resolver
    .resolve(module, specifier)
    .filter(isNode)
    .flatMap((holder) => {
      const submodule = name === null ? undefined : resolver.submodule?.(holder, name).find(isNode);
      const { kind, module: loaded } = submodule ?? holder;
      return kind === 'module' && loaded ? loaded.facts.path : [];
    });
}
