// Tells code by its words, so that neither layout nor a new name or place hides it.

export interface Fingerprint {
  /** Of all its words and operators, and its nesting. */
  hash: string;
  /** The same with each word as the order in which it first appears, so that renaming changes nothing. */
  shape: string;
  /** The smallest hashes of its runs of three words, in rising order: a sample on which any two texts agree. */
  sample: number[];
  isWhole: boolean;
}

const SAMPLE_BYTES = 3;

/** Formatters add and drop these. */
const LAYOUT = new Set(Array.from(' \t\n\r\f\v,;(){}\'"`\\', (mark) => mark.charCodeAt(0)));

const isWordCode = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95 || code > 127;

const SEED = 0x811c9dc5;
const withCode = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

/** `ownName` is left out. `cognitive` stands for the nesting, which indentation and braces would otherwise tell. */
export function fingerprintOf(text: string, ownName: string | null, cognitive: number): Fingerprint {
  let own = SEED;
  for (let index = 0; index < (ownName?.length ?? 0); index++) own = withCode(own, ownName?.charCodeAt(index) ?? 0);
  const runs: number[] = [];
  const order = new Map<number, number>();
  let [whole, shape, word, last, beforeLast] = [SEED + cognitive, SEED + cognitive, SEED, 0, 0];
  for (let index = 0; index <= text.length; index++) {
    const code = index < text.length ? text.charCodeAt(index) : 32;
    if (isWordCode(code)) {
      word = withCode(word, code);
      continue;
    }
    if (word !== SEED && word !== own) {
      whole = scramble(whole + word);
      // A file is not renamed word by word, and is too long to pay for this.
      if (ownName !== null) shape = scramble(shape + (order.get(word) ?? order.set(word, order.size + 1).size));
      runs.push(scramble(word + scramble(last + scramble(beforeLast))) >>> (32 - 8 * SAMPLE_BYTES));
      beforeLast = last;
      last = word;
    }
    word = SEED;
    if (code <= 32 || LAYOUT.has(code)) continue;
    whole = withCode(whole, code);
    shape = withCode(shape, code);
  }
  const [hash = '', shapeHash = ''] = [whole, ownName === null ? whole : shape].map((value) =>
    (value >>> 0).toString(36),
  );
  return { hash, shape: shapeHash, sample: [...new Set(Uint32Array.from(runs).sort())], isWhole: true };
}

/** A line without its layout. */
export const withoutLayout = (line: string): string => line.replace(/[\s,;(){}'"`\\]+/g, '');

/** The stored form, with at most `size` hashes. A closing `~` says that there were more. */
export function encodeFingerprint({ hash, shape, sample, isWhole }: Fingerprint, size: number): string {
  const kept = sample.slice(0, size);
  const bytes = Buffer.alloc(kept.length * SAMPLE_BYTES);
  kept.forEach((value, index) => bytes.writeUIntBE(value, index * SAMPLE_BYTES, SAMPLE_BYTES));
  return `${hash}.${shape}.${bytes.toString('base64url')}${isWhole && kept.length === sample.length ? '' : '~'}`;
}

export function decodeFingerprint(text = ''): Fingerprint | undefined {
  const [, hash, shape = '', encoded = '', cut] = /^(\w+)\.(\w+)\.((?:[\w-]{4})*)(~?)$/.exec(text) ?? [];
  if (!hash) return undefined;
  const bytes = Buffer.from(encoded, 'base64url');
  const sample = Array.from({ length: bytes.length / SAMPLE_BYTES }, (_, index) =>
    bytes.readUIntBE(index * SAMPLE_BYTES, SAMPLE_BYTES),
  );
  return { hash, shape, sample, isWhole: !cut };
}

/** Counts within the range of hashes that both samples cover. */
export function overlapOf(left: Fingerprint, right: Fingerprint): { shared: number; left: number; right: number } {
  const end = Math.min(...[left, right].map(({ sample, isWhole }) => (isWhole ? Infinity : (sample.at(-1) ?? 0))));
  const [ofLeft = [], ofRight = []] = [left, right].map(({ sample }) => sample.filter((value) => value <= end));
  const known = new Set(ofLeft);
  return { shared: ofRight.filter((value) => known.has(value)).length, left: ofLeft.length, right: ofRight.length };
}
