import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { END, FIELD, NEXT, ROW, START, SYMBOL } from '../src/tree-sitter/flatten.js';
import { loadGrammar } from '../src/tree-sitter/grammar.js';

// Long tokens and wide gaps are stored on the heap and short ones inline, so each sample has both.
const long = 'x'.repeat(300);
const gap = ' '.repeat(300);
const SAMPLES = {
  python: `# c\n@d\nclass A(B):\n  def f(self, a: int = 1, *b):\n    """é"""\n    with a as b: return [${long}, # c\n${gap}f"{a!r}"]\n    x = a not in b\n`,
  rust: `/// d\nimpl<T> A for B<T> {\n  pub fn f(&self) -> u8 { /* c */ if let Some(a) = b && c { m!(${long}, "é") } else {${gap}S { a }.0 } }\n}\n`,
  go: `package p // c\nimport a "b"\nfunc (s *S) f(a, b int) (e error) {\n  for k := range ${long} { /* c */ switch {${gap}case a: s.g("é") } }\n}\n`,
};

function byCursor(cursor, rows = []) {
  if (cursor.nodeType.endsWith('comment')) return rows;
  const row = {
    type: cursor.nodeType,
    field: cursor.currentFieldName ?? '',
    start: cursor.startIndex,
    end: cursor.endIndex,
  };
  const index = rows.push(row) - 1;
  if (cursor.gotoFirstChild()) {
    do byCursor(cursor, rows);
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  row.descendants = rows.length - index - 1;
  return rows;
}

function byFlattening(grammar, { cells }) {
  return Array.from({ length: cells[NEXT] / ROW }, (_, index) => {
    const node = index * ROW;
    return {
      type: grammar.typeNames[cells[node + SYMBOL]],
      field: grammar.fieldNames[cells[node + FIELD]],
      start: cells[node + START],
      end: cells[node + END],
      descendants: cells[node + NEXT] / ROW - index - 1,
    };
  });
}

test.each(Object.entries(SAMPLES))('flattening %s matches TreeCursor, intact and cut short', async (name, sample) => {
  const grammar = await loadGrammar(name);
  const language = await Language.load(readFileSync(createRequire(import.meta.url).resolve(`#grammars/${name}.wasm`)));
  const parser = new Parser().setLanguage(language);

  const expected = byCursor(parser.parse(sample).walk());
  const flattened = grammar.parse(sample);
  expect(expected.length).toBeGreaterThan(50);
  // The root is left out: it alone may end in white space.
  expect(byFlattening(grammar, flattened).slice(1)).toEqual(expected.slice(1));
  expect(flattened.comments).toHaveLength(2);

  for (let length = 1; length < sample.length; length += 7) {
    const text = sample.slice(0, length);
    const tree = parser.parse(text);
    const result = grammar.parse(text);
    expect(byFlattening(grammar, result).map(({ type }) => type)).toEqual(
      byCursor(tree.walk()).map(({ type }) => type),
    );
    expect(result.errors.length > 0).toBe(tree.rootNode.hasError);
  }
});
