// The imports that look as if they lead into the project, and that no rule of their language resolved.
import { posix } from 'node:path';
import type { ExpressionId } from '@debtmap/model/internal';
import { BINDING_CELLS, EXPRESSION_CELLS, Op, Use, USE_CELLS } from '../encoding.js';
import type { Module, SymbolNode } from '../graph/node.js';
import { append, remember } from '../support.js';
import type { Unresolved } from './ecosystem.js';
import type { Linker } from './linker.js';

export interface UnresolvedImport extends Unresolved {
  from: SymbolNode;
  line: number;
  specifier: string;
  /** The names that it imports. Null when it takes the module as a whole. */
  names: string[] | null;
}

/** Keeps a program's unresolved imports. A language whose imports have no specifier calls `add` itself. */
export class UnresolvedImports {
  readonly all: UnresolvedImport[] = [];
  private byName: Map<string, Module[]> | undefined;

  constructor(private readonly program: Linker) {}

  add(found: UnresolvedImport): void {
    this.all.push(found);
  }

  /** Asks the resolver about each specifier that a file imports. */
  addFrom(module: Module): void {
    const { resolver } = this.program.ecosystem;
    const { uses, expressions } = module.table;
    const answers = new Map<ExpressionId, Unresolved | null>();
    for (let cell = 0; cell < uses.length; cell += USE_CELLS) {
      const id = uses[cell + 2] ?? 0;
      const isLoad = uses[cell + 1] === Use.Load || uses[cell + 1] === Use.LoadTypes;
      if (!isLoad || expressions[id * EXPRESSION_CELLS] !== Op.Module) continue;
      const specifier = module.name(expressions[id * EXPRESSION_CELLS + 2] ?? 0);
      const answer = remember(answers, id, () => resolver.unresolved?.(module, specifier) ?? null);
      if (!answer) continue;
      const from = module.symbol(uses[cell] ?? 0);
      this.add({ ...answer, from, line: uses[cell + 3] ?? 0, specifier, names: namesTakenFrom(module, id) });
    }
  }

  /** The files that an import ending in this name could mean: `name.ext`, `name.variant.ext` and `name/index.ext`, in any case. */
  filesCalled(name: string): Module[] {
    const keyOf = (path: string): string => (/[^.]+/.exec(posix.basename(path))?.[0] ?? '').toLowerCase();
    if (!this.byName) {
      this.byName = new Map();
      for (const module of this.program.modules.values()) {
        const key = keyOf(module.path);
        append(this.byName, /^(?:index|__init__|mod)$/.test(key) ? keyOf(module.folder) : key, module);
      }
    }
    return this.byName.get(keyOf(name)) ?? [];
  }
}

function isTakenWhole({ table: { bindings, uses, expressions } }: Module, id: ExpressionId): boolean {
  for (let cell = 0; cell < bindings.length; cell += BINDING_CELLS) if (bindings[cell + 2] === id) return true;
  for (let cell = 0; cell < uses.length; cell += USE_CELLS)
    if (uses[cell + 2] === id && (uses[cell + 1] === Use.Read || uses[cell + 1] === Use.Call)) return true;
  for (let cell = 0; cell < expressions.length; cell += EXPRESSION_CELLS)
    if (expressions[cell] === Op.Either && (expressions[cell + 1] === id || expressions[cell + 2] === id)) return true;
  return false;
}

function namesTakenFrom(module: Module, id: ExpressionId): string[] | null {
  const { expressions } = module.table;
  const names: string[] = [];
  for (let cell = 0; cell < expressions.length; cell += EXPRESSION_CELLS) {
    const isMember = expressions[cell] === Op.Imported || expressions[cell] === Op.Member;
    if (isMember && expressions[cell + 1] === id) names.push(module.name(expressions[cell + 2] ?? 0));
  }
  return names.length === 0 || isTakenWhole(module, id) ? null : names;
}
