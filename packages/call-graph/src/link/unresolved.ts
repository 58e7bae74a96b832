// The imports that look as if they lead into the project, and that no rule of their language resolved.
import { posix } from 'node:path';
import type { ExpressionId } from '@debtmap/model/internal';
import { append, remember } from '../collections.js';
import { BINDING_CELLS, Op, Use } from '../encoding.js';
import type { Module, SymbolNode } from '../graph/node.js';
import { isFolderStem } from '../paths.js';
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
    const answers = new Map<ExpressionId, Unresolved | null>();
    for (const { from, operand: id, line } of module.usesOf(Use.Load, Use.LoadTypes)) {
      const { op, b } = module.expression(id);
      if (op !== Op.Module) continue;
      const specifier = module.name(b);
      const answer = remember(answers, id, () => resolver.unresolved?.(module, specifier) ?? null);
      if (!answer) continue;
      const names = membersTakenFrom(module, (owner) => owner === id);
      this.add({
        ...answer,
        from,
        line,
        specifier,
        names: names.length === 0 || isTakenWhole(module, id) ? null : names,
      });
    }
  }

  /** The files that an import ending in this name could mean: `name.ext`, `name.variant.ext` and `name/index.ext`, in any case. */
  filesCalled(name: string): Module[] {
    const keyOf = (path: string): string => (/[^.]+/.exec(posix.basename(path))?.[0] ?? '').toLowerCase();
    if (!this.byName) {
      this.byName = new Map();
      for (const module of this.program.files) {
        const key = keyOf(module.path);
        append(this.byName, isFolderStem(key) ? keyOf(module.folder) : key, module);
      }
    }
    return this.byName.get(keyOf(name)) ?? [];
  }
}

const isTakenWhole = (module: Module, id: ExpressionId): boolean =>
  module.table.bindings.some((cell, index) => index % BINDING_CELLS === 2 && cell === id) ||
  module.usesOf(Use.Read, Use.Call).some(({ operand }) => operand === id) ||
  module.expressionsWhere((op, a, b) => op === Op.Either && (a === id || b === id)).length > 0;

/** The names that a file imports or reads from some of its expressions. */
export const membersTakenFrom = (module: Module, isOwner: (id: ExpressionId) => boolean): string[] =>
  module
    .expressionsWhere((op, owner) => (op === Op.Imported || op === Op.Member) && isOwner(owner))
    .map((id) => module.name(module.expression(id).b));
