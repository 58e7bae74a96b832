// What rules ask about single calls and imports.
import type { ReturnKind, ExpressionId } from '@debtmap/model/internal';
import { Op } from '../encoding.js';
import { isCallable, isNode, isSymbol, type Referent, type Module, type Node, type SymbolNode } from '../graph/node.js';
import { methodsOf, withBases } from '../graph/relatives.js';
import type { Program } from '../link/program.js';

/** The functions that a call surely leads to. Empty if it may lead anywhere else. */
export function targetsOf({ evaluator }: Program, module: Module, callee: ExpressionId): SymbolNode[] {
  const isOverride = (referent: Referent): boolean =>
    isNode(referent) && referent.kind === 'hub' && referent.resolution === 'override';
  const value = evaluator.evaluate(module, callee).filter((referent) => !isOverride(referent));
  return value.every(isCallable) ? value.filter(isNode).filter(isSymbol) : [];
}

/** Whether a type or one of its bases is an alias of `Result`, embeds `error`, or has the method that an error has. */
const reportsFailure = (type: Node): boolean =>
  [...withBases(type)].some(
    (each) =>
      each.facts?.bases.some(({ name }) => name === 'error' || (each.facts?.isSynonym && /\bResult$/.test(name))) ||
      each.facts?.signatures?.some(([, { describesError }]) => describesError) ||
      methodsOf(each).some(({ facts }) => facts?.returnKind?.describesError),
  );

/** With what linking has shown of the type that is named. `home` is the module that declares the function. */
function settle({ evaluator }: Program, home: Module | null, kind: ReturnKind): ReturnKind {
  if (!home || kind.resultType === undefined) return kind;
  return { ...kind, fallible: evaluator.evaluate(home, kind.resultType).filter(isNode).some(reportsFailure) };
}

/** A call through an interface has no target, but the interface says what it gives. */
function signaturesOf(program: Program, module: Module, callee: ExpressionId): ReturnKind[] {
  const { op, a: owner, b: name } = module.expression(callee);
  if (op !== Op.Member) return [];
  return program.evaluator
    .evaluate(module, owner)
    .flatMap((referent) => (referent.kind === 'instance' ? [...withBases(referent.of)] : []))
    .flatMap(({ facts, module: home }) =>
      (facts?.signatures ?? []).flatMap(([declared, kind]) =>
        declared === module.name(name) ? settle(program, home, kind) : [],
      ),
    );
}

/** Where the possible targets differ, nothing is claimed of the call. */
export function returnKindOf(program: Program, module: Module, callee: ExpressionId): ReturnKind {
  const targets = targetsOf(program, module, callee);
  const returnKinds =
    targets.length > 0
      ? targets.map((target) => settle(program, target.module, target.facts.returnKind ?? {}))
      : signaturesOf(program, module, callee);
  const agreed = (key: 'fallible' | 'asynchronous'): boolean | undefined =>
    returnKinds.some((returnKind) => returnKind[key] !== undefined)
      ? returnKinds.every((returnKind) => returnKind[key])
      : undefined;
  const resultType = returnKinds.find((kind) => kind.resultType !== undefined)?.resultType;
  return { fallible: agreed('fallible'), asynchronous: agreed('asynchronous'), resultType };
}

/** In Python, `from package import name` loads `name` in place of the package if that is a module. */
export function filesLoadedBy(program: Program, module: Module, specifier: string, name: string | null): string[] {
  const { resolver } = program.ecosystem;
  const value = resolver.resolve(module, specifier);
  // A file that is named like a library, as `types.py` is, is only a guess at what is meant.
  const mayBeLibrary = value.some(({ kind }) => kind === 'external');
  return value
    .filter(isNode)
    .filter(({ kind }) => kind !== 'module' || !mayBeLibrary)
    .flatMap((holder) => {
      const submodule = name === null ? undefined : resolver.submodule?.(holder, name).find(isNode);
      const { kind, module: loaded } = submodule ?? holder;
      return kind === 'module' && loaded ? loaded.facts.path : [];
    });
}
