// What is on the screen, and what each key does to it.
import { basename } from 'node:path';
import type { Key } from 'node:readline';
import { CATEGORIES, PRIORITIES, type Category, type DebtItem, type Priority, type Report } from '@debtmap/core';
import { printable } from '@debtmap/support';

const PREVIEW_ROWS = 4;
const COLORS: Record<Priority, number> = { critical: 31, high: 33, medium: 36, low: 2 };
const [BOLD, DIM, INVERSE] = [1, 2, 7];

const HELP = {
  list: 'enter open  / search  p priority  f category  e edit  c copy  q quit',
  detail: 'arrows scroll  esc back  e edit  c copy prompt  q quit',
};

const next = <Value>(values: readonly Value[], current: Value | undefined): Value | undefined =>
  values[current === undefined ? 0 : values.indexOf(current) + 1];

const nameOf = ({ location }: DebtItem): string => location.qualified_name ?? basename(location.file);

export class Browser {
  /** The lines of the open item, for a width. */
  detail: ((columns: number) => string[]) | undefined;
  status = '';
  isSearching = false;
  private items: DebtItem[];
  private query = '';
  private priority: Priority | undefined;
  private category: Category | undefined;
  private cursor = 0;
  private top = 0;
  private scroll = 0;
  private height = 1;

  constructor(
    private readonly report: Report,
    private readonly hasColor: boolean,
  ) {
    this.items = report.items;
  }

  get chosen(): DebtItem | undefined {
    return this.items[this.cursor];
  }

  open(detail: (columns: number) => string[]): void {
    this.detail = detail;
    this.scroll = 0;
  }

  type({ name, sequence = '', ctrl }: Key): void {
    if (name === 'backspace') this.query = this.query.replace(/.$/u, '');
    else if (name === 'escape') this.query = '';
    else if (!ctrl && !/\p{Cc}/u.test(sequence)) this.query += sequence;
    this.isSearching = !['escape', 'return', 'enter', 'down'].includes(name ?? '');
    this.filter();
  }

  press(key: string): void {
    const { height } = this;
    const steps: Partial<Record<string, number>> = {
      up: -1,
      k: -1,
      down: 1,
      j: 1,
      pageup: -height,
      pagedown: height,
      ' ': height,
      home: -Infinity,
      g: -Infinity,
      end: Infinity,
      G: Infinity,
    };
    const step = steps[key] ?? 0;
    if (this.detail) {
      this.scroll = Math.max(this.scroll + step, 0);
      if (['escape', 'left', 'backspace', 'h'].includes(key)) this.detail = undefined;
      return;
    }
    this.cursor = Math.max(Math.min(this.cursor + step, this.items.length - 1), 0);
    this.isSearching = key === '/';
    if (key === 'p') this.priority = next(PRIORITIES, this.priority);
    else if (key === 'f') this.category = next(CATEGORIES, this.category);
    else if (key === 'escape') [this.query, this.priority, this.category] = ['', undefined, undefined];
    else return;
    this.filter();
  }

  frame(columns: number, rows: number): string[] {
    const body = this.detail ? this.detailLines(this.detail(columns), rows - 1) : this.listLines(columns, rows - 1);
    const footer = this.isSearching
      ? `/${this.query}_`
      : printable(this.status) || this.styled(DIM, HELP[this.detail ? 'detail' : 'list']);
    return [...Array.from({ length: rows - 1 }, (_, row) => body[row] ?? ''), footer];
  }

  private filter(): void {
    const words = this.query.toLowerCase().split(/\s+/);
    this.items = this.report.items.filter((item) => {
      const text =
        `${nameOf(item)} ${item.location.file} ${item.findings.map(({ rule }) => rule).join(' ')}`.toLowerCase();
      return (
        (this.priority ?? item.priority) === item.priority &&
        (!this.category || item.findings.some(({ category }) => category === this.category)) &&
        words.every((word) => text.includes(word))
      );
    });
    this.cursor = 0;
  }

  private styled(code: number, text: string): string {
    return this.hasColor || code === INVERSE ? `\x1b[${code}m${text}\x1b[0m` : text;
  }

  private detailLines(lines: string[], rows: number): string[] {
    this.height = Math.max(rows, 1);
    this.scroll = Math.min(this.scroll, Math.max(lines.length - rows, 0));
    return lines.slice(this.scroll);
  }

  private rowOf(item: DebtItem, columns: number): string {
    const badge = `${String(Math.floor(item.score)).padStart(5)} ${item.priority.padEnd(8)}`;
    const room = Math.max(Math.floor(columns * 0.35), 12);
    const name = printable(nameOf(item)).slice(-room).padEnd(room);
    const place = `${printable(item.location.file)}:${item.location.line}`.slice(-Math.max(columns - room - 18, 8));
    return item === this.chosen
      ? this.styled(INVERSE, `>${badge} ${name} ${place}`.padEnd(columns))
      : ` ${this.styled(COLORS[item.priority], badge)} ${name} ${this.styled(DIM, place)}`;
  }

  private listLines(columns: number, rows: number): string[] {
    this.height = Math.max(rows - 1 - PREVIEW_ROWS, 1);
    this.top = Math.max(Math.min(this.top, this.cursor), this.cursor - this.height + 1);
    const { items, summary } = this.report;
    const filters = [this.query && `"${this.query}"`, this.priority, this.category].filter(Boolean).join(', ');
    const title = `${this.items.length} of ${items.length} items${filters && ` (${filters}; esc clears)`}, debt density ${summary.debt_density}`;
    const list = this.items.slice(this.top, this.top + this.height).map((item) => this.rowOf(item, columns));
    const { why = 'No item matches.', action = '' } = this.chosen?.recommendation ?? {};
    const advice = printable(action);
    return [
      this.styled(BOLD, title),
      ...Array.from({ length: this.height }, (_, row) => list[row] ?? ''),
      this.styled(DIM, '-'.repeat(columns)),
      printable(why).slice(0, columns),
      advice.slice(0, columns),
      advice.slice(columns, 2 * columns),
    ];
  }
}
