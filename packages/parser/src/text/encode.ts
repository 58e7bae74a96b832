import { isUtf8 } from 'node:buffer';
import { decodeText, legacyEncoding, utf16Encoding } from './decode.js';

type Encoder = (text: string) => Buffer;

const BYTE_ORDER_MARKS = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
];

/** Node encodes none of these, so each character is written as the file already spells it. */
function legacyEncoder(bytes: Uint8Array): Encoder {
  const decoder = new TextDecoder(legacyEncoding(bytes));
  const spellings = new Map<string, Uint8Array>();
  for (let start = 0, end = 1; end <= bytes.length; end++) {
    const character = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    if (character === '') continue;
    spellings.set(character, bytes.subarray(start, end));
    start = end;
  }
  return (text) => Buffer.concat(Array.from(text, (character) => spellings.get(character) ?? Buffer.from(character)));
}

function encoderFor(bytes: Uint8Array): Encoder {
  const wide = utf16Encoding(bytes);
  if (wide === 'utf-16le') return (text) => Buffer.from(text, 'utf16le');
  if (wide === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  return isUtf8(bytes) ? (text) => Buffer.from(text) : legacyEncoder(bytes);
}

/**
 * Encodes a text as `original` is encoded, with its byte order mark. Returns null unless the original's own text
 * would be written back byte for byte, and the result reads as `text`.
 */
export function encodeLike(original: Uint8Array, text: string): Buffer | null {
  const mark = BYTE_ORDER_MARKS.find((each) => each.every((byte, index) => original[index] === byte)) ?? [];
  const encoder = encoderFor(original);
  const encode = (each: string): Buffer => Buffer.concat([Buffer.from(mark), encoder(each)]);
  const bytes = encode(text);
  return encode(decodeText(original) ?? '').equals(original) && decodeText(bytes) === text ? bytes : null;
}
