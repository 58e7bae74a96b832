import type { Binding, BindingNode, IdentifierNode, Origin, Semantics, SyntaxNode } from '@debtmap/model/internal';
import { calledName } from '@debtmap/parser/internal';
import type { Library } from './library.js';

const REACH: Record<Origin, number> = { fresh: 0, unsure: 1, argument: 2, global: 3 };

export const further = (left: Origin, right: Origin): Origin => (REACH[left] >= REACH[right] ? left : right);

/** A new container may hold old things. */
export const originOfPart = (whole: Origin): Origin => further(whole, 'unsure');

/** The name at the start of `a.b[c].d`. */
export function rootNodeOf(node: SyntaxNode): BindingNode | IdentifierNode | null {
  if (node.kind === 'member' || node.kind === 'index') return rootNodeOf(node.object);
  if (node.kind === 'unary' || node.kind === 'cast') return rootNodeOf(node.value);
  return node.kind === 'identifier' || node.kind === 'binding' ? node : null;
}

export const rootOf = (node: SyntaxNode): string | null => rootNodeOf(node)?.name ?? null;

/** Whose data each of a function's variables holds. One that is assigned to twice has the further of its origins. */
export class Origins {
  private readonly locals = new Map<Binding | undefined, Origin>();

  constructor(
    private readonly library: Library,
    private readonly semantics: Semantics,
  ) {}

  has(binding: Binding | undefined): boolean {
    return this.locals.has(binding);
  }

  bind(binding: Binding | undefined, origin: Origin): void {
    if (!binding) return;
    const earlier = this.locals.get(binding) ?? origin;
    // `options = dict(options)` may or may not have run.
    this.locals.set(binding, earlier === 'argument' && origin === 'fresh' ? 'unsure' : further(earlier, origin));
  }

  /** As `of`, but a field or an element of something new may be old. */
  ofPlace(node: SyntaxNode | null): Origin {
    return node?.kind === 'member' || node?.kind === 'index' ? originOfPart(this.of(node)) : this.of(node);
  }

  of(node: SyntaxNode | null | undefined): Origin {
    switch (node?.kind) {
      case 'identifier':
      case 'binding':
        return this.locals.get(this.semantics.bindingOf(node)) ?? 'global';
      case 'member':
      case 'index':
        return this.of(node.object);
      case 'unary':
      case 'cast':
      case 'property':
      case 'spread':
        return this.of(node.value);
      case 'call':
        return node.form === 'new' || /^[A-Z]/.test(calledName(node)) || this.library.makers.test(calledName(node))
          ? 'fresh'
          : 'unsure';
      case 'logical':
        return node.operands.map((operand) => this.of(operand)).reduce(further);
      case 'if':
        return further(this.of(node.body), this.of(node.otherwise));
      case 'await':
      case 'yield':
      case 'assign':
        return 'unsure';
      default:
        return 'fresh';
    }
  }
}
