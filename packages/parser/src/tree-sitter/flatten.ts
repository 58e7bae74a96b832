// Copies a tree-sitter tree out of wasm memory into one typed array, which is two to three times as fast as
// TreeCursor. It reads private structs (wasm32, web-tree-sitter 0.27), so that package is pinned exactly and a
// test compares the result with TreeCursor. All knowledge of the layout is in this file.
import type { Span } from '@debtmap/model';
import type { Language, Tree } from 'web-tree-sitter';

/** Emscripten replaces these views when memory grows, so they are read afresh for each tree. */
export interface WasmMemory {
  HEAPU8: Uint8Array;
  HEAPU16: Uint16Array;
  HEAPU32: Uint32Array;
}

/** `TSLanguage`, in 32-bit words. */
const LANGUAGE = {
  symbolCount: 1,
  aliasCount: 2,
  productionCount: 7,
  maxProductionLength: 9,
  fieldSlices: 16,
  fieldEntries: 17,
  publicSymbols: 19,
  aliasSequences: 21,
};

/** `SubtreeHeapData`. Its children, two words each, lie just before it. */
const HEAP_WORD = { padding: 1, size: 4, childCount: 9, visibleDescendants: 14 };
const HEAP_HALF_WORD = { symbol: 20, flags: 22, production: 33 };
const HEAP_FLAG = { visible: 1, extra: 4, missing: 512 };

/** `SubtreeInlineData`: a small leaf that is packed into the two words that would point to it. */
const INLINE_FLAG = { inline: 1, visible: 2, extra: 8, missing: 32 };

const ERROR_SYMBOL = 0xffff;

/** The columns of `Flattened.cells`. `NEXT` is the first node after this one's descendants. */
export const SYMBOL = 0;
export const FIELD = 1;
export const START = 2;
export const END = 3;
export const NEXT = 4;
export const ROW = 5;

export interface SymbolTables {
  /** The id that stands for tree-sitter's `ERROR` in a flattened tree. */
  errorSymbol: number;
  publicSymbols: Uint16Array;
  isComment: Uint8Array;
  /** Both are indexed by `production * productionLength + child`. */
  aliases: Uint16Array;
  fields: Uint16Array;
  productionLength: number;
}

export interface Flattened {
  /** One row per visible node, in preorder. A node is the offset of its row. Comments are left out. */
  cells: Int32Array;
  comments: Span[];
  /** `missing` is the token that the parser had to make up, or null where it skipped text. */
  errors: (Span & { missing: { symbol: number; isVisible: boolean } | null })[];
}

const at = (array: Uint8Array | Uint16Array | Uint32Array, index: number): number => array[index] ?? 0;
const addressOf = (object: Language | Tree): number => (object as unknown as [number])[0];

export function readSymbolTables(language: Language, { HEAPU8, HEAPU16, HEAPU32 }: WasmMemory): SymbolTables {
  const word = (offset: number): number => at(HEAPU32, (addressOf(language) >>> 2) + offset);
  const halfWords = (pointer: number, length: number): Uint16Array =>
    HEAPU16.slice(pointer >>> 1, (pointer >>> 1) + length);
  const symbolCount = word(LANGUAGE.symbolCount) + word(LANGUAGE.aliasCount);
  const productionCount = word(LANGUAGE.productionCount);
  const productionLength = word(LANGUAGE.maxProductionLength) & 0xffff;

  const fields = new Uint16Array(productionCount * productionLength);
  const slices = halfWords(word(LANGUAGE.fieldSlices), productionCount * 2);
  for (let production = 0; production < productionCount; production++) {
    const first = at(slices, production * 2);
    // Backwards, so that the first field of a child wins, as it does for TreeCursor.
    for (let index = first + at(slices, production * 2 + 1) - 1; index >= first; index--) {
      const entry = word(LANGUAGE.fieldEntries) + index * 4; // { u16 field, u8 child, bool inherited }
      if (!HEAPU8[entry + 3]) fields[production * productionLength + at(HEAPU8, entry + 2)] = at(HEAPU16, entry >>> 1);
    }
  }

  return {
    errorSymbol: symbolCount,
    publicSymbols: halfWords(word(LANGUAGE.publicSymbols), symbolCount),
    isComment: Uint8Array.from({ length: symbolCount }, (_, id) =>
      Number(/^((line|block)_)?comment$/.test(language.nodeTypeForId(id) ?? '')),
    ),
    aliases: halfWords(word(LANGUAGE.aliasSequences), productionCount * productionLength),
    fields,
    productionLength,
  };
}

/** A subtree whose children are being read. */
class Frame {
  /** Word addresses of the next child, and of the end of the children. */
  slot = 0;
  lastSlot = 0;
  /** The next child's place in the alias and field tables, or 0 when the production has no entries there. */
  tableIndex = 0;
  /** A hidden node passes its field on to its children. */
  inheritedField = 0;
  /** Its row, or -1 when hidden. */
  node = -1;
}

class Flattener {
  readonly result: Flattened;
  private readonly words: Uint32Array;
  private readonly halfWords: Uint16Array;
  private readonly frames: Frame[] = [];
  private depth = -1;
  private nextNode = 0;
  /** In bytes of UTF-16, as tree-sitter counts. */
  private position = 0;
  /** Nodes end at their last real token, not at the comments that follow it. */
  private lastTokenEnd = 0;

  // The subtree just read. Fields rather than an object, since this runs for every node.
  private symbol = 0;
  private isVisible = false;
  private isExtra = false;
  private isMissing = false;
  private padding = 0;
  private size = 0;
  private childCount = 0;
  private heapWord = 0;

  constructor(
    rootSlot: number,
    private readonly tables: SymbolTables,
    memory: WasmMemory,
  ) {
    this.words = memory.HEAPU32;
    this.halfWords = memory.HEAPU16;
    this.read(rootSlot);
    const descendants = this.childCount > 0 ? at(this.words, this.heapWord + HEAP_WORD.visibleDescendants) : 0;
    this.result = { cells: new Int32Array((descendants + 1) * ROW), comments: [], errors: [] };
    this.enter(0);
  }

  run(): Flattened {
    for (let frame = this.frames[0]; frame; frame = this.depth < 0 ? undefined : this.frames[this.depth]) {
      if (frame.slot < frame.lastSlot) this.visitChild(frame);
      else {
        this.close(frame.node);
        this.depth--;
      }
    }
    return this.result;
  }

  private read(slot: number): void {
    const { words, halfWords } = this;
    const first = at(words, slot);
    if (first & INLINE_FLAG.inline) {
      const second = at(words, slot + 1);
      this.symbol = (first >> 8) & 0xff;
      this.isVisible = (first & INLINE_FLAG.visible) !== 0;
      this.isExtra = (first & INLINE_FLAG.extra) !== 0;
      this.isMissing = (first & INLINE_FLAG.missing) !== 0;
      this.padding = (second >> 16) & 0xff;
      this.size = second >>> 24;
      this.childCount = 0;
      return;
    }
    const word = (this.heapWord = first >>> 2);
    const flags = at(halfWords, word * 2 + HEAP_HALF_WORD.flags);
    this.symbol = at(halfWords, word * 2 + HEAP_HALF_WORD.symbol);
    this.isVisible = (flags & HEAP_FLAG.visible) !== 0;
    this.isExtra = (flags & HEAP_FLAG.extra) !== 0;
    this.isMissing = (flags & HEAP_FLAG.missing) !== 0;
    this.padding = at(words, word + HEAP_WORD.padding);
    this.size = at(words, word + HEAP_WORD.size);
    this.childCount = at(words, word + HEAP_WORD.childCount);
  }

  private visitChild(frame: Frame): void {
    this.read(frame.slot);
    frame.slot += 2;
    if (this.isExtra) return this.enter(0);
    if (frame.tableIndex === 0) return this.enter(frame.inheritedField);
    const index = frame.tableIndex++;
    const alias = at(this.tables.aliases, index);
    if (alias) {
      this.symbol = alias;
      this.isVisible = true;
    }
    this.enter(at(this.tables.fields, index) || frame.inheritedField);
  }

  private enter(field: number): void {
    const { tables, result } = this;
    const isError = this.symbol === ERROR_SYMBOL;
    const symbol = isError ? tables.errorSymbol : at(tables.publicSymbols, this.symbol);
    const start = (this.position + this.padding) >> 1;
    const end = start + (this.size >> 1);
    if (isError) result.errors.push({ start, end, missing: null });
    else if (this.isMissing) result.errors.push({ start, end, missing: { symbol, isVisible: this.isVisible } });
    else if (this.isVisible && tables.isComment[symbol]) {
      result.comments.push({ start, end });
      this.position = end << 1;
      return;
    }

    const node = this.isVisible || this.nextNode === 0 ? this.open(symbol, field, start) : -1;
    if (this.childCount > 0) return this.push(node, node < 0 ? field : 0);
    this.position = end << 1;
    if (end > start) this.lastTokenEnd = end;
    this.close(node);
  }

  private open(symbol: number, field: number, start: number): number {
    const node = this.nextNode;
    const { cells } = this.result;
    cells[node + SYMBOL] = symbol;
    cells[node + FIELD] = field;
    cells[node + START] = start;
    this.nextNode += ROW;
    return node;
  }

  private close(node: number): void {
    if (node < 0) return;
    const { cells } = this.result;
    cells[node + END] = Math.max(this.lastTokenEnd, cells[node + START] ?? 0);
    cells[node + NEXT] = this.nextNode;
  }

  private push(node: number, inheritedField: number): void {
    const frame = (this.frames[++this.depth] ??= new Frame());
    frame.slot = this.heapWord - this.childCount * 2;
    frame.lastSlot = this.heapWord;
    frame.tableIndex = at(this.halfWords, this.heapWord * 2 + HEAP_HALF_WORD.production) * this.tables.productionLength;
    frame.inheritedField = inheritedField;
    frame.node = node;
  }
}

export function flatten(tree: Tree, tables: SymbolTables, memory: WasmMemory): Flattened {
  // A `TSTree` starts with its root subtree.
  return new Flattener(addressOf(tree) >>> 2, tables, memory).run();
}
