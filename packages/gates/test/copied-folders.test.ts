import { expect, test } from 'vitest';
import { analyze, check } from '@debtmap/core';
import { project } from '../../engine/test/project.js';
import { Repo } from '../../history/test/repo.js';
import { define, nest, NO_DEAD_CODE } from './changes.js';

const FILES = {
  price: nest('tax', 12),
  ship: nest('route', 12).replaceAll('>', '<'),
  bill: nest('due', 12).replaceAll('>', '=='),
};
const folder = (name) =>
  Object.fromEntries(Object.entries(FILES).map(([file, body]) => [`${name}/${file}.py`, define(file, body)]));
const CONFIG = { '.debtmap.toml': `${NO_DEAD_CODE}[rules]\ncomplexity = "off"\ndeep-nesting = "off"\n` };

async function clonesIn(files) {
  const { items } = await analyze({ cwd: project({ ...CONFIG, ...files }) });
  return items.flatMap(({ findings }) => findings).filter(({ rule }) => rule === 'duplication');
}

test.each([
  [['api/v1', 'api/v2'], 'api/v1, api/v2'],
  [['shop', 'shop/legacy'], 'shop, shop/legacy'],
  [['east', 'north', 'west'], 'east, north, west'],
])('the clones between %j are one finding', async (folders, named) =>
  expect(await clonesIn(Object.assign({}, ...folders.map(folder)))).toMatchObject([
    { count: 3, message: `The folders ${named} hold copies of the same code: 3 places` },
  ]),
);

test('folders that share a small part of their code are no copies', async () => {
  const other = (name) => ({ [`${name}/rest.py`]: `${name}.start()\n`.repeat(200) });
  const found = await clonesIn({ ...folder('issues'), ...folder('pulls'), ...other('issues'), ...other('pulls') });
  expect(found.map(({ count }) => count)).toEqual([undefined, undefined, undefined]);
});

test('a clone within one of the folders is still listed by itself', async () => {
  const found = await clonesIn({ ...folder('v1'), ...folder('v2'), 'v2/cost.py': define('cost', FILES.price) });
  expect(found.map(({ count }) => count).sort()).toEqual([2, undefined]);
});

test('a gate charges a new copy of a folder to the copy, and an old one to nobody', async () => {
  const repo = Repo.create({ '.debtmap.toml': NO_DEAD_CODE, ...folder('v1') });
  repo.write(folder('v2'));
  const { failures } = await check({ cwd: repo.root, since: 'HEAD' });
  const charged = failures.filter(({ findings }) => findings.some(({ rule }) => rule === 'duplication'));
  expect(charged.map(({ location }) => location.file)).toContain('v2/price.py');
  expect(failures.filter(({ location }) => location.file.startsWith('v1/'))).toEqual([]);

  repo.commit('copy');
  repo.write({ 'v2/price.py': `${folder('v2')['v2/price.py']}RATE = 2\n` });
  expect(await check({ cwd: repo.root, since: 'HEAD' })).toMatchObject({ passed: true, below_limits: [] });
});
