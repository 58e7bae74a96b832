// How much a function repeats itself, which tells long code from hard code.
import type { Entropy, FunctionNode, SyntaxNode } from '@debtmap/model/internal';
import { forEachChild } from '@debtmap/parser';

/** Fewer than this are alike by chance. */
const MIN_ALIKE = 3;

function hashOf(word: string): number {
  let hash = 0;
  for (let index = 0; index < word.length; index++) hash = Math.imul(hash, 31) + word.charCodeAt(index);
  return hash;
}

function tally<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

const share = (part: number, whole: number): number => (whole === 0 ? 0 : Math.round((part / whole) * 100) / 100);

/** How many of them have a shape that at least `least` share. */
function countAlike(shapes: number[], least: number): number {
  const counts = new Map<number, number>();
  for (const shape of shapes) tally(counts, shape);
  return shapes.filter((shape) => (counts.get(shape) ?? 0) >= least).length;
}

class Sampler {
  readonly tokens = new Map<string, number>();
  /** The shapes of the bodies of all its cases and branches. */
  readonly branches: number[] = [];
  total = 0;
  /** The tokens in statements that have several look-alikes beside them. */
  repeated = 0;

  constructor(private readonly isOwnUnit: (node: FunctionNode) => boolean) {}

  /** The same for two nodes that differ only in names and values. */
  shapeOf(node: SyntaxNode): number {
    const { kind } = node;
    const isLeaf = kind === 'identifier' || kind === 'binding' || kind === 'literal';
    this.total++;
    tally(this.tokens, kind === 'identifier' || kind === 'binding' || kind === 'member' ? node.name : kind);
    if (isLeaf || kind === 'type' || (kind === 'function' && this.isOwnUnit(node))) return 1;
    const isList = kind === 'block' || kind === 'switch';
    const parts: { shape: number; fresh: number }[] = [];
    let shape = hashOf(kind);
    forEachChild(node, (child) => {
      const before = this.total - this.repeated;
      const inner = this.shapeOf(child);
      if (isList) parts.push({ shape: inner, fresh: this.total - this.repeated - before });
      if (child.kind === 'case' || (kind === 'if' && child === node.body)) this.branches.push(inner);
      // An `else if` is a sibling of its `if` rather than a part of it.
      if (child.kind !== 'if' || child.form !== 'else-if')
        shape = Math.imul(shape ^ (shape >>> 15), 0x85ebca6b) + inner;
    });
    if (parts.length >= MIN_ALIKE) this.countRepeats(parts);
    return shape | 0;
  }

  private countRepeats(parts: { shape: number; fresh: number }[]): void {
    const counts = new Map<number, number>();
    for (const { shape } of parts) tally(counts, shape);
    for (const { shape, fresh } of parts) if ((counts.get(shape) ?? 0) >= MIN_ALIKE) this.repeated += fresh;
  }
}

export function measureEntropy(body: SyntaxNode, isOwnUnit: (node: FunctionNode) => boolean): Entropy {
  const sampler = new Sampler(isOwnUnit);
  sampler.shapeOf(body);
  const { tokens, total, repeated, branches } = sampler;
  let bits = 0;
  for (const count of tokens.values()) bits -= (count / total) * Math.log2(count / total);
  return {
    tokens: total,
    entropy: share(bits, Math.log2(total)),
    repetition: share(repeated, total),
    branchSimilarity: share(countAlike(branches, MIN_ALIKE), branches.length),
  };
}
