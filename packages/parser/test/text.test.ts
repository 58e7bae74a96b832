import { expect, test } from 'vitest';
import { decodeText, lineAt } from '../src/index.js';
import { parseAs } from './sketch.js';

const text = 'name = "café €"\n';
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const utf16 = Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', bytes(text)],
  ['UTF-8 with a BOM', bytes([0xef, 0xbb, 0xbf], text)],
  ['UTF-16 LE with a BOM', bytes([0xff, 0xfe], utf16)],
  ['UTF-16 BE with a BOM', bytes([0xff, 0xfe], utf16).swap16()],
  ['UTF-16 LE', utf16],
  ['UTF-16 BE', bytes(utf16).swap16()],
  ['Windows-1252', bytes('name = "caf', [0xe9, 0x20, 0x80], '"\n')],
])('%s decodes', (_, content) => {
  expect(decodeText(content)).toBe(text);
});

test('a declared encoding is honoured', () => {
  expect(decodeText(bytes('# coding: shift_jis\n', [0x95, 0x5c]))).toBe('# coding: shift_jis\n表');
});

test('binary content is refused, but one NUL in a string is not', () => {
  expect(decodeText(bytes([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]))).toBeNull();
  expect(decodeText(new Uint8Array(100))).toBeNull();
  expect(decodeText(bytes(text.repeat(10), '"\0"'))).toContain('\0');
});

test.each(['a\nb\n\nc', 'a\r\nb\r\n\r\nc', 'a\rb\r\rc', 'a\rb\n\nc', '\uFEFFa\nb\r\n\nc'])(
  'line ends are normalized: %j',
  async (source) => {
    const tree = await parseAs('a.py', source);
    expect(tree.text).toBe('a\nb\n\nc');
    expect([0, 1, 2, 4, 5].map((offset) => lineAt(tree, offset))).toEqual([1, 1, 2, 3, 4]);
  },
);

test('a stray CR inside a Go comment is not a line end', async () => {
  expect(await parseAs('a.go', 'package p\n// a\rb c\n')).toMatchObject({ status: 'complete', lineStarts: [0, 10] });
});
