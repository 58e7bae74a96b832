import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { define, nest, PRICE, SHIP } from '../../../packages/core/test/changes.js';
import { Repo } from '../../../packages/history/test/repo.js';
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

test('nothing outside the root is read', async () => {
  const repo = Repo.create({
    '.debtmap.toml': 'not toml',
    'secret.py': PRICE,
    'lcov.info': 'SF:app/a.py\nDA:1,1\nend_of_record\n',
    'app/a.py': SHIP,
  });
  const { call } = await connect(repo, 'app');
  for (const target of ['../secret.py:1', `${repo.root}/secret.py:1`, 'price'])
    expect(await call('explain', { target })).toMatch(/^ERROR No function/);
  expect(await call('explain', { target: 'ship' })).not.toContain('tested');
  expect(await call('top_debt', { path: '..' })).toContain('0 of 0 items');
  repo.write({ 'secret.py': PRICE + SHIP });
  expect(await call('check_change')).toMatch(/^Passed[^\n]*$/);
});
