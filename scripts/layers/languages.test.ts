import { expect, it } from 'vitest';
import { findLanguageNames } from './languages.js';

const namesIn = (code, path = 'src/reach/roots.ts') => findLanguageNames(path, code).map(({ name }) => name);

it.each([
  ["if (file.language === 'rust') stop();", ["'rust'"]],
  ['const table = { python: 1, go: 2 };', ['python', 'go']],
  ['const isJavaScript = check(RUST_MACROS);', ['isJavaScript', 'RUST_MACROS']],
  ["path.endsWith('.py') || name === 'Cargo.toml'", ["'.py'", "'Cargo.toml'"]],
  ['/^(?:java|type)script$/.test(language)', ['/^(?:java|type)script$/']],
  ['/_test\\.go$/.test(path)', ['/_test\\.go$/']],
  ["import { roots } from '../languages/go/roots.js';", ["'../languages/go/roots.js'"]],
])('finds a language in %s', (code, names) => expect(namesIn(code)).toEqual(names));

it.each([
  '// Rust has no exceptions.',
  "help('Languages to read, such as rust');",
  'const isTrusted = goal || cargo;',
  "import { languageOf } from '../languages/index.js';",
  "defineRule({ examples: { fires: [{ language: 'python', code }] } });",
])('allows %s', (code) => expect(namesIn(code)).toEqual([]));

it("allows a language's name only in its folder, and in the list of those folders", () => {
  const code = "const name = 'rust';";
  expect(namesIn(code, 'src/languages/rust/roots.ts')).toEqual([]);
  expect(namesIn(code, 'src/languages/index.ts')).toEqual([]);
  expect(namesIn(code, 'src/languages/shared.ts')).toEqual(["'rust'"]);
});
