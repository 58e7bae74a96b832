import { isUtf8 } from 'node:buffer';

const SAMPLE_BYTES = 8192;

/**
 * Decodes a text file as its author saved it: UTF-8 or UTF-16 with or without a BOM, the encoding that a
 * `coding:` comment declares, or else Windows-1252. Returns null for a binary file.
 */
export function decodeText(bytes: Uint8Array): string | null {
  const wide = utf16Encoding(bytes);
  if (wide) {
    const text = new TextDecoder(wide).decode(bytes);
    return text.includes('\0') ? null : text;
  }
  const utf8 = tryDecode('utf-8', bytes);
  if (isBinary(bytes, utf8 !== null)) return null;
  return utf8 ?? decodeLegacy(bytes);
}

/** Whether the encoding had to be declared or guessed. */
export const isLegacyText = (bytes: Uint8Array): boolean => !utf16Encoding(bytes) && !isUtf8(bytes);

export function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 !== 0 || !bytes.subarray(0, 64).includes(0)) return null;
  // With no BOM, it shows in the zero half of each ASCII character, always on the same side.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 40) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Real source may hold a NUL in a string, so one alone does not condemn a file that is otherwise UTF-8. */
function isBinary(bytes: Uint8Array, isValidUtf8: boolean): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const hasNul = sample.includes(0);
  if (hasNul !== isValidUtf8) return hasNul;
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  return controls > sample.length / 50;
}

const WESTERN = 'windows-1252';

// Without `stream`, some Node versions read Windows-1252 as Latin-1.
const decodeWestern = (bytes: Uint8Array): string => new TextDecoder(WESTERN).decode(bytes, { stream: true });

/** What a `coding:` comment declares, if the bytes are valid in that, and else Windows-1252. */
export function legacyEncoding(bytes: Uint8Array): string {
  const declared = /^(?:.*\r?\n)?[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(decodeWestern(bytes.subarray(0, 400)))?.[1];
  const isWestern = !declared || /1252|latin.?1$|8859.1$/i.test(declared);
  return isWestern || tryDecode(declared, bytes) === null ? WESTERN : declared;
}

function decodeLegacy(bytes: Uint8Array): string {
  const encoding = legacyEncoding(bytes);
  // A UTF-8 file with one stray byte still starts with its BOM.
  return encoding === WESTERN ? decodeWestern(bytes).replace(/^ï»¿/, '') : new TextDecoder(encoding).decode(bytes);
}

function tryDecode(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null; // an unknown encoding, or bytes that are not valid in it
  }
}
