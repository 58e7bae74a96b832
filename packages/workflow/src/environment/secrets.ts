// Keeps secret values out of all that is shown or stored.
import { isTable } from '../support.js';

const MASK = '***';
/** A line of a longer secret is masked alone from this length on. */
const MIN_LINE = 8;

const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

function mapText<Value>(value: Value, change: (text: string) => string): Value {
  if (typeof value === 'string') return change(value) as Value;
  if (Array.isArray(value)) return value.map((each: unknown) => mapText(each, change)) as Value;
  return isTable(value)
    ? (Object.fromEntries(Object.entries(value).map(([key, each]) => [key, mapText(each, change)])) as Value)
    : value;
}

export class Secrets {
  private readonly byName = new Map<string, string>();
  private forms: string[] = [];
  private pattern: RegExp | undefined;

  add(name: string, value: string): void {
    if (value === '') return;
    this.byName.set(name, value);
    const lines = value.split(/\r?\n/).filter((line) => line.trim().length >= MIN_LINE);
    const forms = [value, JSON.stringify(value).slice(1, -1), ...lines];
    this.forms = [...new Set([...this.forms, ...forms])].sort((left, right) => right.length - left.length);
    this.pattern = new RegExp(this.forms.map(escapeRegExp).join('|'), 'g');
  }

  mask<Value>(value: Value): Value {
    const { pattern } = this;
    return pattern ? mapText(value, (text) => text.replace(pattern, MASK)) : value;
  }

  /** Each secret as its name, for data that is needed again. */
  seal<Value>(value: Value): Value {
    const { pattern } = this;
    const nameOf = (found: string): string | undefined => [...this.byName].find(([, secret]) => secret === found)?.[0];
    return pattern
      ? mapText(value, (text) =>
          text.replace(pattern, (found) => (nameOf(found) ? `{{secret:${nameOf(found) ?? ''}}}` : MASK)),
        )
      : value;
  }

  unseal<Value>(value: Value): Value {
    return this.pattern
      ? mapText(value, (text) =>
          text.replace(/\{\{secret:(\w+)\}\}/g, (whole, name: string) => this.byName.get(name) ?? whole),
        )
      : value;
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
