import type { ExpressionId, SymbolFacts } from '@debtmap/model/internal';

/** A local name. Its value is the union of all that is ever assigned to it. */
export interface Local {
  /** Null until it is first assigned or used. */
  value: ExpressionId | null;
  /** How many more assignments are followed. None for a name with a declared type. */
  assignmentsLeft: number;
  /** A function or a type, which a Rust path may start with. A variable never shadows a path. */
  isItem: boolean;
  /** Set on a function's first parameter. */
  firstParameterOf: SymbolFacts | null;
}

const FOLLOWED_ASSIGNMENTS = 8;

export class Scope {
  /** The names that a Rust block imports, with `*` for a glob. They are kept in its module's table. */
  imports: string[] | null = null;
  private locals: Map<string, Local | 'global'> | null = null;

  constructor(
    readonly outer: Scope | null,
    readonly kind: 'namespace' | 'class' | 'function' | 'block',
    /** The symbol whose table takes the declarations, for a namespace or a class. */
    readonly holder = -1,
  ) {}

  /** Where a `var` or a Python local belongs. */
  get hoistTarget(): Scope {
    return this.kind === 'block' && this.outer ? this.outer.hoistTarget : this;
  }

  own(name: string): Local | 'global' | undefined {
    return this.locals?.get(name);
  }

  add(name: string, isItem = false): Local {
    const local = { value: null, assignmentsLeft: FOLLOWED_ASSIGNMENTS, isItem, firstParameterOf: null };
    this.set(name, local);
    return local;
  }

  set(name: string, local: Local | 'global'): void {
    (this.locals ??= new Map()).set(name, local);
  }

  /** Whether an import in a block may hide the local of this name, which is further out. */
  mayHide(name: string, local: Local): boolean {
    if (this.own(name)) return false;
    return (
      !!this.imports?.some((each) => each === name || (each === '*' && local.isItem)) ||
      !!this.outer?.mayHide(name, local)
    );
  }

  /** Null for a name that is left to the namespace. A class's names are not seen from the functions inside it. */
  find(name: string, itemsOnly = false, isInFunction = false): Local | null {
    const local = isInFunction && this.kind === 'class' ? undefined : this.locals?.get(name);
    if (local === 'global') return null;
    if (local && (local.isItem || !itemsOnly)) return local;
    return this.outer?.find(name, itemsOnly, isInFunction || this.kind === 'function') ?? null;
  }
}
