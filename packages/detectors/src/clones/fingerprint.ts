// Per file: a hash for each run of statements that is just long enough to count as a clone, and one for each line's words.
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild, lineAt } from '@debtmap/parser';

/** A run is five cells: its hash, its first and last lines, and the indices of its first and last statements. */
export const RUN_CELLS = 5;

export interface Fingerprint {
  runs: Float64Array;
  /** By line: a hash of what it calls, its fields, values and arithmetic. Zero for a line without any, such as `return err`. */
  words: Int32Array;
}

/** Code this thin is a list or a signature. */
const NODES_PER_LINE = 6;

const WORD_LENGTH = 40;

/** A hash is two 32-bit lanes, since among a million runs 32 bits would collide. */
interface Shape {
  low: number;
  high: number;
  /** The nodes that do something. Data and declarations count for none. */
  weight: number;
  decides: boolean;
}

const wordHashes = new Map<string, number>();

function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/** For the few words that come again and again: kinds and operators. */
function hashOf(word: string): number {
  let hash = wordHashes.get(word);
  if (hash === undefined) wordHashes.set(word, (hash = hashText(word)));
  return hash;
}

function mix(shape: Shape, low: number, high: number): void {
  shape.low = Math.imul(shape.low ^ low, 0x85ebca6b);
  shape.low ^= shape.low >>> 13;
  shape.high = Math.imul(shape.high + high, 0xc2b2ae35);
  shape.high ^= shape.high >>> 16;
}

const NAME: Shape = { low: 0x2545f491, high: 0x4f6cdd1d, weight: 1, decides: false };
const TYPE: Shape = { low: 0x1b873593, high: 0x27d4eb2f, weight: 0, decides: false };

const DECIDES = new Set<SyntaxNode['kind']>(['if', 'loop', 'try', 'comprehension']);
const DECLARES = new Set<SyntaxNode['kind']>(['import', 'decorator', 'parameter']);

const isDefinition = (node: SyntaxNode | null): boolean =>
  node?.kind === 'function' || ((node?.kind === 'export' || node?.kind === 'variable') && isDefinition(node.value));

function statementsIn(node: SyntaxNode): SyntaxNode[] | null {
  if (node.kind === 'class') return node.members;
  return node.kind === 'block' || node.kind === 'module' || node.kind === 'case' || node.kind === 'namespace'
    ? node.body
    : null;
}

/** What stays the same in a copy whose variables were renamed. */
function wordOf(node: SyntaxNode): string | null {
  if (node.kind === 'member') return node.name;
  if (node.kind === 'call') return node.callee.kind === 'identifier' ? node.callee.name : null;
  if (node.kind === 'literal') return node.form === 'null' ? null : node.value.slice(0, WORD_LENGTH);
  return node.kind === 'binary' && !node.operator.includes('=') ? node.operator : null;
}

class Fingerprinter {
  readonly runs: number[] = [];
  readonly words: Int32Array;
  private statementCount = 0;
  /** The shape that is being made, and its children's if they are statements. A closure for each node costs more. */
  private parent: Shape = { low: 0, high: 0, weight: 0, decides: false };
  private children: Shape[] | null = null;

  constructor(
    private readonly tree: SourceTree,
    private readonly minLines: number,
    private readonly isLeftOut: (node: SyntaxNode) => boolean,
  ) {
    this.words = new Int32Array(tree.lineStarts.length + 1);
  }

  /** Names, types and the values of literals are left out, so that a renamed copy has the same shape. */
  shapeOf(node: SyntaxNode): Shape {
    const { kind } = node;
    if (kind === 'identifier') return NAME;
    if (kind === 'type') return TYPE;
    this.addWord(node);
    const hasOperator = kind === 'binary' || kind === 'unary' || kind === 'assign' || kind === 'logical';
    const seed = hashOf(kind) ^ (hasOperator ? hashOf(node.operator) : 0);
    const shape: Shape = { low: seed, high: ~seed, weight: 1, decides: DECIDES.has(kind) };
    if (kind === 'literal' || kind === 'binding') return shape;
    // Something that is left out matches nothing.
    if (kind === 'function' && this.isLeftOut(node))
      return { low: node.start, high: this.tree.text.length, weight: 0, decides: false };
    const { parent, children } = this;
    const statements = statementsIn(node);
    this.parent = shape;
    this.children = statements && [];
    forEachChild(node, this.addChild);
    // A node's statements are its last children.
    if (statements && this.children && shape.weight >= (this.minLines * NODES_PER_LINE) / 2)
      this.addRuns(statements, this.children.slice(this.children.length - statements.length));
    this.parent = parent;
    this.children = children;
    const isData = kind === 'collection' && !shape.decides && node.elements.length > 4;
    if (isData || DECLARES.has(kind) || (kind === 'function' && !node.body)) shape.weight = 0;
    return shape;
  }

  private addWord(node: SyntaxNode): void {
    const word = wordOf(node);
    if (word === null) return;
    const line = lineAt(this.tree, node.kind === 'member' ? node.end - 1 : node.start);
    this.words[line] = Math.imul(this.words[line] ?? 0, 31) + hashText(word);
  }

  private readonly addChild = (child: SyntaxNode): void => {
    const inner = this.shapeOf(child);
    const { parent } = this;
    mix(parent, inner.low, inner.high);
    parent.weight += inner.weight;
    parent.decides ||= inner.decides;
    this.children?.push(inner);
  };

  private addRuns(statements: SyntaxNode[], shapes: Shape[]): void {
    const offset = this.statementCount;
    // The gap keeps the runs of two blocks from seeming to follow each other.
    this.statementCount += statements.length + 1;
    statements.forEach((start, first) => {
      if (!shapes[first]?.weight) return;
      const run: Shape = { low: 0, high: 0, weight: 0, decides: false };
      const line = lineAt(this.tree, start.start);
      const distinct = new Set<number>();
      for (let last = first; last < first + this.minLines * 4; last++) {
        const [shape, statement] = [shapes[last], statements[last]];
        if (!shape || !statement) return;
        mix(run, shape.low, shape.high);
        run.weight += shape.weight;
        run.decides ||= shape.decides;
        distinct.add(shape.low);
        // A whole function with a decision in it is a copy even if it is thinly written.
        const density =
          first === last && shape.decides && isDefinition(statement) ? NODES_PER_LINE / 2 : NODES_PER_LINE;
        const endLine = run.weight >= this.minLines * density ? lineAt(this.tree, statement.end - 1) : 0;
        if (endLine - line + 1 < this.minLines) continue;
        // Statements that are mostly alike are a table, and straight code has to be long before its shape means much.
        const isTable = distinct.size * 2 <= last - first + 1;
        if (!run.decides && run.weight < this.minLines * NODES_PER_LINE * 1.5 && !isTable) continue;
        if (!isTable && (run.decides || distinct.size >= 5))
          this.runs.push((run.low >>> 0) * 2 ** 21 + (run.high >>> 11), line, endLine, offset + first, offset + last);
        return;
      }
    });
  }
}

export function fingerprint(tree: SourceTree, minLines: number, isLeftOut: (node: SyntaxNode) => boolean): Fingerprint {
  const fingerprinter = new Fingerprinter(tree, minLines, isLeftOut);
  fingerprinter.shapeOf(tree.root);
  return { runs: Float64Array.from(fingerprinter.runs), words: fingerprinter.words };
}
