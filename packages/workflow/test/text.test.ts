import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Secrets } from '../src/environment/secrets.js';
import { runShell } from '../src/process/run.js';
import { filterFor } from '../src/text/conditions.js';
import { parseExpression } from '../src/text/expression.js';
import { compileShell } from '../src/text/shell.js';

const scopeOf = (variables) => ({ variables: new Map(Object.entries(variables)), env: {}, declared: new Set() });

const sh = async (command, variables) =>
  (await runShell(compileShell(command, scopeOf(variables)), { cwd: '/', env: { PATH: process.env.PATH } })).stdout;

describe('a value in a shell command', () => {
  const PLACES = [
    'printf %s ${v}',
    'printf %s "${v}"',
    "printf %s '${v}'",
    'printf %s "$(printf %s ${v})"',
    'printf %s "`printf %s ${v}`"',
    'head -c -1 <<END\n${v}\nEND',
    "head -c -1 <<'END'\n${v}\nEND",
    'head -c -1 <<-"END"\n\t${v}\n\tEND',
    "true # it's ${v}\nprintf %s ${v}",
  ];
  const piece = fc.constantFrom(
    "'",
    '"',
    '`echo 1`',
    '$(echo 2)',
    '${v}',
    '$HOME',
    '\\',
    '\n',
    '\nEND\n',
    ' ',
    '*',
    ';',
    '#',
    '&',
    'é',
    '-n',
    '\t',
    'a',
  );

  test('stays text wherever it stands', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: piece }), async (text) => {
        const v = `${text}.`;
        expect(await sh(PLACES.join('\nprintf "|"\n'), { v })).toBe(PLACES.map(() => v).join('|'));
      }),
      { seed: 11, numRuns: 60 },
    ));

  test('stays text however large it is', async () => {
    const v = "it's $(big) ".repeat(200_000);
    expect((await sh('printf %s ${v}', { v })) === v).toBe(true);
  });

  test('is code only with |raw', async () => expect(await sh('${v|raw}', { v: 'echo a; echo b' })).toBe('a\nb\n'));

  test("leaves the shell's own variables to it", async () =>
    expect(await sh('for f in a.x; do echo ${f%.x} $f ${f} ${#f} $((${n} + 1)); done', { n: 2 })).toBe(
      'a a.x a.x 3 3\n',
    ));

  test('must be a number in arithmetic', () =>
    expect(() => compileShell('echo $((${n}))', scopeOf({ n: 'a[$(b)]' }))).toThrow('not a whole number'));
});

describe('conditions', () => {
  const item = { score: 7, name: 'a b', tags: ['x'], deep: { on: true, none: null } };
  test.each([
    ['score >= 7 AND item.score < 10', true],
    ["item.name == 'a b' && !item.deep.on", false],
    ['score > 9 OR (deep.on AND NOT score == 1)', true],
    ['score > 9 AND score > 8 OR score > 1', true],
    ["name IN ['c', 'a b']", true],
    ["tags contains 'x' and starts_with(name, 'a')", true],
    ["name matches '(?i)^A'", true],
    ['missing.field > 0 or missing.field <= 0', false],
    ['deep.none == null', true],
    ['constructor or __proto__', false],
  ])('%s', (condition, result) => expect(filterFor(condition, scopeOf({}))(item)).toBe(result));

  test('take no value for syntax', () =>
    fc.assert(
      fc.property(fc.string(), (text) => !filterFor("${v} == 'other'", scopeOf({ v: `${text}' OR '1` }))({})),
      { seed: 11 },
    ));

  test('are parsed, or refused with a reason', () => {
    const token = fc.constantFrom(
      'a',
      '1',
      '==',
      '<',
      '(',
      ')',
      '[',
      ']',
      ',',
      'AND',
      '||',
      '!',
      "'",
      '"x"',
      '${a}',
      '${',
      'in',
      ' ',
      '-',
      '.',
    );
    const outcomeOf = (text) => {
      try {
        return typeof parseExpression(text)({ name: () => 1, reference: () => undefined, string: String });
      } catch (error) {
        return error.name;
      }
    };
    fc.assert(
      fc.property(fc.string({ unit: token, maxLength: 12 }), (text) =>
        ['boolean', 'WorkflowError'].includes(outcomeOf(text)),
      ),
      { seed: 11, numRuns: 3000 },
    );
  });
});

test('a stream is masked alike however it is cut', () => {
  const secrets = new Secrets();
  for (const value of ['abab', 'abc', 'ca']) secrets.add(value, value);
  const chunks = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'c', ' '), maxLength: 4 }), { maxLength: 12 });
  fc.assert(
    fc.property(chunks, (pieces) => {
      let shown = '';
      const stream = secrets.stream((text) => (shown += text));
      pieces.forEach(stream.write);
      stream.end();
      expect(shown).toBe(secrets.mask(pieces.join('')));
    }),
    { seed: 11, numRuns: 3000 },
  );
});

test('sealed data holds no secret, and comes back whole', () => {
  const secrets = new Secrets();
  const [quoted, pin] = ['pa"ss\\word\nsecond-line', 48213377];
  secrets.add('A', quoted);
  secrets.add('PIN', String(pin));
  const data = {
    [quoted]: [pin, JSON.stringify({ quoted }), 'second-line', 'only like {{secret:A}} or {{secret:}}', 7],
  };
  expect(JSON.stringify([secrets.seal(data), secrets.mask(data)])).not.toMatch(/word|second|4821/);
  expect(secrets.unseal(secrets.seal(data))).toEqual(data);
});
