import type { CallNode, ClassNode, CodeContext, FunctionNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild, pathOf } from '@debtmap/parser/internal';
import { nameCallback } from './callback-names.js';
import { contextOfNode, isTestBlock } from './context/markers.js';

/** A function that is measured on its own. */
export interface Unit {
  node: FunctionNode;
  name: string;
  qualifiedName: string;
  /** Tells apart functions of one name, such as a getter from its setter. */
  key: string;
  /** The function around it. */
  parent: Unit | null;
  context: CodeContext;
}

/** Where the walk is. */
interface Place {
  outer: Place | null;
  /** This level's part of a qualified name. */
  name: string | null;
  /** True when that name is a variable's, a field's or a property's. */
  isHolder: boolean;
  /** The trait that an `impl` implements. */
  trait: string | null;
  call: CallNode | null;
  fn: Unit | null;
  context: CodeContext;
}

function namesAt(place: Place | null): string[] {
  const names: string[] = [];
  for (let level = place; level; level = level.outer) if (level.name) names.unshift(level.name);
  return names;
}

function holderName(node: SyntaxNode): string | null {
  if (node.kind === 'field' || node.kind === 'property') return node.name;
  if (node.kind !== 'variable' && node.kind !== 'assign') return null;
  const { target } = node;
  if (target.kind !== 'binding' && target.kind !== 'identifier' && target.kind !== 'member') return null;
  // `Type.prototype = { … }` holds the methods of `Type`.
  return target.kind === 'member' && target.name === 'prototype'
    ? (pathOf(target.object)?.at(-1) ?? null)
    : target.name;
}

const traitOf = ({ form, interfaces }: ClassNode): string | null =>
  form === 'impl' ? (pathOf(interfaces[0])?.at(-1) ?? null) : null;

const carriesOwnName = (value: SyntaxNode | null): boolean =>
  value?.kind === 'cast' || value?.kind === 'assign'
    ? carriesOwnName(value.value)
    : (value?.kind === 'function' || value?.kind === 'class') && !!value.name;

class FunctionFinder {
  readonly functions: Unit[] = [];
  private readonly keyUses = new Map<string, number>();

  constructor(
    private readonly tree: SourceTree,
    private place: Place,
  ) {}

  readonly visit = (node: SyntaxNode): void => {
    if (node.kind === 'identifier' || node.kind === 'type' || node.kind === 'literal') return;
    const outer = this.place;
    this.place = this.enter(node) ?? outer;
    forEachChild(node, this.visit);
    this.place = outer;
  };

  private inner(node: SyntaxNode, name: string | null, isHolder = false): Place {
    const outer = this.place;
    const context = outer.context === 'production' ? contextOfNode(node, this.tree.language, !outer.fn) : outer.context;
    return { outer, name, isHolder, trait: null, call: null, fn: outer.fn, context };
  }

  private enter(node: SyntaxNode): Place | null {
    switch (node.kind) {
      case 'function':
        return this.enterFunction(node);
      case 'class':
        return { ...this.inner(node, node.name), trait: traitOf(node) };
      case 'namespace':
        return this.inner(node, node.name);
      case 'call':
        return this.enterCall(node);
      case 'await':
        // What is awaited is a result, not a function that the variable stands for.
        return this.place.isHolder ? this.inner(node, null) : null;
      case 'variable':
      case 'assign':
      case 'field':
      case 'property':
        return node.value && !carriesOwnName(node.value) ? this.enterHolder(node) : null;
      default:
        return null;
    }
  }

  private enterCall(node: CallNode): Place | null {
    const { fn, context } = this.place;
    if (fn && !(context === 'test' && isTestBlock(node, this.tree.language))) return null;
    return { ...this.place, call: node, context: this.inner(node, null).context };
  }

  private enterHolder(node: SyntaxNode): Place | null {
    const name = holderName(node);
    return name === null ? null : this.inner(node, name, true);
  }

  private enterFunction(node: FunctionNode): Place | null {
    const outer = this.place;
    // A test's title names it. Otherwise a suite of plain tests would add up to one huge function.
    const isInline = node.name === null && outer.fn && !outer.call?.arguments.includes(node);
    if (!node.body || isInline) return null;
    const ownName = node.name ?? nameCallback(node, outer.call, outer.isHolder);
    // `const Row = memo(function Row() {})` is `Row`, not `Row.Row`.
    const parts = outer.isHolder && outer.name === ownName ? [] : [node.owner, ownName];
    const place = this.inner(node, parts.filter(Boolean).join(this.tree.scopeSeparator) || null);
    const fullName = namesAt(place).join(this.tree.scopeSeparator);
    // The titles of all the suites around a test would fill a screen.
    const qualifiedName = node.name === null && outer.fn ? (ownName ?? fullName) : fullName;
    const name = ownName ?? outer.name ?? qualifiedName;
    const key = this.uniqueKey([fullName, outer.trait, node.form === 'setter' && 'setter'].filter(Boolean).join(' '));
    place.fn = { node, name, qualifiedName, key, parent: outer.fn, context: place.context };
    this.functions.push(place.fn);
    return place;
  }

  private uniqueKey(key: string): string {
    const uses = (this.keyUses.get(key) ?? 0) + 1;
    this.keyUses.set(key, uses);
    return uses === 1 ? key : `${key} #${uses}`;
  }
}

/**
 * Every function with a name and a body, and every anonymous one that has no function around it, in source order.
 * `context` is that of the file.
 */
export function findFunctions(tree: SourceTree, context: CodeContext): Unit[] {
  const top: Place = { outer: null, name: null, isHolder: false, trait: null, call: null, fn: null, context };
  const finder = new FunctionFinder(tree, top);
  finder.visit(tree.root);
  return finder.functions;
}
