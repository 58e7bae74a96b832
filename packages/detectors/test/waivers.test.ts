import { describe, expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../src/internal.js';
import { TRAITS } from '../src/languages/index.js';
import { detectIn } from './detect-in.js';

const SETTINGS = { thresholds: { cognitive: 1, max_nesting: 1, max_parameters: 2 } };

/** Every line marked `HERE` has a finding of the rule, no other line has, and at least one finding is waived. */
async function check(path, rule, text) {
  const { findings, suppressed, suppressions, diagnostics } = await detectIn(
    { [path]: text.replaceAll(' HERE', '') },
    SETTINGS,
  );
  const marked = text.split('\n').flatMap((line, index) => (line.includes('HERE') ? index + 1 : []));
  expect(findings.filter((each) => each.rule === rule).map(({ line }) => line)).toEqual(marked);
  expect([...suppressed.values()].flat()).toContain(rule);
  expect([...suppressions, ...diagnostics]).toEqual([]);
}

const handler = (header = '', body = '') =>
  `    try:\n        run()\n    except Exception:${header}\n        pass${body}\n`;
const [python, script, go, rust] = [
  (name, comment = '') => `def ${name}(a):${comment}\n    if a:\n        if a.b:\n            run()\n`,
  (name, mark = '') => `function ${name}(a) {${mark}\n  if (a) { if (a.b) run(); }\n}\n`,
  (name, mark = '') => `func ${name}(a, b bool) {${mark}\n\tif a {\n\t\tif b {\n\t\t\trun()\n\t\t}\n\t}\n}\n`,
  (name, mark = '') => `pub fn ${name}(a: bool) {${mark}\n    if a { if b() { run(); } }\n}\n`,
];

describe('Python', () => {
  test.each([
    handler('  # noqa: E501, BLE001'),
    handler('  # noqa'),
    handler('  # pylint: disable=broad-except'),
    handler('  # type: ignore # pylint: disable = W0718'),
    handler('  # nosec B110'),
    handler('', '  # nosec'),
    handler('\n        # pylint: disable=broad-except'),
    `    # pylint: disable=broad-except\n    prepare()\n${handler()}`,
    handler().replace('    except', '    # pylint: disable-next=broad-except\n    except'),
  ])('waives one handler: %#', (waived) =>
    check('a.py', 'broad-except', `def a():\n${waived}def b():\n${handler(' HERE')}`),
  );

  test('a waiver for another fault explains nothing', () =>
    check('a.py', 'broad-except', `def a():\n${handler('  # noqa: E501 HERE')}${handler('  # noqa: S110')}`));

  test('on a header, pylint covers the body and noqa does not', () =>
    check(
      'a.py',
      'broad-except',
      `def a():  # pylint: disable=W0703\n${handler()}def b():  # noqa: BLE001\n${handler(' HERE')}`,
    ));

  test('pylint holds until it is enabled again', () =>
    check(
      'a.py',
      'broad-except',
      `# pylint: disable=W0703\ndef a():\n${handler()}# pylint: enable=W0703\ndef b():\n${handler(' HERE')}`,
    ));

  test('a check that is flagged on a header covers the statement', async () => {
    const raises = (header, mark) =>
      `    with pytest.raises(ValueError):${header}\n        n = int("x")\n        assert n == 9${mark}\n`;
    const tests = `import pytest\ndef test_a():\n${raises('  # noqa: PT012', '')}${raises('  # noqa: B015', ' HERE')}`;
    await check('test_a.py', 'ineffective-assertion', tests);
    const saves = (header, mark) => `try:${header}\n    db.save()\nexcept OSError:${mark}\n    pass\n`;
    await check('a.py', 'silent-except', saves('  # noqa: SIM105', '') + saves('', ' HERE'));
  });

  test('complexity has to be named', () =>
    check('a.py', 'complexity', `@cached\n${python('a', '  # noqa: C901')}${python('b', '  # noqa HERE')}`));
  test('nesting goes with complexity', () => check('a.py', 'deep-nesting', python('a', '  # noqa: C901')));
  test('a whole file', () => check('a.py', 'complexity', `# ruff: noqa: C901\n${python('a')}${python('b')}`));
});

describe('JavaScript', () => {
  test.each([
    `// eslint-disable-next-line sonarjs/cognitive-complexity -- a parser\n${script('a')}`,
    script('a', ' // eslint-disable-line no-undef, complexity'),
    `/* eslint-disable complexity, max-len */\n${script('a')}/* eslint-enable complexity */\n`,
    `/* eslint-disable complexity */\n${script('a')}/* eslint-enable */\n`,
    `// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: a parser\n${script('a')}`,
  ])('waives one function: %#', (waived) => check('a.ts', 'complexity', waived + script('b', ' HERE')));

  test("a Biome group's name is no check, and neither is a word of the reason", () =>
    check(
      'a.ts',
      'complexity',
      `// biome-ignore lint/complexity/noForEach: complexity\n${script('a', ' HERE')}// eslint-disable-next-line curly -- complexity\n${script('b', ' HERE')}/* eslint-disable complexity */\n${script('c')}`,
    ));

  test('a blanket waiver counts for a line, and not for a file', () =>
    check('a.ts', 'floating-promise', '/* eslint-disable */\nfetch(a); // eslint-disable-line\nfetch(b); HERE'));
});

describe('Go', () => {
  test.each([
    `// A does it.\n//\n//nolint:lll,gocyclo // a parser\n${go('A')}`,
    go('A', ' //nolint:gocognit'),
    `//gocyclo:ignore\n${go('A')}`,
    `//revive:disable-next-line:cyclomatic\n${go('A')}`,
  ])('waives one function: %#', (waived) => check('a.go', 'complexity', `package a\n${waived}${go('B', ' HERE')}`));

  test('a whole file', () => check('a.go', 'complexity', `//nolint:gocyclo\npackage a\n${go('A')}${go('B')}`));

  test.each(['save() //nolint:errcheck // it may fail', '//nolint:errcheck\n\tsave()', 'save() // #nosec G104'])(
    '%s',
    (waived) =>
      check(
        'a.go',
        'dropped-error',
        `package a\nfunc save() error { return write() }\nfunc A() {\n\t${waived}\n\tsave() HERE\n}\n`,
      ),
  );
});

describe('Rust', () => {
  test.each([
    `#[allow(clippy::cognitive_complexity)]\n#[inline]\n${rust('a')}`,
    `#[inline]\n#[expect(unused, clippy::cognitive_complexity, reason = "a parser")]\n${rust('a')}`,
    `#[cfg_attr(feature = "x", allow(clippy::cognitive_complexity))]\nimpl A {\n${rust('a')}${rust('c')}}\n`,
    `mod inner {\n#![allow(clippy::cognitive_complexity)]\n${rust('a')}}\n`,
  ])('waives one item: %#', (waived) => check('src/lib.rs', 'complexity', waived + rust('b', ' HERE')));

  test('a statement', () =>
    check(
      'src/lib.rs',
      'unwrap',
      'pub fn a(text: &str) -> i32 {\n    #[allow(clippy::unwrap_used)]\n    let a: i32 = text.parse().unwrap();\n    a + text.parse::<i32>().unwrap() HERE\n}',
    ));

  test('what is allowed in tests is not waived in the product', () =>
    check(
      'src/lib.rs',
      'complexity',
      `#![cfg_attr(test, allow(clippy::cognitive_complexity))]\n#[cfg_attr(not(test), allow(clippy::cognitive_complexity))]\n${rust('a')}${rust('b', ' HERE')}`,
    ));

  test('a whole file', () =>
    check('src/lib.rs', 'complexity', `#![allow(clippy::cognitive_complexity)]\n${rust('a')}${rust('b')}`));

  const ALLOW = 'allow(clippy::cognitive_complexity)';
  test.each([
    ['the whole crate', `#![${ALLOW}]\nmod net;\nmod inline { mod deep; }\n#[path = "os/unix.rs"]\nmod sys;`, []],
    [
      'one module and those below it',
      `#[${ALLOW}]\nmod net;\nmod inline { mod deep; }`,
      ['inline/deep/mod', 'os/unix'],
    ],
    [
      'no other file when it is a blanket one',
      '#[allow(warnings)] mod net;',
      ['inline/deep/mod', 'net', 'net/tcp', 'os/unix'],
    ],
  ])('an attribute reaches %s', async (_, root, left) => {
    const names = ['bin/tool', 'inline/deep/mod', 'net', 'net/tcp', 'os/unix'];
    const files = Object.fromEntries(names.map((name) => [`src/${name}.rs`, rust('a')]));
    files['src/net.rs'] += 'mod tcp;';
    const { findings } = await detectIn({ ...files, 'src/lib.rs': root }, SETTINGS);
    expect(
      findings
        .filter(({ rule }) => rule === 'complexity')
        .map(({ file }) => file)
        .sort(),
    ).toEqual(['bin/tool', ...left].map((name) => `src/${name}.rs`));
  });
});

test.each(Object.entries(TRAITS))('the tables of %s name its own rules', (language, { linters }) => {
  const own = BUILT_IN_RULES.filter(({ languages }) => languages.includes(language)).map(({ id }) => id);
  expect(linters.flatMap(({ checks }) => Object.keys(checks)).filter((id) => !own.includes(id))).toEqual([]);
});
