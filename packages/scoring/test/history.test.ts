import { readHistory } from '@debtmap/history';
import { expect, test } from 'vitest';
import { namesOf, tangle } from '../../engine/test/project.js';
import { Repo } from '../../history/test/repo.js';
import { reportOn } from './report.js';

const versionOf = (name, depth, n) => tangle.py(name, depth).replace('pass', `return ${n}`);
const itemOf = (report, name) => report.items.find(({ location }) => location.function === name);
const heatOf = (item) => item.score_factors.find(({ name }) => name === 'git_history')?.value ?? 1;

/** Commits `filesAt(0)` long ago, and then one version a day. */
async function afterChanges(count, filesAt) {
  const repo = Repo.create(filesAt(0));
  for (let n = 1; n <= count; n++) repo.commit(`Change ${n}`, filesAt(n), { after: n === 1 ? 400 : 1 });
  const { history } = await readHistory({ root: repo.root, days: 365, maxCommits: 100, extensions: ['py'] });
  return reportOn(filesAt(count), { history });
}

test('history reorders like debt, and makes no trifle urgent and no monster low', async () => {
  const report = await afterChanges(13, (n) => ({
    'monster.py': versionOf('monster', 13, 0),
    'quiet.py': versionOf('quiet', 8, 0),
    'busy.py': versionOf('busy', 6, n),
    'trifle.py': `def trifle():\n    # TODO: round it\n    return ${n}\n`,
  }));
  expect(report.items.map((item) => [item.location.function, heatOf(item), item.priority])).toEqual([
    ['busy', 3, 'medium'],
    ['monster', 0.5, 'medium'],
    ['quiet', 0.5, 'low'],
    ['trifle', 3, 'low'],
  ]);
  expect(itemOf(report, 'busy').recommendation.why).toMatch(/; changed 13 times in the past year$/);
  expect(itemOf(report, 'quiet').recommendation.why).toMatch(/; unchanged in the past year$/);
});

test('changes to a function inside another heat only the inner one', async () => {
  const inner = (n) => versionOf('inner', 6, n).replace(/^(?=.)/gm, ' ');
  const report = await afterChanges(4, (n) => ({ 'a.py': `${tangle.py('outer')}${inner(n)} return inner\n` }));
  const commitsOf = (name) => itemOf(report, name).git_history.total_commits;
  expect([namesOf(report), commitsOf('inner'), commitsOf('outer')]).toEqual([['inner', 'outer'], 4, 0]);
});

test('a commit that changes a function on both sides of an inner one counts once', async () => {
  const text = (n) => `${versionOf('outer', 6, n)} def inner():\n  pass\n return inner, ${n}\n`;
  expect((await afterChanges(2, (n) => ({ 'a.py': text(n) }))).items[0].git_history.total_commits).toBe(2);
});

test('a test is not raised by its changes', async () => {
  const report = await afterChanges(5, (n) => ({ 'tests/util.py': versionOf('check', 6, n) }));
  expect(heatOf(report.items[0])).toBe(1);
});
