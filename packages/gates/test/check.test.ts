import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Repo } from '../../history/test/repo.js';
import { InputError } from '@debtmap/model';
import { check, writeBaseline } from '../src/index.js';
import { define, nest, NO_DEAD_CODE, PRICE, SHIP, SWALLOW } from './changes.js';
import { project } from '../../engine/test/project.js';

const START = { '.debtmap.toml': NO_DEAD_CODE, 'shop.py': PRICE + SHIP, 'mail.py': define('notify', SWALLOW) };
const named = (list) => list.map(({ status, location }) => `${status} ${location.function ?? location.file}`);

const HARMLESS = {
  'a line shift': { 'shop.py': `import os\n\n\n${SHIP}${PRICE}` },
  'a move to another file': { 'shop.py': SHIP, 'billing/prices.py': PRICE },
  'a file rename': { 'shop.py': null, 'store.py': PRICE + SHIP },
  'a function rename': { 'shop.py': PRICE.replace('price', 'total_due') + SHIP },
  'a move, a rename and a small edit at once': {
    'shop.py': SHIP,
    'due.py': PRICE.replace('price', 'due').replace('return order', 'return order.total'),
  },
  'a rename of everything in it': {
    'shop.py': PRICE.replace('price', 'due').replaceAll('order', 'sale').replaceAll('limit', 'cap') + SHIP,
  },
  'a reformat': { 'shop.py': (PRICE + SHIP).replaceAll('(order, limit) >', '(\norder,\nlimit,\n\n) >') },
  'a split': {
    'shop.py':
      define('price', '    add_tax(order, limit)\n    take_off(order, limit)\n') +
      define('add_tax', nest('tax', 8)) +
      define('take_off', nest('rebate', 8)) +
      SHIP,
  },
  'a wrapper that takes the name': {
    'shop.py': define('ship', '    _ship(order)\n') + SHIP.replace('ship', '_ship') + PRICE,
  },
  'a finding that moves into a helper': {
    'mail.py': define('notify', '    send(order, limit)\n') + define('send', SWALLOW),
  },
  'a small edit to old debt': {
    'shop.py': define('price', '    if order is None:\n        return\n', nest('tax', 8), nest('rebate', 8)) + SHIP,
  },
  'a simple new function': { 'new.py': define('simple', nest('flag', 2)) },
  'a deletion': { 'shop.py': null },
};

const HARMFUL = {
  'a new function': [{ 'new.py': define('refund', nest('fee', 7)) }, ['new refund']],
  'a worsened function': [
    { 'shop.py': PRICE + define('ship', nest('route', 7), nest('customs', 5)) },
    ['worsened ship'],
  ],
  'deeper nesting of the same words': [
    { 'shop.py': define('price', nest('tax', 8), nest('rebate', 8, 9)) + SHIP },
    ['worsened price'],
  ],
  'a copy of old debt': [{ 'again.py': SHIP.replace('ship', 'ship_again') }, ['new ship_again']],
  'a swallowed error': [{ 'shop.py': PRICE + SHIP + define('cancel', SWALLOW) }, ['new cancel']],
  'new debt beside an unrelated deletion': [{ 'shop.py': SHIP + define('refund', nest('fee', 9)) }, ['new refund']],
  'a move that also worsens': [
    { 'shop.py': PRICE, 'post.py': define('ship', nest('route', 7), nest('customs', 6)) },
    ['worsened ship'],
  ],
};

describe.each([
  ['since a commit', async () => ({ since: 'HEAD' })],
  ['against a baseline', async (cwd) => (await writeBaseline({ cwd }), { baseline: true })],
])('%s', (_, prepare) => {
  async function judge(files) {
    const repo = Repo.create(START);
    const options = await prepare(repo.root);
    repo.write(files);
    return check({ cwd: repo.root, ...options });
  }

  test.each(Object.entries(HARMLESS))('%s passes', async (_, files) => {
    const { passed, failures, below_limits } = await judge(files);
    expect([passed, failures, below_limits.filter(({ increase }) => increase >= 1)]).toEqual([true, [], []]);
  });

  test.each(Object.entries(HARMFUL))('%s fails', async (_, [files, expected]) => {
    const { passed, failures } = await judge(files);
    expect([passed, named(failures)]).toEqual([false, expected]);
  });

  test('what is gone is an improvement, and what is hidden is not', async () => {
    const { improvements } = await judge({ 'shop.py': `# debtmap:ignore\n${PRICE}` });
    expect(improvements).toMatchObject([{ file: 'shop.py', function: 'ship', after_score: null }]);
  });
});

test('a failure names the edited lines, and says what to do', async () => {
  const repo = Repo.create(START);
  repo.write({ 'shop.py': define('ship', nest('route', 7), nest('customs', 5)) + PRICE });
  const { failures } = await check({ cwd: repo.root, since: 'HEAD' });
  expect(failures).toMatchObject([{ lines: [[10, 15]], action: expect.stringContaining('lines') }]);
});

test('the old side is the merge base, and the checkout is not touched', async () => {
  const repo = Repo.create(START);
  repo.git('branch', 'topic');
  repo.commit('simplify on main', { 'shop.py': SHIP });
  repo.git('checkout', '-q', 'topic');
  repo.commit('add', { 'a.py': define('committed', nest('one', 7)) });
  repo.write({ 'b.py': define('untracked', nest('two', 6)) });
  const index = readFileSync(join(repo.root, '.git/index'));
  const [cold, warm] = [await check({ cwd: repo.root, since: 'main' }), await check({ cwd: repo.root, since: 'main' })];
  expect(named(cold.failures)).toEqual(['new committed', 'new untracked']);
  expect(warm).toEqual(cold);
  expect(readFileSync(join(repo.root, '.git/index'))).toEqual(index);
});

test('code that the change did not edit is never blamed', async () => {
  const hidden = SHIP.replace('ship', '_ship');
  const repo = Repo.create({
    'main.py': `${hidden}_ship(1, 2)\n`,
    'broken.py': `${PRICE.replace('return', 'return (')}`,
  });
  repo.write({ 'main.py': `${hidden}print(1)\n`, 'broken.py': PRICE });
  const { passed, elsewhere, warnings } = await check({ cwd: repo.root, since: 'HEAD' });
  expect([passed, warnings]).toEqual([true, []]);
  expect(named(elsewhere)).toEqual(expect.arrayContaining(['worsened _ship', 'new price']));
});

test('an old syntax error does not exempt the rest of its file', async () => {
  const broken = 'def broken():\n    return = =\n\n\n';
  const repo = Repo.create({ '.debtmap.toml': NO_DEAD_CODE, 'a.py': broken });
  repo.write({ 'a.py': broken + SHIP });
  expect(named((await check({ cwd: repo.root, since: 'HEAD' })).failures)).toEqual(['new ship']);
});

test.each([
  [{ 'shop.py': `# Code generated by a tool. DO NOT EDIT.\n${PRICE}` }],
  [{ '.gitignore': 'shop.py', 'shop.py': PRICE }],
])('a file that the change hides gets a warning, and is no improvement', async (files) => {
  const repo = Repo.create(START);
  repo.write(files);
  const { improvements, warnings } = await check({ cwd: repo.root, since: 'HEAD' });
  expect([improvements, warnings[0]]).toEqual([[], expect.stringContaining('missed in shop.py')]);
});

test('a clone is charged to the new copy, wherever the report puts it', async () => {
  const repo = Repo.create({ '.debtmap.toml': NO_DEAD_CODE, 'a.py': PRICE });
  repo.write({ 'z.py': PRICE.replace('price', 'cost') });
  const { failures } = await check({ cwd: repo.root, since: 'HEAD' });
  expect(named(failures)).toEqual(['new cost']);
  expect(failures[0].findings.map(({ rule }) => rule)).toContain('duplication');
});

test('a new suppression is listed, and taking one away blames nobody', async () => {
  const repo = Repo.create({
    ...START,
    'mail.py': define('notify', SWALLOW.replace('except:', 'except:  # debtmap:ignore')),
  });
  repo.write({ 'mail.py': START['mail.py'], 'shop.py': `# debtmap:ignore\n${PRICE}${SHIP}` });
  expect(await check({ cwd: repo.root, since: 'HEAD' })).toMatchObject({
    passed: true,
    suppressed: [{ location: { function: 'price' } }],
  });
});

test('the limits can be set', async () => {
  const repo = Repo.create(START);
  repo.write({ 'new.py': define('refund', nest('fee', 7)) + define('cancel', SWALLOW) });
  const result = await check({
    cwd: repo.root,
    since: 'HEAD',
    config: { check: { min_score: 50, min_severity: 'none' } },
  });
  expect([result.passed, named(result.below_limits)]).toEqual([true, ['new refund', 'new cancel']]);
});

test('a subfolder that is new, and one in a submodule', async () => {
  const repo = Repo.create(START);
  repo.write({ 'lib/a.py': define('refund', nest('fee', 7)), 'inner/b.py': PRICE.replaceAll('tax', 'levy') });
  repo.git('-C', 'inner', 'init', '-q');
  const inLib = await check({ cwd: repo.root, paths: ['lib'], since: 'HEAD' });
  expect([inLib.metadata.path_in_repository, inLib.failures[0].location.file]).toEqual(['lib', 'a.py']);
  expect(named((await check({ cwd: repo.root, since: 'HEAD' })).failures)).toEqual(['new refund']);
});

test('staged judges the index alone, from the first commit on, and spares what a merge brings', async () => {
  const repo = Repo.create();
  const staged = async () => named((await check({ cwd: repo.root, staged: true })).failures);
  repo.write({ '.debtmap.toml': NO_DEAD_CODE, 'a.py': SHIP, 'unstaged.py': PRICE });
  repo.git('add', 'a.py');
  repo.write({ 'a.py': '' });
  expect(await staged()).toEqual(['new ship']);
  repo.commit('start');
  repo.git('checkout', '-qb', 'topic');
  repo.commit('debt', { 'unstaged.py': PRICE + SHIP });
  repo.git('checkout', '-q', 'main');
  repo.commit('header', { 'unstaged.py': `import os\n${PRICE}` });
  repo.git('merge', '-q', '--no-ff', '--no-commit', 'topic');
  expect(await staged()).toEqual([]);
});

test('an old side that cannot be had names its cure', async () => {
  const repo = Repo.create(START);
  repo.git('branch', 'old');
  repo.commit('more', { 'shop.py': PRICE });
  const failure = (cwd, since) => expect(check({ cwd, since })).rejects;
  await failure(repo.root, 'origin/dev').toThrow('git fetch origin dev:refs/remotes/origin/dev');
  await failure(repo.root, '--output=x').toThrow(InputError);
  await failure(repo.clone('--depth=1').root, 'HEAD~1').toThrow('git fetch --unshallow');
  await failure(repo.clone('--depth=1', '--no-single-branch').root, 'origin/old').toThrow(/too shallow.*--unshallow/);
  await failure(repo.clone('--filter=blob:none').root, 'HEAD~1').toThrow(/partial clone lacks the old shop.py/);
  await failure(project(START), 'HEAD').toThrow('not in a git repository');
});

test('a baseline is stable, merges, and only ever tightens when pruned', async () => {
  const repo = Repo.create(START);
  const cwd = repo.root;
  const text = () => readFileSync(join(cwd, '.debtmap-baseline.json'), 'utf8');
  const functions = () => JSON.parse(text()).entries.map((entry) => entry.function);
  await writeBaseline({ cwd });
  const first = text();
  repo.commit('accept', { 'shop.py': `\n\n${SHIP}${PRICE}` });
  await writeBaseline({ cwd });
  expect(text()).toBe(first);

  repo.git('checkout', '-qb', 'topic');
  repo.write({ 'mail.py': define('notify') });
  await writeBaseline({ cwd, prune: true });
  repo.commit('fix notify');
  repo.git('checkout', '-q', 'main');
  repo.write({ 'shop.py': SHIP + define('price', nest('tax', 8)), 'new.py': define('refund', nest('fee', 7)) });
  await writeBaseline({ cwd, prune: true });
  repo.commit('simplify price');
  repo.git('merge', '-q', 'topic', '-m', 'merge');
  expect(functions()).toEqual(['price', 'ship']);
  expect(await check({ cwd, baseline: true })).toMatchObject({
    improvements: [],
    failures: [{ location: { function: 'refund' } }],
  });
});

test('what a sparse checkout or an unfetched submodule lacks is not gone', async () => {
  const repo = Repo.create({ '.debtmap.toml': NO_DEAD_CODE, 'a.py': 'x = 1', 'far/shop.py': PRICE, 'far/bad.js': '(' });
  repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', Repo.create({ 'ship.py': SHIP }).root, 'lib');
  await writeBaseline({ cwd: repo.root });
  repo.commit('accept');
  const clone = repo.clone();
  clone.git('sparse-checkout', 'set', 'near');
  expect(await check({ cwd: clone.root, baseline: true })).toMatchObject({ passed: true, improvements: [] });
  expect(await writeBaseline({ cwd: clone.root, prune: true })).toMatchObject({ entries: 2 });
  expect(clone.git('status', '--porcelain')).toBe('');
});

test('a baseline serves a subfolder, and never replaces another kind of file', async () => {
  const cwd = project({ '.debtmap.toml': NO_DEAD_CODE, 'a/x.py': PRICE, 'b/y.py': SHIP, 'notes.json': '{}' });
  await expect(check({ cwd, baseline: true })).rejects.toThrow('"debtmap baseline" writes one');
  await writeBaseline({ cwd });
  expect(await check({ cwd, paths: ['a'], baseline: true })).toMatchObject({ passed: true, improvements: [] });
  expect(await writeBaseline({ cwd, paths: ['a'] })).toMatchObject({ entries: 2 });
  expect(existsSync(join(cwd, 'a/.debtmap-baseline.json'))).toBe(false);
  await expect(writeBaseline({ cwd, file: 'notes.json' })).rejects.toThrow('notes.json is not a debtmap baseline');
});
