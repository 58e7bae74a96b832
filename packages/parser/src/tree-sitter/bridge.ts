// Where a grammar rejects valid code, a language rewrites that code into syntax which the grammar knows, keeping every
// offset. Only the parser sees the result: names and literals are still read from the text as written.
import type { Span } from '@debtmap/model';

export interface Bridged {
  text: string;
  /** Those that had to be blanked. */
  comments: Span[];
  /** Parts of a declaration's header that were blanked, and that its lowering reads by itself. */
  setAside: Span[];
}

const OPENERS = new Set(['(', '[', '{']);
const CLOSERS = new Set([')', ']', '}']);

/** A text's tokens, by index, and the edits to them. Comments are no tokens. Past either end, a token is empty. */
export class Bridge {
  readonly length: number;
  private readonly words: string[];
  private readonly partners: Int32Array;
  private readonly parents: Int32Array;
  private readonly characters: string[];
  private readonly comments: Span[] = [];
  private readonly setAside: Span[] = [];

  constructor(
    readonly source: string,
    private readonly tokens: Span[],
  ) {
    this.length = tokens.length;
    this.words = tokens.map(({ start, end }) => source.slice(start, end));
    this.characters = source.split('');
    this.partners = Int32Array.from(tokens, (_, index) => index);
    this.parents = new Int32Array(tokens.length);
    const open: number[] = [];
    this.words.forEach((word, index) => {
      const opener = CLOSERS.has(word) ? open.pop() : undefined;
      if (opener !== undefined) [this.partners[opener], this.partners[index]] = [index, opener];
      this.parents[index] = open.at(-1) ?? -1;
      if (OPENERS.has(word)) open.push(index);
    });
  }

  at(index: number): string {
    return this.words[index] ?? '';
  }

  is(index: number, ...words: string[]): boolean {
    return words.includes(this.at(index));
  }

  isName(index: number): boolean {
    return /^(?:r#)?[\p{L}_][\p{L}\p{N}\p{M}_]*$/u.test(this.at(index));
  }

  span(first: number, last = first): Span {
    const end = this.source.length;
    return { start: this.tokens[first]?.start ?? end, end: this.tokens[last]?.end ?? end };
  }

  startsLine(index: number): boolean {
    return index === 0 || this.source.slice(this.span(index - 1).end, this.span(index).start).includes('\n');
  }

  /** The other bracket of a pair. Any other token is its own partner. */
  partner(index: number): number {
    return this.partners[index] ?? index;
  }

  /** The opening bracket around a token, or -1. */
  parent(index: number): number {
    return this.parents[index] ?? -1;
  }

  /** The token after this one, or after the group that it opens. */
  next(index: number): number {
    return Math.max(index, this.partner(index)) + 1;
  }

  /** The tokens directly inside a pair of brackets. Each group there is represented by its opening bracket. */
  inside(opener: number): number[] {
    const found: number[] = [];
    for (let index = opener + 1; index < this.partner(opener); index = this.next(index)) found.push(index);
    return found;
  }

  /** Overwrites the text from the start of a token. */
  put(index: number, text: string): void {
    const { start } = this.span(index);
    for (let offset = 0; offset < text.length; offset++) this.characters[start + offset] = text.charAt(offset);
  }

  /** Overwrites the white space after a token, if there is any. */
  append(index: number, character: string): void {
    const { end } = this.span(index);
    if (/\s/.test(this.source.charAt(end))) this.characters[end] = character;
  }

  /** Makes an ordinary name of a word that the grammar treats specially. */
  rename(index: number): void {
    this.put(index, '_');
  }

  blank(first: number, last = first): void {
    for (let index = first; index <= last; index++) this.blankText(this.span(index));
  }

  blankText({ start, end }: Span): void {
    this.characters.fill(' ', start, end);
  }

  blankComment(span: Span): void {
    this.blankText(span);
    this.comments.push(span);
  }

  putAside(first: number, last: number): void {
    this.blank(first, last);
    this.setAside.push(this.span(first, last));
  }

  finish(): Bridged {
    return { text: this.characters.join(''), comments: this.comments, setAside: this.setAside };
  }
}

/** Bridges one gap, if it starts at this token. */
export type Gap = (bridge: Bridge, index: number) => void;

/** `gaps` are listed by the token that they start with. */
export function bridgeAll(bridge: Bridge, gaps: Map<string, Gap>): Bridged {
  for (let index = 0; index < bridge.length; index++) gaps.get(bridge.at(index))?.(bridge, index);
  return bridge.finish();
}
