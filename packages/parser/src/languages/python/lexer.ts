// Python's tokens, as far as bridging needs them. Since 3.12 a string's fields hold any code, strings included (PEP 701).
import type { Span } from '@debtmap/model';

export interface Lexed {
  /** A string is one token, with its fields. So is a line end that ends a statement. */
  tokens: Span[];
  /** Those inside brackets and fields, and those that have a line to themselves. */
  comments: Span[];
  /**
   * What else the grammar misreads: a line end inside brackets or a field, which ends nothing, the plain text of a
   * format specification, and a backslash before a brace.
   */
  misread: Span[];
}

const TOKEN = /\\\n|#.*|([a-z]{0,2})("""|'''|["'])|[\p{L}\p{N}\p{M}_]+|\*\*|->|[-<>=!:]=|\n|\S/giu;
/** Python itself stops at 150. */
const MAX_NESTED_STRINGS = 200;

const standsAlone = (source: string, start: number): boolean =>
  source.slice(source.lastIndexOf('\n', start) + 1, start).trim() === '';

class Lexer {
  readonly result: Lexed = { tokens: [], comments: [], misread: [] };
  private position = 0;

  constructor(private readonly source: string) {}

  /** In a field, it stops before the `}` or `:` that ends the code. `level` counts the fields around it. */
  readCode(level: number): void {
    let depth = 0;
    for (let match = this.match(); match; match = this.match()) {
      const { 0: text, 1: prefix = '', 2: quote, index: start } = match;
      if (level > 0 && depth === 0 && /^[:}]/.test(text)) return void (this.position = start);
      if (quote) this.readString(quote, prefix.toLowerCase(), level);
      else if ('([{'.includes(text)) depth++;
      else if (')]}'.includes(text)) depth = Math.max(depth - 1, 0);
      this.listFor(match, level > 0 || depth > 0, level)?.push({ start, end: this.position });
    }
  }

  private match(): RegExpExecArray | null {
    TOKEN.lastIndex = this.position;
    const match = TOKEN.exec(this.source);
    this.position = match ? TOKEN.lastIndex : this.source.length;
    return match;
  }

  private listFor({ 0: text, index }: RegExpExecArray, isInner: boolean, level: number): Span[] | undefined {
    if (text.startsWith('#')) return isInner || standsAlone(this.source, index) ? this.result.comments : undefined;
    if (isInner && text.endsWith('\n')) return this.result.misread;
    return level === 0 && text !== '\\\n' ? this.result.tokens : undefined;
  }

  private readString(quote: string, prefix: string, level: number): void {
    const { source } = this;
    const hasFields = /^r?[ft]r?$/.test(prefix) && level < MAX_NESTED_STRINGS;
    while (!this.isAtEndOf(quote)) {
      const [character, next = ''] = [source[this.position++], source[this.position]];
      if (character === '\\') this.readEscape(hasFields, prefix.includes('r'));
      else if (character === '{' && hasFields && next === '{') this.position++;
      else if (character === '{' && hasFields) this.readField(quote, level + 1);
    }
    if (source.startsWith(quote, this.position)) this.position += quote.length;
  }

  private isAtEndOf(quote: string): boolean {
    const { source, position } = this;
    return (
      position >= source.length ||
      source.startsWith(quote, position) ||
      (quote.length === 1 && source[position] === '\n')
    );
  }

  private readEscape(hasFields: boolean, isRaw: boolean): void {
    const start = this.position;
    const named = hasFields && !isRaw && /^N\{[\w -]*\}/.exec(this.source.slice(start, start + 100));
    if (named) this.position += named[0].length;
    // A backslash does not keep a brace from opening a field.
    else if (hasFields && /[{}]/.test(this.source.charAt(start)))
      this.result.misread.push({ start: start - 1, end: start });
    else this.position = Math.min(start + 1, this.source.length);
  }

  private readField(quote: string, level: number): void {
    const { source } = this;
    this.readCode(level);
    if (source[this.position] === ':') this.position++;
    while (this.position < source.length && source[this.position] !== '}' && !source.startsWith(quote, this.position)) {
      const start = this.position++;
      if (source[start] === '{' && level < MAX_NESTED_STRINGS) this.readField(quote, level + 1);
      else this.result.misread.push({ start, end: start + 1 });
    }
    if (source[this.position] === '}') this.position++;
  }
}

export function lex(source: string): Lexed {
  const lexer = new Lexer(source);
  lexer.readCode(0);
  return lexer.result;
}
