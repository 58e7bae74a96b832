// Keeps secret values out of all that is shown or stored.
import { isTable } from '@debtmap/support';

const MASK = '***';
const OPENER = '{{secret:';
/** Starts a sealed text that was a number. */
const NUMBER = '\0number:';
/** A line of a longer secret is masked alone from this length on. */
const MIN_LINE = 8;

const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

function mapText<Value>(value: Value, change: (text: string) => unknown, isSecret: (text: string) => boolean): Value {
  if (typeof value === 'string') return change(value) as Value;
  if (typeof value === 'number' && isSecret(String(value))) return change(`${NUMBER}${value}`) as Value;
  if (Array.isArray(value)) return value.map((each: unknown) => mapText(each, change, isSecret)) as Value;
  if (!isTable(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [isSecret(key) ? change(key) : key, mapText(each, change, isSecret)]),
  ) as Value;
}

export class Secrets {
  /** Each form in which a secret may appear, by the label that stands for it. */
  private readonly byLabel = new Map<string, string>();
  private forms: string[] = [];
  private pattern: RegExp | undefined;

  add(name: string, value: string): void {
    if (value === '') return;
    const lines = value.split(/\r?\n/).filter((line) => line.trim().length >= MIN_LINE);
    [value, JSON.stringify(value).slice(1, -1), ...lines].forEach((form, index) =>
      this.byLabel.set(index ? `${name}:${index}` : name, form),
    );
    this.forms = [...new Set(this.byLabel.values())].sort((left, right) => right.length - left.length);
    this.pattern = new RegExp(this.forms.map(escapeRegExp).join('|'), 'g');
  }

  /** For keys and numbers, where a short secret would match by chance and break the data. */
  private readonly holdsLongOne = (text: string): boolean =>
    this.forms.some((form) => form.length >= MIN_LINE && text.includes(form));

  mask<Value>(value: Value): Value {
    const { pattern } = this;
    return pattern
      ? mapText(value, (text) => text.replace(NUMBER, '').replace(pattern, MASK), this.holdsLongOne)
      : value;
  }

  /** Each secret as its label, for data that is needed again. What only looks like a label is escaped. */
  seal<Value>(value: Value): Value {
    if (!this.pattern) return value;
    const pattern = new RegExp(`${escapeRegExp(OPENER)}|${this.pattern.source}`, 'g');
    const labelOf = (found: string): string => [...this.byLabel].find(([, form]) => form === found)?.[0] ?? '';
    return mapText(
      value,
      (text) => text.replace(pattern, (found) => `${OPENER}${labelOf(found)}}}`),
      this.holdsLongOne,
    );
  }

  unseal<Value>(value: Value): Value {
    const restore = (text: string): unknown => {
      const plain = text.replace(/\{\{secret:([\w:]*)\}\}/g, (whole, label: string) =>
        label ? (this.byLabel.get(label) ?? whole) : OPENER,
      );
      return plain.startsWith(NUMBER) ? Number(plain.slice(NUMBER.length)) : plain;
    };
    return this.pattern ? mapText(value, restore, (key) => key.includes(OPENER)) : value;
  }

  /** Masks a stream. It holds back an end that may be the start of a secret. */
  stream(write: (text: string) => void): { write: (chunk: string) => void; end: () => void } {
    let held = '';
    const flush = (length: number): void => {
      if (length > 0) write(this.mask(held.slice(0, length)));
      held = held.slice(length);
    };
    return {
      write: (chunk) => {
        held += chunk;
        flush(this.safeLengthOf(held));
      },
      end: () => flush(held.length),
    };
  }

  private safeLengthOf(text: string): number {
    let cut = Math.max(text.length - (this.forms[0]?.length ?? 0), 0);
    while (
      cut < text.length &&
      !this.forms.some((form) => form.length > text.length - cut && form.startsWith(text.slice(cut)))
    )
      cut++;
    const straddling =
      this.pattern &&
      [...text.matchAll(this.pattern)].find((match) => match.index < cut && match.index + match[0].length > cut);
    return straddling?.index ?? cut;
  }
}
