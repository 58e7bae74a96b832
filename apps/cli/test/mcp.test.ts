import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { tally } from '../../../packages/engine/test/rewritable.js';
import { define, nest, PRICE, SHIP, SWALLOW } from '../../../packages/gates/test/changes.js';
import { Repo, temporaryFolder } from '../../../packages/history/test/repo.js';
import { bin } from './cli.js';

async function connect(repo, folder) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [bin, 'mcp', folder], cwd: repo.root }),
  );
  onTestFinished(() => client.close());
  const call = async (name, input = {}) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return `${isError ? 'ERROR ' : ''}${content[0].text}`;
  };
  return { client, call };
}

test('the tools answer, page, and notice edits', async () => {
  const main = `${PRICE}${SHIP}def _old(): pass\ndef run(): price(ship(1, 2), 3)\nrun()\n`;
  const repo = Repo.create({ 'main.py': main });
  const { client, call } = await connect(repo, '.');
  const { tools } = await client.listTools();
  expect(tools.filter(({ annotations }) => annotations.readOnlyHint).map(({ name }) => name)).toEqual([
    'top_debt',
    'explain',
    'refactor',
    'impact',
    'dead_code',
    'check_change',
  ]);
  const first = await call('top_debt', { limit: 1 });
  expect(first).toMatch(/price main.py:1\n[^]*1 of 3 items. For more, use offset 1.$/);
  expect(await call('top_debt', { offset: 1, limit: 1 })).toContain('ship main.py:23');
  expect(await call('explain', { target: /^[0-9a-f]{16}/m.exec(first)[0] })).toMatch(/\+8 if +9 \|/);
  expect(await call('impact', { target: 'ship' })).toContain('run');
  expect(await call('dead_code')).toContain('function _old main.py:35-35');
  expect(await call('check_change')).toMatch(/^Passed/);
  expect(await call('explain', { target: 'prise' })).toMatch(/^ERROR .*Did you mean price/);
  repo.write({ 'main.py': main + define('refund', nest('fee', 14)) });
  expect(await call('top_debt', { limit: 1 })).toContain('refund');
  expect(await call('check_change')).toMatch(/^Failed[^]*refund/);
});

test('refactor gives the steps and the diff, and writes nothing', async () => {
  const repo = Repo.create({ 'app/a.py': tally.py(), 'app/b.go': tally.go(), 'secret.py': tally.py() });
  const { call } = await connect(repo, 'app');
  const answer = await call('refactor', { target: 'a.py:5' });
  expect(answer).toMatch(/^tally {2}a.py:1 {2}cognitive 30 -> \d+\n[^]*\n--- a\/a.py\n[^]*\n\+def /);
  expect(await call('refactor', { target: 'a.py:tally' })).toBe(answer);
  expect(await call('refactor', { target: 'a.py:5', max_complexity: 30 })).toContain('within the limit of 30');
  expect(await call('refactor', { target: 'b.go:4' })).toContain('does not rewrite Go');
  expect(await call('refactor', { target: '../secret.py:1' })).toMatch(/^ERROR .*not in the project/);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('top_debt names the first likely bugs, and lists them all on request', async () => {
  const files = Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [`${name}.py`, define(name, SWALLOW)]));
  const { call } = await connect(Repo.create(files), '.');
  expect(await call('top_debt')).toMatch(/Likely bugs.*\n {2}a\.py:4 [^]*and 1 more; likely_bugs/);
  expect(await call('top_debt', { likely_bugs: true })).toMatch(/^a\.py:4 [^]*\nd\.py:4 .*\n4 of 4/);
});

test('nothing outside the root is read', async () => {
  const repo = Repo.create({
    '.debtmap.toml': 'not toml',
    'secret.py': PRICE,
    'lcov.info': 'SF:app/a.py\nDA:1,1\nend_of_record\n',
    'app/a.py': SHIP,
  });
  const { call } = await connect(repo, 'app');
  for (const target of ['../secret.py:1', `${repo.root}/secret.py:1`])
    expect(await call('explain', { target })).toMatch(/^ERROR .* is not in the project/);
  expect(await call('explain', { target: 'price' })).toMatch(/^ERROR No function/);
  expect(await call('explain', { target: 'ship' })).not.toContain('tested');
  expect(await call('top_debt', { path: '..' })).toMatch(/^ERROR .. is not in the project/);
  repo.write({ 'secret.py': PRICE + SHIP });
  expect(await call('check_change')).toMatch(/^Passed[^\n]*$/);
});

test('every tool takes any spelling of a path in the project', async () => {
  const repo = Repo.create({ 'src/a.py': `${PRICE}def _old(): pass\n`, 'other.py': SHIP });
  const link = join(temporaryFolder(), 'link');
  symlinkSync(repo.root, link);
  const { call } = await connect(repo, '.');
  for (const folder of [`${repo.root}/src`, `${link}/src`, './src/', 'src/../src']) {
    expect(await call('top_debt', { path: folder })).toMatch(/price src\/a.py:1(?![^]*ship)/);
    expect(await call('dead_code', { path: `${folder}/a.py` })).toContain('_old');
    for (const name of ['explain', 'impact'])
      for (const place of ['2', 'price'])
        expect(await call(name, { target: `${folder}/a.py:${place}` })).toMatch(/^(?!ERROR)[^]*price/);
  }
  expect(await call('top_debt', { path: repo.root })).toContain('ship');
});

test('what was not analyzed never reads as free of debt', async () => {
  const repo = Repo.create({
    '.debtmap.toml': '[ignore]\npatterns = ["old/**"]',
    '.gitignore': 'build/',
    'README.md': 'hi',
    'src/clean.py': 'print(1)\n',
    'src/broken.js': 'function big( {',
    'half.py': `${SHIP}def f(:\n`,
    'lib/clean.py': 'print(1)\n',
    'lib/gen.py': `# Code generated by a tool. DO NOT EDIT.\n${PRICE}`,
    'old/a.py': PRICE,
    'build/a.py': PRICE,
    'vendor/a.py': PRICE,
    'node_modules/a/a.js': 'a()',
  });
  const { call } = await connect(repo, '.');
  for (const name of ['top_debt', 'dead_code']) {
    for (const [path, cause] of Object.entries({
      nope: 'does not exist',
      'src/broken.js': 'broken.js:1',
      'half.py': 'functions with errors',
      'lib/gen.py': 'is generated',
      old: 'is ignored',
      'build/a.py': 'is ignored',
      vendor: 'is vendored',
      'README.md': 'no source',
      node_modules: 'no source',
    }))
      expect(await call(name, { path })).toMatch(new RegExp(`^ERROR [^]*${cause}`));
    for (const input of [{}, { path: 'src' }]) expect(await call(name, input)).toMatch(/Incomplete[^]*src\/broken.js/);
    expect(await call(name, { path: 'lib' })).toMatch(/lib\/gen.py is generated\n0 of 0/);
    expect(await call(name, { path: 'src/clean.py' })).toMatch(/^(?!ERROR|[^]*Incomplete)[^]*0 of 0/);
  }
  for (const name of ['explain', 'impact']) {
    for (const target of ['src/broken.js', 'src/broken.js:1', 'big'])
      expect(await call(name, { target })).toMatch(/^ERROR [^]*src\/broken.js:1/);
    expect(await call(name, { target: 'old/a.py:1' })).toMatch(/^ERROR [^]*is ignored/);
  }
  expect(await call('impact', { target: 'ship' })).toMatch(/^Incomplete/);
  repo.write({ '.debtmap.toml': '[dead_code]\nenabled = false' });
  expect(await call('dead_code')).toMatch(/^ERROR The settings turn off/);
});

test('the gate does not pass what it did not see', async () => {
  const repo = Repo.create({ 'a.py': 'print(1)\n' });
  const { call } = await connect(repo, '.');
  expect(await call('check_change')).toContain('no source file has changed');
  repo.write({ 'a.py': 'print(2)\n' });
  expect(await call('check_change')).toMatch(/^Passed(?![^]*no source file)/);
  for (const settings of ['', '[check]\nallow_unparsed = true']) {
    repo.write({ 'b.js': 'function (', '.debtmap.toml': settings });
    expect(await call('check_change')).toMatch(/^ERROR Incomplete(?![^]*Passed)[^]*b.js:1/);
  }
});
