import { backtest } from '../src/index.js';
import { InputError, reportSchema } from '@debtmap/model';
import { renderResult, renderTerminal } from '@debtmap/reporting';
import { expect, test } from 'vitest';
import { Repo } from '../../history/test/repo.js';
import { analyze } from '../src/index.js';
import { namesOf, project, tangle } from './project.js';

const versionOf = (name, depth, n) => tangle.py(name, depth).replace('pass', `return ${n}`);
const factorOf = (item, name) => item.score_factors.find((factor) => factor.name === name)?.value;
const itemOf = (report, name) => report.items.find(({ location }) => location.function === name);

/** `quiet` is the harder function, and `busy` the one that keeps changing. */
function busyAndQuiet() {
  const repo = Repo.create({ 'quiet.py': versionOf('quiet', 9, 0), 'busy.py': versionOf('busy', 6, 0) });
  for (const n of [1, 2, 3])
    repo.commit(`fix: case ${n}`, { 'busy.py': versionOf('busy', 6, n) }, { author: `Author${n}`, after: 20 });
  return repo;
}

const rank = (root, options) => analyze({ paths: [root], cacheDir: false, ...options });
const NO_CONTEXT = { config: { analysis: { enable_context: false } } };

test('history orders the list, and leaves base scores and totals alone', async () => {
  const { root } = busyAndQuiet();
  const [withHistory, without] = [await rank(root), await rank(root, NO_CONTEXT)];
  expect(reportSchema.parse(withHistory)).toEqual(withHistory);
  expect([namesOf(withHistory), namesOf(without)]).toEqual([
    ['busy', 'quiet'],
    ['quiet', 'busy'],
  ]);
  expect(withHistory.debt_density).toBe(without.debt_density);
  expect(itemOf(withHistory, 'busy').base_score).toBe(itemOf(without, 'busy').base_score);
  expect(withHistory.items[0].git_history).toMatchObject({
    total_commits: 3,
    bug_fix_count: 3,
    author_count: 3,
    days_since_change: 0,
  });
  expect(renderTerminal(withHistory, { verbose: true })).toContain('changed 3 times');
  for (const { score, score_factors: factors } of withHistory.items) {
    const sum = factors.reduce((total, { kind, value }) => total + (kind === 'points' ? value : 0), 0);
    expect(factors.reduce((total, { kind, value }) => total * (kind === 'points' ? 1 : value), sum)).toBeCloseTo(
      score,
      1,
    );
  }
});

test('an uncommitted edit counts as a change', async () => {
  const repo = busyAndQuiet();
  const before = itemOf(await rank(repo.root), 'quiet');
  repo.write({ 'quiet.py': versionOf('quiet', 9, 1) });
  const after = itemOf(await rank(repo.root), 'quiet');
  expect(after.git_history.is_uncommitted).toBe(true);
  expect(after.score).toBeGreaterThan(before.score);
});

test('a single import tells nothing, and neither does a weight of 0', async () => {
  const imported = Repo.create({ 'a.py': tangle.py('a') }).root;
  expect((await rank(imported)).items[0].score).toBe((await rank(imported, NO_CONTEXT)).items[0].score);
  const { root } = busyAndQuiet();
  const scores = async (options) => (await rank(root, options)).items.map(({ score }) => score);
  expect(await scores({ config: { context: { git_history: { weight: 0 } } } })).toEqual(await scores(NO_CONTEXT));
});

test('a folder outside git is silent, unless history was asked for', async () => {
  const root = project({ 'a.py': tangle.py('a') });
  expect((await rank(root)).diagnostics).toEqual([]);
  expect((await rank(root, { config: { analysis: { enable_context: true } } })).diagnostics).toMatchObject([
    { kind: 'history_warning', message: expect.stringContaining('not a git repository') },
  ]);
});

test('the last business priority that matches counts', async () => {
  const root = project({ 'pay/a.py': tangle.py('a'), 'pay/old/b.py': tangle.py('b'), 'c.py': tangle.py('c') });
  const priorities = [
    { paths: ['pay/'], priority: 'critical', impact: 'revenue' },
    { paths: ['pay/old/'], priority: 'low' },
  ];
  const { items } = await rank(root, { config: { context: { business: { priorities } } } });
  expect(items.map((item) => [item.location.function, factorOf(item, 'business')])).toEqual([
    ['a', 2],
    ['c', undefined],
    ['b', 0.5],
  ]);
});

const PROGRAM = {
  'main.py': `from lib import used\n${tangle.py('main').replace('pass', 'used(a)')}`,
  'lib.py': tangle.py('used') + tangle.py('aside'),
  ...Object.fromEntries([1, 2, 3].map((n) => [`u${n}.py`, `from lib import used\ndef u${n}():\n  used(1)\n`])),
};

test('critical_path weighs entry points and what they reach', async () => {
  const report = await rank(project(PROGRAM), { config: { analysis: { context_providers: ['critical_path'] } } });
  expect(['main', 'used', 'aside'].map((name) => factorOf(itemOf(report, name), 'critical_path'))).toEqual([
    1.5,
    1.2,
    undefined,
  ]);
});

test('dependency weighs the files that a change could reach', async () => {
  const analysis = { enable_context: true, disable_context: ['critical_path', 'git_history'] };
  const report = await rank(project(PROGRAM), { config: { analysis } });
  expect(itemOf(report, 'used').contextual_risk.contexts).toMatchObject([
    { provider: 'dependency', details: { DependencyChain: { blast_radius: 4 } } },
  ]);
  expect(factorOf(itemOf(report, 'used'), 'dependency')).toBeGreaterThan(1.1);
  expect(factorOf(itemOf(report, 'aside'), 'dependency')).toBeUndefined();
});

test("a user's provider multiplies the score, and its mistakes are named", async () => {
  const root = project({ 'a.py': tangle.py('a') + tangle.py('b') });
  const rankWith = (name, gather) => rank(root, { contextProviders: [{ name, gather }] });
  const { items } = await rankWith('incidents', (target) =>
    target.function === 'b' ? { multiplier: 3, reason: '2 incidents' } : undefined,
  );
  expect(items[0].score).toBeCloseTo(3 * items[1].score, 1);
  expect(items[0].base_score).toBe(items[1].base_score);
  await expect(rankWith('business', () => undefined)).rejects.toThrow(/is built in/);
  await expect(rankWith('odd', () => ({ multiplier: NaN, reason: '' }))).rejects.toThrow(InputError);
});

test('the plan counts every item, and groups small ones of one rule', async () => {
  const swallow = (name) => `def ${name}():\n  try:\n    work()\n  except:\n    pass\n`;
  const root = project({ 'a.py': swallow('a') + swallow('b'), 'c.py': swallow('c') + tangle.py('hard', 16) });
  const { planning, total_items } = (await rank(root, { filters: { top: 1 } })).summary;
  expect(planning.tiers.map(({ item_count }) => item_count)).toEqual([1, 0, 0, total_items - 1]);
  expect(planning.groups).toMatchObject([{ item_count: 3, file_count: 2 }]);
});

test('the back-test ranks the past without the future, and leaves the work tree alone', async () => {
  const repo = busyAndQuiet();
  const cut = repo.git('rev-parse', 'HEAD');
  repo.commit('fix: crash', { 'busy.py': versionOf('busy', 6, 7), 'later.py': tangle.py('later') }, { after: 200 });
  repo.commit('add an option', { 'quiet.py': versionOf('quiet', 9, 8) }, { after: 200 });
  repo.write({ 'busy.py': 'edited = 1\n' });
  const result = await backtest({ path: repo.root, cacheDir: false });
  expect(result).toMatchObject({ cut: { commit: cut }, functions: 2, fixes: 1, has_enough_fixes: false });
  const hits = Object.fromEntries(result.rankings.map(({ ranking, hit_at_20 }) => [ranking, hit_at_20 > 0]));
  expect(hits).toEqual({ debtmap: true, 'churn hotspot': true, 'longest first': false, random: true });
  expect(renderResult('backtest', result)).toContain('too few fixes to tell');
  expect(repo.git('status', '--short')).toBe('M busy.py');
  await expect(backtest({ path: repo.root, days: 5000 })).rejects.toThrow(InputError);
});
