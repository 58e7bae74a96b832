import { parse, pathOf } from '@debtmap/parser/internal';
import { describe, expect, test } from 'vitest';
import { defineRule, runRules } from '../src/index.js';

const run = async (language, text, options) => runRules(await parse(text, { language }), options);
const placesOf = ({ findings }) => findings.map(({ line, rule }) => `${line} ${rule}`);

const PYTHON = 'class Feed:\n    def push(self):\n        try: go()\n        except: pass\n# TODO: later\n';
const PLAIN = { id: 'acme/no-launch', summary: 'A call of launch', visit: {} };
const noLaunch = defineRule({
  ...PLAIN,
  visit: {
    call(node, { report }) {
      if (pathOf(node.callee)?.at(-1) === 'launch') report(node, 'Do not launch');
    },
  },
});

describe('runRules', () => {
  test('a rule can ask what a name refers to', async () => {
    const visit = {
      assign({ target }, { semantics, report }) {
        if (semantics.bindingOf(target)?.kind === 'parameter') report(target, 'A parameter is assigned to');
      },
    };
    const text = 'function f(a) {\n  { let a; a = 1; }\n  a = 2;\n}';
    const rules = [defineRule({ ...PLAIN, visit })];
    expect(placesOf(await run('javascript', text, { rules }))).toEqual(['3 acme/no-launch']);
  });

  test('runs the built-in rules, and gives findings by line with their function and fix', async () => {
    expect(await run('python', PYTHON)).toMatchObject({
      findings: [
        {
          rule: 'bare-except',
          line: 4,
          severity: 'high',
          debt_type: 'ErrorSwallowing',
          function: 'Feed.push',
          fix: expect.stringMatching(/\w/),
        },
        { rule: 'todo', line: 5, function: null },
      ],
      diagnostics: [],
    });
  });

  test.each([
    [{ rules: ['todo'] }, ['5 todo']],
    [{ rules: [] }, []],
    [{ config: { rules: { todo: 'off' } } }, ['4 bare-except']],
    [{ rules: ['bare-except'], path: 'tests/test_feed.py' }, []],
  ])('with %j', async (options, places) => expect(placesOf(await run('python', PYTHON, options))).toEqual(places));

  test('resolves calls within the text', async () => {
    const text = 'async function send() { await post(); }\nsend();\nelsewhere();';
    expect(placesOf(await run('typescript', text, { rules: ['floating-promise'] }))).toEqual(['2 floating-promise']);
  });

  test('reports broken source, and the findings in the rest of it', async () => {
    const result = await run('rust', 'fn good() { todo!() }\nfn bad() { let = ; }', { path: 'a.rs' });
    expect(placesOf(result)).toEqual(['1 unfinished-code']);
    expect(result.diagnostics).toMatchObject([{ file: 'a.rs', kind: 'parse_error' }]);
  });

  test.each([
    [{ rules: ['tood'] }, 'There is no rule tood'],
    [{ config: { thresholds: { max_nesting: 'deep' } } }, 'thresholds.max_nesting'],
  ])('refuses %j', (options, cause) => expect(run('python', PYTHON, options)).rejects.toThrow(cause));
});

describe("a user's rule", () => {
  test.each([
    ['rust', 'fn go() {\n  rocket::launch();\n  land();\n}'],
    ['python', 'def go():\n  rocket.launch()\n  land()'],
    ['javascript', 'function go() {\n  rocket.launch();\n  land();\n}'],
    ['typescript', 'function go(): void {\n  rocket.launch<Crew>();\n  land();\n}'],
    ['go', 'package p; func fly() {\n  rocket.launch()\n  land()\n}'],
  ])('works in %s', async (language, text) => {
    expect((await run(language, text, { rules: [noLaunch] })).findings).toMatchObject([
      { rule: 'acme/no-launch', line: 2, message: 'Do not launch', severity: 'medium', debt_type: 'CodeSmell' },
    ]);
  });

  test.each([
    [{ languages: ['go'] }, 'a.py', 0],
    [{}, 'test_a.py', 0],
    [{ appliesTo: 'all' }, 'test_a.py', 1],
    [{ appliesTo: 'tests' }, 'test_a.py', 1],
    [{ appliesTo: 'tests' }, 'a.py', 0],
  ])('with %j in %s finds %i', async (scope, path, count) => {
    const rules = [defineRule({ ...noLaunch, ...scope })];
    expect((await run('python', 'launch()', { path, rules })).findings).toHaveLength(count);
  });

  test('is suppressed and configured like a built-in one', async () => {
    const result = await run('python', 'launch()  # debtmap:ignore[acme/no-launch]\nlaunch()', {
      rules: [noLaunch],
      config: { rules: { 'acme/no-launch': 'critical' } },
    });
    expect(result).toMatchObject({ findings: [{ line: 2, severity: 'critical' }], diagnostics: [] });
  });

  test.each([
    ['throws', () => JSON.parse('{'), 'JSON'],
    ['reports no node', (node, { report }) => report('oops'), 'report takes a node and a message'],
    ['reports a bad severity', (node, { report }) => report(node, 'oops', { severity: 'loud' }), 'severity must be'],
  ])('that %s is one diagnostic, and the other rules go on', async (_, call, cause) => {
    const broken = defineRule({ id: 'broken', summary: 'Fails', visit: { call } });
    const result = await run('python', '\nlaunch()\nlaunch()', { path: 'a.py', rules: [broken, noLaunch] });
    expect(placesOf(result)).toEqual(['2 acme/no-launch', '3 acme/no-launch']);
    expect(result.diagnostics).toEqual([
      { file: 'a.py', line: 2, kind: 'rule_error', message: expect.stringMatching(`broken failed: .*${cause}`) },
    ]);
  });
});

describe('defineRule', () => {
  test('fills in what is left out, and keeps what is given', () => {
    expect(defineRule({ ...PLAIN, severity: undefined, category: 'Performance' })).toMatchObject({
      severity: 'medium',
      category: 'Performance',
      debtType: 'CodeSmell',
      appliesTo: 'product',
      languages: expect.arrayContaining(['rust', 'python', 'javascript', 'typescript', 'go']),
    });
  });

  test.each([{ languages: 'go' }, { visit: [] }])('accepts %o, as the first release did', (loose) =>
    expect(defineRule({ ...PLAIN, ...loose })).toMatchObject(loose),
  );

  test.each([
    [{ id: undefined }, 'id must be'],
    [{ id: 'No Launch' }, 'id must be'],
    [{ summary: undefined }, 'acme/no-launch: summary must be a string'],
    [{ severty: 'low' }, 'there is no key severty'],
    [{ severity: 'loud' }, 'severity must be one of'],
    [{ debtType: 'Gremlins' }, 'debtType must be one of'],
    [{ category: 'Style' }, 'category must be one of'],
    [{ appliesTo: 'docs' }, 'appliesTo must be one of'],
    [{ languages: ['cobol'] }, 'each language must be one of'],
    [{ visit: undefined }, 'visit must be an object'],
    [{ visit: { CallExpression() {} } }, 'each key of visit must be one of'],
    [{ visit: { call: true } }, 'visit.call must be a function'],
  ])('refuses %o', (fault, cause) => expect(() => defineRule({ ...PLAIN, ...fault })).toThrow(cause));
});

test('misuse is named', async () => {
  const tree = await parse('launch()', { language: 'python' });
  await expect(parse('', { language: 'py' })).rejects.toThrow('language must be one of');
  expect(() => runRules('launch()')).toThrow('takes the tree');
  expect(() => runRules(tree, { rules: 'todo' })).toThrow('must be a list');
  expect(() => runRules(tree, { rules: [{ ...PLAIN, id: 'todo' }] })).toThrow('Two rules have the id todo');
  const late = { ...PLAIN, visit: { call: () => Promise.reject(new Error('late')) } };
  expect(runRules(tree, { rules: [late] }).diagnostics).toMatchObject([
    { message: expect.stringContaining('asynchronous') },
  ]);
});
