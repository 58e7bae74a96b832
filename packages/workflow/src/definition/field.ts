// Reads a value of a workflow file, and notes each problem with its place.
import { isTable, messageOf, nearSpelling } from '@debtmap/support';
import { substitute, variablesIn, type Values } from './numbers.js';

export type Path = (string | number)[];

export interface Note {
  severity: 'error' | 'warning';
  path: Path;
  message: string;
  /** It is about the key, and not its value. */
  isAboutKey?: boolean;
}

export const describeNote = ({ path, message }: Note): string => [path.join('.'), message].filter(Boolean).join(': ');

/** What the fields of one step share, or those of a workflow that lie outside its steps. */
export interface Reading extends Values {
  notes: Note[];
  /** These settings are needed now, so late variables must have their values too. */
  isDue: boolean;
  /** A setting was left at its default, to be read again when it is due. */
  hasLateNumbers: boolean;
}

const UNITS: [RegExp, number][] = [
  [/^(?:ms|msecs?|millis(?:econds?)?)$/, 1],
  [/^(?:s|secs?|seconds?)?$/, 1000],
  [/^(?:m|mins?|minutes?)$/, 60_000],
  [/^(?:h|hrs?|hours?)$/, 3_600_000],
  [/^(?:d|days?)$/, 86_400_000],
];

/** What a timer can wait. */
export const LONGEST_WAIT = 2 ** 31 - 1;

function millisecondsOf(value: unknown): number {
  if (typeof value === 'number') return value * 1000;
  if (typeof value !== 'string' || value.length > 100 || !/^(?:[\d.]+ ?[a-z]+ ?)+$|^[\d.]+$/.test(value)) return NaN;
  return [...value.matchAll(/([\d.]+) ?([a-z]*)/g)].reduce(
    (total, [, amount, unit = '']) => total + Number(amount) * (UNITS.find(([name]) => name.test(unit))?.[1] ?? NaN),
    0,
  );
}

function numberWithin(written: unknown, least: number, most: number): number | undefined {
  const value = typeof written === 'string' && written.trim() ? Number(written) : written;
  return typeof value === 'number' && value >= least && value <= most && Number.isFinite(value) ? value : undefined;
}

export class Field {
  private readonly asked = new Set<string>();

  constructor(
    readonly value: unknown,
    readonly reading: Reading,
    private readonly path: Path = [],
  ) {}

  /** The same field, with a reading of its own. */
  withOwnReading(isDue: boolean): Field {
    return new Field(this.value, { ...this.reading, isDue, hasLateNumbers: false }, this.path);
  }

  get isSet(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get isTable(): boolean {
    return isTable(this.value);
  }

  private get keys(): string[] {
    return isTable(this.value) ? Object.keys(this.value) : [];
  }

  /** Returns what stands for the value, so that reading goes on to the next problem. */
  fail<Value>(message: string, substitute?: Value): Value | undefined {
    this.reading.notes.push({ severity: 'error', path: this.path, message });
    return substitute;
  }

  warn(message: string): void {
    this.reading.notes.push({ severity: 'warning', path: this.path, message });
  }

  /** For a known key that the keys around it leave without effect. */
  warnUnused(why: string): void {
    if (this.isSet) this.warn(`this has no effect ${why}`);
  }

  /** The first of these spellings that is there. */
  get(...keys: string[]): Field {
    const table = isTable(this.value) ? this.value : {};
    const key = keys.find((each) => Object.hasOwn(table, each));
    for (const each of key ? [key] : keys) this.asked.add(each);
    return new Field(key && table[key], this.reading, [...this.path, key ?? keys[0] ?? '']);
  }

  has(key: string): boolean {
    return isTable(this.value) && Object.hasOwn(this.value, key);
  }

  /** Reads a mapping, which may be absent, and warns of the keys that `read` did not ask for. */
  table<Result>(read: (table: Field) => Result): Result {
    if (this.isSet && !this.isTable) this.fail('expected a mapping');
    const result = read(this);
    for (const key of this.keys.filter((each) => !this.asked.has(each))) {
      // With the empty word, a key of one letter is near to none.
      const meant = nearSpelling(key, [...this.asked, '']);
      const message = `unknown key, which has no effect${meant ? `. Did you mean ${meant}?` : ''}`;
      this.reading.notes.push({ severity: 'warning', path: [...this.path, key], message, isAboutKey: true });
    }
    return result;
  }

  /** A mapping whose keys the user chooses. */
  record<Result>(read: (field: Field, key: string) => Result): Record<string, Result> {
    return this.table(() => Object.fromEntries(this.keys.map((key) => [key, read(this.get(key), key)])));
  }

  /** One value counts as a list of one. */
  list(): Field[] {
    if (!Array.isArray(this.value)) return this.isSet ? [this] : [];
    return this.value.map((value: unknown, index) => new Field(value, this.reading, [...this.path, index]));
  }

  text(): string | undefined {
    const { value } = this;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return String(value);
    return this.isSet
      ? this.fail('expected text. If it has ": " or starts with a bracket, put it in quotes')
      : undefined;
  }

  requiredText(): string {
    if (!this.isSet || this.value === '') this.fail('a value is required');
    return this.text() ?? '';
  }

  texts(): string[] {
    return this.list().map((each) => each.requiredText());
  }

  /** Text that `check` accepts without throwing. */
  checked(check: (text: string) => unknown): string | undefined {
    const text = this.text();
    try {
      if (text !== undefined) check(text);
      return text;
    } catch (error) {
      return this.fail(messageOf(error));
    }
  }

  flag(): boolean | undefined {
    return typeof this.value === 'boolean' ? this.value : this.isSet ? this.fail('expected true or false') : undefined;
  }

  /**
   * A numeric setting, with its variables replaced. `read` gives undefined for a value that is not what is `expected`.
   * The result is also undefined while a variable has no value yet.
   */
  numeric(expected: string, read: (value: unknown) => number | undefined): number | undefined {
    const { value, reading } = this;
    if (!this.isSet) return undefined;
    const names = typeof value === 'string' ? variablesIn(value) : [];
    if (typeof value !== 'string' || names.length === 0) return read(value) ?? this.fail(`expected ${expected}`);
    if (!reading.isDue && names.some(reading.isLate)) {
      reading.hasLateNumbers = true;
      return undefined;
    }
    try {
      const text = substitute(value, reading.scope);
      return read(text) ?? this.fail(`expected ${expected}, but ${value} is "${text}"`);
    } catch (error) {
      return this.fail(messageOf(error));
    }
  }

  number(least: number, most = Infinity): number | undefined {
    const range = most === Infinity ? `${least} or more` : `from ${least} to ${most}`;
    return this.numeric(`a number, ${range}`, (value) => numberWithin(value, least, most));
  }

  count(least: number): number | undefined {
    return this.numeric(`a whole number, ${least} or more`, (value) => {
      const number = numberWithin(value, least, Infinity);
      return Number.isInteger(number) ? number : undefined;
    });
  }

  /** In milliseconds. A bare number is in seconds. */
  duration(most = LONGEST_WAIT): number | undefined {
    const rounded = (milliseconds: number): number | undefined =>
      milliseconds >= 0 ? Math.min(Math.round(milliseconds), most) : undefined;
    if (this.has('secs'))
      return rounded((this.get('secs').number(0) ?? NaN) * 1000 + (this.get('nanos').number(0) ?? 0) / 1e6);
    return this.numeric('a duration, such as 30, 500ms or 5m', (value) => rounded(millisecondsOf(value)));
  }

  choice<Choice extends string>(choices: readonly Choice[]): Choice | undefined {
    const text = this.text()?.toLowerCase();
    const found = choices.find((choice) => choice === text);
    return found ?? (text === undefined ? undefined : this.fail(`expected one of ${choices.join(', ')}`));
  }

  /** `kind`, `{ type: kind, …settings }` or `{ kind: settings }`. */
  variant<Kind extends string, Result>(
    kinds: readonly Kind[],
    read: (kind: Kind | undefined, settings: Field) => Result,
  ): Result {
    if (!this.isTable) return read(this.choice(kinds), new Field(undefined, this.reading, this.path));
    const kind = kinds.find((each) => this.has(each));
    if (!kind && !this.has('type')) this.fail(`expected one of ${kinds.join(', ')}`);
    return this.table(() =>
      kind ? this.get(kind).table((settings) => read(kind, settings)) : read(this.get('type').choice(kinds), this),
    );
  }
}
