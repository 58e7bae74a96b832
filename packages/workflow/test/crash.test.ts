// DEBTMAP_KILLS=200 makes it thorough.
import { expect, test } from 'vitest';
import { listCheckpoints, listSessions } from '../src/index.js';
import { until, Workshop } from './workshop.js';

const KILLS = Number(process.env.DEBTMAP_KILLS ?? 6);
const ITEMS = ['a', 'b', 'bad', 'c', 'd'].map((id) => ({ id }));
/** What the command prints as each part of the job begins. */
const CUES = [/Started|Resumed/, /Items to do/, /\] done/, /> shell: touch reduced/, /> shell: touch merged/];

let seed = 11;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;

/** Kills one job once after each cue, if it gets that far. Returns the phases in which it died. */
async function crashAndResume() {
  const shop = new Workshop();
  const map = {
    input: shop.note('items.json', JSON.stringify(ITEMS)),
    max_parallel: 2,
    squash: random() < 0.5,
    agent_template: ['echo once >> ${item.id}; test ${item.id} != bad'],
  };
  shop.save({
    setup: ['touch prepared'],
    map,
    reduce: ['touch reduced'],
    merge: ['touch merged'],
    checkpoint: { interval_items: 2 },
  });
  const [phases, options] = [[], { home: shop.home }];
  for (const cue of CUES) {
    const [session] = listSessions(options);
    const running = shop.start(['workflow', ...(session ? ['resume', session.job_id] : ['run', shop.file]), '--yes']);
    await until(() => cue.test(running.stderr) || running.child.exitCode !== null);
    await new Promise((done) => setTimeout(done, random() ** 2 * 120));
    running.child.kill('SIGKILL');
    const { status, stdout, stderr } = await running.ended;
    expect(status ?? 0, stdout + stderr).toBe(0);
    if (status === null) phases.push(listCheckpoints(options)[0]?.checkpoint.phase ?? 'setup');
  }
  [shop.session] = listSessions(options);
  expect((await shop.resume()).status).toBe('Completed');
  expect([shop.landed(), shop.letters.map(({ item_id }) => item_id)]).toEqual([['a', 'b', 'c', 'd'], ['bad']]);
  expect(shop.repo.git('grep', '-c', 'once')).toBe('a:1\nb:1\nc:1\nd:1');
  expect(shop.files()).toEqual(['README.md', 'a', 'b', 'c', 'd', 'merged', 'prepared', 'reduced']);
  expect([shop.repo.git('status', '--short'), shop.repo.git('worktree', 'list').split('\n').length]).toEqual(['', 1]);
  return phases;
}

test(
  'after kill -9 at any moment, every item is merged once or is in the queue',
  { timeout: KILLS * 20_000 },
  async () => {
    const phases = [];
    while (phases.length < KILLS) phases.push(...(await crashAndResume()));
    if (process.env.DEBTMAP_KILLS)
      console.log([...new Set(phases)].map((phase) => `${phase}: ${phases.filter((each) => each === phase).length}`));
    expect(phases).toContain('map');
  },
);
