import type { SyntaxNode } from '@debtmap/model';
import { visitorKeys, type Node } from 'oxc-parser';
import { MAX_DEPTH, TooDeepError } from '../../front-end.js';
import * as build from '../../tree/build.js';

export type OxcNode<Type extends Node['type']> = Node & { type: Type };

/** Each lowers one type of oxc's nodes. Null drops it. */
export type Rules = { [Type in Node['type']]?: (node: OxcNode<Type>, tree: Lowering) => SyntaxNode | null };

type Rule = (node: Node, tree: Lowering) => SyntaxNode | null;
type Optional = Node | null | undefined;

/** Lowers oxc's ESTree by the rules. A node without a rule is kept for its children. */
export class Lowering {
  private depth = 0;

  constructor(
    private readonly rules: Rules,
    readonly source: string,
  ) {}

  /** Runs one step of a recursion, within the depth limit. */
  descend<From extends Node, Result>(node: From, step: (node: From, tree: Lowering) => Result): Result {
    if (++this.depth > MAX_DEPTH) throw new TooDeepError(node.start);
    const result = step(node, this);
    this.depth--;
    return result;
  }

  maybe(node: Optional): SyntaxNode | null {
    return node ? this.descend(node, (this.rules[node.type] as Rule | undefined) ?? keepChildren) : null;
  }

  lower(node: Node): SyntaxNode {
    return this.maybe(node) ?? build.group(node, []);
  }

  lowerAll(nodes: readonly Optional[] | undefined): SyntaxNode[] {
    const lowered: SyntaxNode[] = [];
    for (const node of nodes ?? []) {
      const result = this.maybe(node);
      if (result) lowered.push(result);
    }
    return lowered;
  }

  /** Opens `const a = 1, b = 2`, so that each declaration is a statement. */
  lowerStatements(nodes: readonly Node[]): SyntaxNode[] {
    const lowered = this.lowerAll(nodes);
    if (!lowered.some((node) => node.kind === 'group')) return lowered;
    return lowered.flatMap((node) => (node.kind === 'group' ? node.parts : node));
  }

  lowerChildren(node: Node): SyntaxNode[] {
    const fields = node as unknown as Record<string, Optional | Optional[]>;
    const children: Optional[] = [];
    for (const key of visitorKeys[node.type] ?? []) {
      const value = fields[key];
      if (!Array.isArray(value)) children.push(value);
      else for (const child of value) children.push(child);
    }
    return this.lowerAll(children);
  }
}

const keepChildren: Rule = (node, tree) => {
  const parts = tree.lowerChildren(node);
  return parts.length > 0 ? build.groupIfSeveral(node, parts) : null;
};

/** The name that a property or member key spells, or null when it is computed. */
export function keyName({ key, computed }: { key: Node; computed: boolean }): string | null {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !computed ? key.name : null;
}

/** The same, falling back to the key's text: `[Symbol.iterator]`. */
export function keyLabel(member: { key: Node; computed: boolean }, tree: Lowering): string {
  return (
    keyName(member) ?? `[${tree.source.slice(member.key.start, member.key.end).replace(/\s+/g, ' ').slice(0, 60)}]`
  );
}
