import { createRequire } from 'node:module';
import type { Priority } from '@debtmap/model';
import { printable } from '@debtmap/support';
import picocolors from 'picocolors';
import type wrapAnsi from 'wrap-ansi';
import { number } from '../figures.js';

/** How terminal text is laid out, and how much it shows. */
export interface TerminalOptions {
  /** Columns to wrap at. By default nothing is wrapped. */
  width?: number;
  /** Off by default. */
  color?: boolean;
  /** ASCII only, apart from the project's own names. */
  plain?: boolean;
  /** Adds each score's factors and all the metrics. */
  verbose?: boolean;
  /** Adds each god object's responsibilities and proposed parts, and the report's `oversized`. */
  godObjects?: boolean;
  /** A table of the priorities in place of the list. */
  summary?: boolean;
  /** Turns a path of the report into one that the reader can click, such as one relative to their folder. */
  displayPath?: (file: string) => string;
}

const PRIORITY_COLORS = { critical: 'red', high: 'yellow', medium: 'cyan', low: 'dim' } as const;

const ENTRIES_SHOWN = 10;

/** Below this, wrapping does more harm than good. */
const MIN_TEXT_WIDTH = 16;

/** Loading it compiles Unicode tables for a twentieth of a second, which only wrapped output should pay. */
const loadWrapper = (): typeof wrapAnsi =>
  (createRequire(import.meta.url)('wrap-ansi') as { default: typeof wrapAnsi }).default;

/** Collects lines in the reader's colours, characters and width. */
export class Screen {
  readonly colors: ReturnType<typeof picocolors.createColors>;
  readonly separator: string;
  readonly arrow: string;
  readonly width: number;
  private readonly lines: string[] = [];

  constructor(readonly options: TerminalOptions) {
    this.colors = picocolors.createColors(!!options.color && !options.plain);
    this.separator = this.colors.dim(options.plain ? ' | ' : ' · ');
    this.arrow = options.plain ? '->' : '→';
    this.width = options.width ?? Infinity;
  }

  priority(priority: Priority, text: string): string {
    return this.colors[PRIORITY_COLORS[priority]](text);
  }

  location(file: string, line?: number): string {
    return printable(this.options.displayPath?.(file) ?? file) + (line === undefined ? '' : `:${line}`);
  }

  /** Breaks only between words, so that a `file:line` stays clickable. */
  write(text = '', indent = 0, hanging = 0): void {
    const room = Math.max(this.width - indent - hanging, MIN_TEXT_WIDTH);
    const wrapped = text.length > room + hanging ? loadWrapper()(text, room).split('\n') : [text];
    wrapped.forEach((line, index) => this.verbatim(' '.repeat(index === 0 ? indent : indent + hanging) + line));
  }

  /** A bold title and its figures, on one line. */
  headline(title: string, ...figures: string[]): void {
    this.write([this.colors.bold(title), ...figures].join(this.separator));
  }

  /** A heading and its entries, of which only the first few are shown unless `limit` or `-v` says otherwise. */
  list<Entry>(heading: string, entries: Entry[], write: (entry: Entry) => void, limit = ENTRIES_SHOWN): void {
    if (entries.length === 0) return;
    const shown = this.options.verbose ? entries : entries.slice(0, limit);
    this.write();
    this.write(this.colors.bold(heading));
    for (const entry of shown) write(entry);
    const hidden = entries.length - shown.length;
    if (hidden > 0) this.write(this.colors.dim(`and ${number(hidden)} more; -v lists them all`), 2);
  }

  /** With a blank line between them. */
  paragraphs<Entry>(entries: Entry[], write: (screen: Screen, entry: Entry) => void): this {
    entries.forEach((entry, index) => {
      if (index > 0) this.write();
      write(this, entry);
    });
    return this;
  }

  verbatim(line: string): void {
    this.lines.push(line);
  }

  toString(): string {
    return `${this.lines.join('\n')}\n`;
  }
}
