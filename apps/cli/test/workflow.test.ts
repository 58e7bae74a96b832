import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Workshop } from '../../../packages/workflow/test/workshop.js';

const FLOW = `name: sweep
map:
  input: printf '[{"id":"good"},{"id":"bad"}]'
  agent_template:
    - shell: touch \${item.id}; printf '=1+\\033[2J\\n'; test \${item.id} = good -o -e $OUT/go
`;

test('validate and --dry-run run nothing', async () => {
  const shop = new Workshop();
  const broken = await shop.cli('workflow', 'validate', shop.save('- shell: a\n  timeout: soon\n'));
  expect([broken.status, broken.stderr]).toEqual([2, expect.stringContaining('flow.yml:2:12: ')]);
  const plan = await shop.cli('workflow', 'run', shop.save(FLOW), '--dry-run');
  expect([plan.status, plan.stdout, existsSync(shop.home)]).toEqual([
    0,
    expect.stringContaining('shell: touch'),
    false,
  ]);
});

test('a job is run, looked into, merged, retried and forgotten', async () => {
  const shop = new Workshop();
  const say = async (command) => {
    const { status, stdout, stderr } = await shop.cli('workflow', ...command.split(' '));
    expect([status, (stdout + stderr).includes('\x1b')], stderr).toEqual([0, false]);
    return stdout;
  };
  const { job_id: job, id, status } = JSON.parse(await say(`run ${shop.save(FLOW)} --format json -v`));
  expect([status, shop.files()]).toEqual(['AwaitingMerge', ['README.md']]);
  const answers = {
    sessions: 'sweep  AwaitingMerge',
    [`checkpoints list ${job}`]: 'valid',
    [`checkpoints show ${job}`]: '"phase": "merge"',
    [`checkpoints validate ${job}`]: 'valid',
    [`events ${job}`]: '"event_type":"agent_failed"',
    'dlq list': `${job}  bad  1x`,
    [`dlq show ${job}`]: 'Its work is on the branch',
    'dlq inspect bad': '"reprocess_eligible": true',
    'dlq analyze': '1  CommandFailed',
    'dlq stats': 'Failed items: 1',
    [`dlq export ${shop.out}/a.csv`]: 'Wrote 1 item',
    'dlq purge --older-than-days 1': 'Removed 0 items',
    [`dlq retry ${job} --dry-run`]: 'bad',
    'worktree clean-orphaned': 'Removed 0',
  };
  for (const [command, answer] of Object.entries(answers)) expect(await say(command)).toContain(answer);
  expect(readFileSync(join(shop.out, 'a.csv'), 'utf8')).toContain(`${job},bad,1`);
  await say(`resume-job ${id} --yes`);
  expect(shop.files()).toEqual(['README.md', 'good']);
  shop.note('go');
  await say(`dlq retry ${job} --yes --max-parallel 1`);
  expect([shop.files(), await say('sessions clean')]).toEqual([['README.md', 'bad', 'good'], 'Removed 1 session\n']);
});

test('a bad filter is quoted in its error', async () => {
  const shop = new Workshop();
  const { job_id } = await shop.run(FLOW);
  expect(await shop.cli('workflow', 'dlq', 'retry', job_id, '--yes', '--filter', 'a >')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the filter "a >": expected a value'),
  });
});

test('dlq clear asks first', async () => {
  const shop = new Workshop();
  const { job_id } = await shop.run(FLOW);
  expect([(await shop.cli('workflow', 'dlq', 'clear', job_id)).status, shop.letters.length]).toEqual([2, 1]);
  expect([(await shop.cli('workflow', 'dlq', 'clear', job_id, '--yes')).status, shop.letters.length]).toEqual([0, 0]);
});

test('a failed job is exit 1, and an unknown one exit 2', async () => {
  const shop = new Workshop();
  const [failed, unknown] = [
    await shop.cli('workflow', 'run', shop.save(['exit 9'])),
    await shop.cli('workflow', 'resume', '../x'),
  ];
  expect([failed.status, failed.stdout]).toEqual([1, expect.stringContaining('exit code 9')]);
  expect([unknown.status, unknown.stderr]).toEqual([2, expect.stringMatching(/^error: There is no job \S+ in .*\n$/)]);
});

test('a job goes on when its output is no longer read', async () => {
  const shop = new Workshop();
  const { child, ended } = shop.start(['workflow', 'run', shop.save('- echo a\n- echo b\n- exit 3\n')]);
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  expect((await ended).status).toBe(1);
});
