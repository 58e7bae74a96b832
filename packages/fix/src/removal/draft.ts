// A source file under edit. Lines that are not edited keep their bytes.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, type SourceTree, type Span } from '@debtmap/model';
import { languagesOf, lineAt, parse } from '@debtmap/parser';
import { removalTraitsOf } from '../languages/index.js';
import type { Edit, RemovalTraits } from '../languages/language.js';

export const linesOfSpan = (tree: SourceTree, { start, end }: Span): [first: number, last: number] => [
  lineAt(tree, start),
  lineAt(tree, Math.max(end - 1, start)),
];

const isBlank = (line: string | undefined): boolean => line?.trim() === '';

export class Draft {
  readonly traits: RemovalTraits;
  /** Each with its line end. */
  lines: string[];
  private readonly encoding: BufferEncoding;
  private readonly byteOrderMark: string;

  constructor(
    root: string,
    readonly path: string,
  ) {
    const bytes = readFileSync(join(root, path));
    this.encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
    const text = bytes.toString(this.encoding);
    if (languagesOf(path).length === 0 || text.includes('\0'))
      throw new InputError(`${path} is in an encoding that debtmap does not write`);
    this.traits = removalTraitsOf(path);
    this.byteOrderMark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    this.lines = text.slice(this.byteOrderMark.length).split(/(?<=\n|\r(?!\n))/);
  }

  get bytes(): Buffer {
    return Buffer.from(this.byteOrderMark + this.lines.join(''), this.encoding);
  }

  parse(): Promise<SourceTree> {
    return parse(this.lines.join(''), { path: this.path });
  }

  textOf(first: number, last: number): string {
    return this.lines.slice(first - 1, last).join('');
  }

  replace(first: number, last: number, text: string): void {
    this.lines.splice(first - 1, last - first + 1, ...text.split(/(?<=\n|\r(?!\n))/).filter(Boolean));
  }

  /** `tree` is that of the lines as they are. It has other line ends, so its offsets are taken as lines and columns. */
  apply(tree: SourceTree, edit: Edit | undefined): void {
    if (!edit) return;
    const [first, last] = [lineAt(tree, edit.start), lineAt(tree, edit.end)];
    const before = this.textOf(first, first).slice(0, edit.start - (tree.lineStarts[first - 1] ?? 0));
    const after = this.textOf(last, last).slice(edit.end - (tree.lineStarts[last - 1] ?? 0));
    this.replace(first, last, before + edit.text + after);
  }

  /** Of the blank lines above and below, the longer run stays. At the edge of a block, neither does. */
  delete(first: number, last: number): void {
    const { lines } = this;
    let [above, below] = [0, 0];
    while (isBlank(lines[first - 2 - above])) above++;
    while (isBlank(lines[last + below])) below++;
    const [previous, next] = [lines[first - 2 - above], lines[last + below]];
    const indentOf = (line = ''): number => line.search(/\S/);
    const opens = previous === undefined || /[{(:]\s*$/.test(previous);
    const closes = next === undefined || /^\s*[})]/.test(next);
    const isLastOfSuite = indentOf(next) < indentOf(lines[first - 1]);
    const gap = closes ? 0 : isLastOfSuite ? below : opens ? above : Math.max(above, below);
    const blanks = [...lines.slice(first - 1 - above, first - 1), ...lines.slice(last, last + below)];
    this.replace(first - above, last + below, blanks.slice(0, gap).join(''));
  }
}
