import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cleanCheckpoints, cleanOrphanedWorktrees, listCheckpoints, listSessions, readEvents } from '../src/index.js';
import { isAlive, until, Workshop } from './workshop.js';

const STEPS = [
  { shell: 'echo a | tee -a $OUT/ran', capture: 'first' },
  'echo b >> $OUT/ran',
  'test -e $OUT/go',
  'echo ${first}c >> $OUT/ran',
];

async function stopped(workflow = STEPS) {
  const shop = new Workshop();
  expect((await shop.run(workflow)).status).toBe('Failed');
  shop.note('go');
  return shop;
}

/** A job whose one item waits for `$OUT/go`, run by the built command. */
async function waiting() {
  const shop = new Workshop();
  shop.save({
    map: { input: 'echo a', agent_template: ['echo $$ >> $OUT/pid; test -e $OUT/go || sleep 60; touch ${item}'] },
  });
  const running = shop.start(['workflow', 'run', shop.file]);
  await until(() => shop.lines('pid').length > 0);
  [shop.session] = listSessions({ home: shop.home });
  shop.note('go');
  return { shop, running, pid: shop.lines('pid')[0] };
}

test('resume goes on from the step that failed, with its variables', async () => {
  const shop = await stopped();
  expect([(await shop.resume()).status, shop.lines('ran')]).toEqual(['Completed', ['a', 'b', 'ac']]);
});

test('resume falls back from a damaged checkpoint', async () => {
  const shop = await stopped();
  const [{ path }] = listCheckpoints({ home: shop.home });
  writeFileSync(path, readFileSync(path, 'utf8').replace('"current_step": 2', '"current_step": 4'));
  await shop.resume();
  expect([shop.lines('ran'), shop.eventsOf('warning')[0].message]).toEqual([
    ['a', 'b', 'b', 'ac'],
    expect.stringContaining('is damaged'),
  ]);
});

test("resume refuses a later version's checkpoint", async () => {
  const shop = await stopped();
  writeFileSync(listCheckpoints({ home: shop.home })[0].path, '{"version": 2}');
  await expect(shop.resume()).rejects.toThrow('Upgrade debtmap');
});

test('resume notices a changed workflow', async () => {
  const shop = await stopped();
  shop.save([...STEPS, 'echo d >> $OUT/ran']);
  await expect(shop.resume()).rejects.toThrow('has changed');
  await shop.resume({ force: true });
  expect(shop.lines('ran')).toEqual(['a', 'b', 'ac', 'd']);
});

test('checkpoints are limited, and cleaned only when the job is done', async () => {
  const shop = await stopped({ checkpoint: { max_checkpoints: 2 }, commands: ['true', 'true', 'true', ...STEPS] });
  const options = { home: shop.home };
  expect([listCheckpoints(options).length, cleanCheckpoints(options)]).toEqual([3, []]);
  await shop.resume();
  expect([cleanCheckpoints(options).length, listCheckpoints(options)]).toEqual([3, []]);
});

test('a torn event is passed over', async () => {
  const shop = await stopped();
  appendFileSync(
    shop.stateFiles().find((file) => file.includes('/events/')),
    '{"version":1,"event_t',
  );
  await shop.resume();
  const events = [];
  for await (const event of readEvents(shop.session.id, { home: shop.home })) events.push(event);
  expect(events).toEqual(shop.events);
});

test('a running job is locked, and Ctrl-C pauses it', async () => {
  const { shop, running, pid } = await waiting();
  await expect(shop.resume()).rejects.toThrow(`held by PID ${running.child.pid}`);
  const following = shop.start(['workflow', 'events', shop.session.job_id, '--follow']);
  running.child.kill('SIGINT');
  expect([(await running.ended).status, isAlive(pid), listSessions({ home: shop.home })[0].status]).toEqual([
    130,
    false,
    'Paused',
  ]);
  expect((await following.ended).stdout).toContain('job_paused');
  await shop.resume();
  expect(shop.files()).toEqual(['README.md', 'a']);
});

test('Ctrl-C, even twice, leaves only what a resume needs', async () => {
  const shop = new Workshop();
  const stubborn = 'trap "echo > $OUT/told" TERM; echo $$ > $OUT/pid; while :; do sleep 0.1; done';
  const running = shop.start(['workflow', 'run', shop.save({ map: { input: 'echo a', agent_template: [stubborn] } })]);
  await until(() => shop.lines('pid').length > 0);
  running.child.kill('SIGINT');
  await until(() => shop.lines('told').length > 0);
  running.child.kill('SIGINT');
  expect([(await running.ended).status, isAlive(shop.lines('pid')[0])]).toEqual([130, false]);
  const [{ branch }] = listSessions({ home: shop.home });
  expect(shop.repo.git('branch', '--format=%(refname:short)').split('\n')).toEqual([branch, 'main']);
  expect(shop.repo.git('worktree', 'list').split('\n')).toHaveLength(2);
});

test("Ctrl-C ends a variable's command, and leaves no job", async () => {
  const shop = new Workshop();
  const env = { SLOW: { command: 'echo $$ > $OUT/pid; sleep 300' } };
  const running = shop.start(['workflow', 'run', shop.save({ env, commands: ['true'] })]);
  await until(() => shop.lines('pid').length > 0);
  running.child.kill('SIGINT');
  const { status } = await running.ended;
  expect([status, isAlive(shop.lines('pid')[0]), listSessions({ home: shop.home })]).toEqual([130, false, []]);
});

test('resume takes over from a dead run, and ends what that left', async () => {
  const { shop, running, pid } = await waiting();
  running.child.kill('SIGKILL');
  await running.ended;
  expect([isAlive(pid), listSessions({ home: shop.home })[0].status]).toEqual([true, 'Interrupted']);
  await shop.resume();
  expect([isAlive(pid), shop.files()]).toEqual([false, ['README.md', 'a']]);
});

test("cleaning removes a dead run's item work trees, and leaves a live one's", async () => {
  const { shop, running } = await waiting();
  expect(await cleanOrphanedWorktrees({ home: shop.home })).toEqual([]);
  running.child.kill('SIGKILL');
  await running.ended;
  expect((await cleanOrphanedWorktrees({ home: shop.home })).map(existsSync)).toEqual([false]);
  expect((await shop.resume()).status).toBe('Completed');
});

test('an item that was merged and not yet recorded is not merged again', async () => {
  const shop = new Workshop();
  // This git kills the coordinator as soon as the merge is made.
  const real = `PATH='${process.env.PATH}' git`;
  writeFileSync(
    join(shop.out, 'bin/git'),
    `#!/bin/sh\n${real} "$@" || exit\ncase "$*" in *--file=-*) ${real} rev-parse -q --verify HEAD^2 && kill -9 $PPID;; esac\nexit 0\n`,
    { mode: 0o755 },
  );
  await shop.cli(
    'workflow',
    'run',
    shop.save({ map: { input: 'echo a', agent_template: ['echo ran | tee -a $OUT/ran >> f'] } }),
  );
  [shop.session] = listSessions({ home: shop.home });
  expect([shop.session.status, shop.landed(shop.session.branch)]).toEqual(['Interrupted', ['item-1']]);
  await shop.resume({ env: { PATH: process.env.PATH } });
  expect([shop.landed(), shop.lines('ran')]).toEqual([['item-1'], ['ran']]);
});
