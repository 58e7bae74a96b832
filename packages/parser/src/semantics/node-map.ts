import type { SyntaxNode } from '@debtmap/model';

/** A map from the nodes of one tree. Few names start at the same offset, so it is indexed by that and hashes nothing. */
export class NodeMap<Value> {
  private readonly indices: Int32Array;
  private readonly nodes: (SyntaxNode | null)[] = [null];
  private readonly values: (Value | undefined)[] = [undefined];
  private readonly others = new Map<SyntaxNode, Value>();

  constructor(textLength: number) {
    this.indices = new Int32Array((textLength >> 1) + 1);
  }

  set(node: SyntaxNode, value: Value): void {
    if (this.indices[node.start >> 1] !== 0) return void this.others.set(node, value);
    this.indices[node.start >> 1] = this.nodes.push(node) - 1;
    this.values.push(value);
  }

  get(node: SyntaxNode): Value | undefined {
    const index = this.indices[node.start >> 1] ?? 0;
    return this.nodes[index] === node ? this.values[index] : this.others.get(node);
  }
}
