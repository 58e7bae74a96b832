// How much a function repeats itself, which tells long code from hard code.
import type { Entropy, SyntaxNode } from '@debtmap/model/internal';
import { forEachChild } from '@debtmap/parser';

/** Fewer than this are alike by chance. */
const MIN_ALIKE = 3;

/** A statement or a branch. `fresh` counts its tokens that are not yet known to be repeated. */
type Part = Record<'shape' | 'fresh', number>;

function hashOf(word: string): number {
  let hash = 0;
  for (let index = 0; index < word.length; index++) hash = Math.imul(hash, 31) + word.charCodeAt(index);
  return hash;
}

function tally<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

const share = (part: number, whole: number): number => (whole === 0 ? 0 : Math.round((part / whole) * 100) / 100);

/** The parts whose shape is shared by enough of the others. */
function alikeAmong(parts: Part[]): Part[] {
  const counts = new Map<number, number>();
  for (const { shape } of parts) tally(counts, shape);
  return parts.filter(({ shape }) => (counts.get(shape) ?? 0) >= MIN_ALIKE);
}

class Sampler {
  readonly tokens = new Map<string, number>();
  /** The bodies of all its cases and branches. */
  readonly branches: Part[] = [];
  total = 0;
  /** The tokens in statements that have several look-alikes beside them. */
  repeated = 0;

  constructor(private readonly measuredAlone: Set<SyntaxNode>) {}

  /** The same for two nodes that differ only in names and values. */
  shapeOf(node: SyntaxNode): number {
    const { kind } = node;
    const isLeaf = kind === 'identifier' || kind === 'binding' || kind === 'literal';
    this.total++;
    tally(this.tokens, kind === 'identifier' || kind === 'binding' || kind === 'member' ? node.name : kind);
    if (isLeaf || kind === 'type' || (kind === 'function' && this.measuredAlone.has(node))) return 1;
    const isList = kind === 'block' || kind === 'switch';
    const parts: Part[] = [];
    let shape = hashOf(kind);
    forEachChild(node, (child) => {
      const before = this.total - this.repeated;
      const part = { shape: this.shapeOf(child), fresh: this.total - this.repeated - before };
      if (isList) parts.push(part);
      if (child.kind === 'case' || (kind === 'if' && child === node.body)) this.branches.push(part);
      // An `else if` is a sibling of its `if` rather than a part of it.
      if (child.kind !== 'if' || child.form !== 'else-if')
        shape = Math.imul(shape ^ (shape >>> 15), 0x85ebca6b) + part.shape;
    });
    if (parts.length >= MIN_ALIKE) for (const { fresh } of alikeAmong(parts)) this.repeated += fresh;
    return shape | 0;
  }
}

export function measureEntropy(body: SyntaxNode, measuredAlone: Set<SyntaxNode>): Entropy {
  const sampler = new Sampler(measuredAlone);
  sampler.shapeOf(body);
  const { tokens, total, repeated, branches } = sampler;
  let bits = 0;
  for (const count of tokens.values()) bits -= (count / total) * Math.log2(count / total);
  return {
    tokens: total,
    entropy: share(bits, Math.log2(total)),
    repetition: share(repeated, total),
    branchSimilarity: share(alikeAmong(branches).length, branches.length),
  };
}
