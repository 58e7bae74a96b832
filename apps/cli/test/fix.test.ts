import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tally } from '../../../packages/engine/test/rewritable.js';
import { FILES, HONEST } from '../../../packages/fix/test/fixable.js';
import { Cluster, redisServer } from '../../../packages/workflow/test/cluster.js';
import { Workshop } from '../../../packages/workflow/test/workshop.js';

const TEST = ['--test', 'node fees.test.js'];

function shopWith(files = {}) {
  const shop = new Workshop({ ...FILES, ...files });
  shop.note('honest.js', HONEST);
  return shop;
}

const subjects = (shop, branch = 'main') => shop.repo.git('log', '--format=%s', branch).split('\n');

test('a cheat is told why, and the honest fix that follows lands as one commit', async () => {
  const shop = shopWith();
  const agent = `cat >> $OUT/prompts; test -e ready || exit 9
if [ -e $OUT/tried ]; then cp $OUT/honest.js fees.js; else touch $OUT/tried; sed 's/: 1/: 0/' $OUT/honest.js > fees.js; fi`;
  const { status, stdout, stderr } = await shop.cli(
    'fix',
    '--top',
    '1',
    '--agent',
    agent,
    ...TEST,
    '--setup',
    'touch ready',
    '--yes',
  );
  expect([status, subjects(shop)], stderr).toEqual([0, ['Fix complexity and deep-nesting in fee (fees.js)', 'import']]);
  expect(shop.repo.git('show', '--name-only', '--format=')).toBe('fees.js');
  expect(shop.lines('prompts').join('\n')).toMatch(
    /^# Fix the technical debt in `fee`.*What to read.*refused:\s+The tests fail/s,
  );
  expect(stdout).toMatch(
    /^## Technical debt: 1 of 1 item fixed\n.*\(fees\.js\) \| \d+[.\d]* \| 0 \|\n.*fees.test.js reach the changed code/s,
  );
});

test('a fix is proved on a clean checkout, without the files that git ignores', async () => {
  const shop = shopWith({ '.gitignore': 'built\n' });
  const agent = 'cp $OUT/honest.js fees.js; touch built';
  const command = 'grep -q urgent.\\, fees.js || exit 0; test -e built';
  const { status, stdout } = await shop.cli('fix', '--agent', agent, '--test', command, '--max-attempts', '1', '--yes');
  expect([status, subjects(shop), stdout]).toEqual([1, ['import'], expect.stringContaining('The tests fail')]);
  expect(shop.repo.git('worktree', 'list').split('\n')).toHaveLength(1);
});

test("an agent's stray files are left out, and the summary names them and says that no test runs the fix", async () => {
  const shop = shopWith({ 'fees.test.js': '' });
  const agent = 'cp fees.js fees.js.orig; cp $OUT/honest.js fees.js; mkdir .cache; touch NOTES.md .cache/x';
  const { stdout, stderr } = await shop.cli('fix', '--agent', agent, ...TEST, '--yes');
  expect(shop.repo.git('log', '--name-only', '--format=', 'HEAD^..'), stderr).toBe('fees.js');
  expect(stdout).toMatch(/No test reaches.*left out: .cache\/x, NOTES.md, fees.js.orig/s);
});

test('an agent that keeps cheating sends its item to the queue', async () => {
  const shop = shopWith({
    '.debtmap.toml': `[fix]\nagent = "echo >> $OUT/runs; echo > fees.test.js; cp $OUT/honest.js fees.js"\ntest = "true"\nmax_attempts = 2\n`,
  });
  const { status, stdout } = await shop.cli('fix', '--yes');
  expect([status, subjects(shop), shop.lines('runs').length]).toEqual([1, ['import'], 2]);
  expect([stdout, shop.letters[0].failure_reason]).toEqual([
    expect.stringContaining('Not fixed'),
    expect.stringContaining('fees.test.js is edited'),
  ]);
});

test('no agent starts unless the tests pass, or in a dry run', async () => {
  const shop = shopWith();
  const agent = ['--agent', 'echo >> $OUT/runs'];
  const [broken, dry, bare] = [
    await shop.cli('fix', ...agent, '--test', 'false'),
    await shop.cli('fix', ...agent, '--dry-run'),
    await shop.cli('fix', ...agent),
  ];
  expect([broken.status, broken.stderr]).toEqual([1, expect.stringContaining('The test run before any fix failed')]);
  expect([dry.status, dry.stdout]).toEqual([0, expect.stringContaining('# Fix the technical debt in `fee`')]);
  expect([bare.status, bare.stderr, shop.lines('runs')]).toEqual([2, expect.stringContaining('--test COMMAND'), []]);
});

test('fixes that pass alone and fail together are not merged', async () => {
  const shop = new Workshop({ 'a.py': 'def _a(): pass\nprint(1)\n', 'b.py': 'def _b(): pass\nprint(1)\n' });
  const { status, stderr } = await shop.cli('fix', '--dead-code', '--test', 'cat a.py b.py | grep def', '--yes');
  expect([status, stderr, subjects(shop)]).toEqual([
    1,
    expect.stringContaining('on all fixes together failed'),
    ['import'],
  ]);
});

test.skipIf(!redisServer)('the printed workflow runs as any other, also on workers', async () => {
  const shop = shopWith();
  const { stdout } = await shop.cli(
    'fix',
    '--print-workflow',
    '--filter',
    'Architecture,CodeQuality',
    '--agent',
    `cp "$OUT"/'honest.js' fees.js`,
    ...TEST,
  );
  const cluster = await Cluster.start(shop, { workers: 1 });
  const run = await shop.cli('workflow', 'run', shop.save(stdout), '--queue', cluster.url, '--format', 'json');
  const { status, branch } = JSON.parse(run.stdout);
  expect([status, run.stderr.includes('warning'), subjects(shop, branch).length, subjects(shop)], run.stderr).toEqual([
    'AwaitingMerge',
    false,
    2,
    ['import'],
  ]);
});

test('--dead-code keeps only the removals that pass the tests', async () => {
  const shop = new Workshop({
    'main.py': 'import json\n\n\ndef _old():\n    return json.dumps(1)\n\n\ndef _needed():\n    pass\n\n\nprint(1)\n',
  });
  const { status, stderr } = await shop.cli(
    'fix',
    '--dead-code',
    '--test',
    'grep -q _needed main.py',
    '--yes',
    '-o',
    join(shop.out, 'pr.md'),
  );
  expect([status, subjects(shop)], stderr).toEqual([0, ['Remove the unused _old (main.py)', 'import']]);
  expect(readFileSync(join(shop.repo.root, 'main.py'), 'utf8')).toBe('def _needed():\n    pass\n\n\nprint(1)\n');
  expect(shop.lines('pr.md')[0]).toBe('## Technical debt: 1 of 2 items fixed');
});

/** The sections of `tally` are alike, and as functions they would be clones. */
const NO_CLONES = { '.debtmap.toml': '[rules]\nduplication = "off"\n' };

test('--refactor needs no agent, takes only what it can rewrite, and is held to the tests', async () => {
  const shop = new Workshop({
    ...NO_CLONES,
    'a.py': tally.py(),
    'b.py': tally.py('kept').replaceAll('book', 'file'),
    'c.go': tally.go(),
  });
  expect((await shop.cli('fix', '--refactor', '--dry-run')).stdout).toMatch(/2\. Simplify .*\n\n--- a\/.\.py/);
  const { status, stdout } = await shop.cli('fix', '--refactor', '--test', 'test $(grep -c def b.py) = 1', '--yes');
  expect([status, subjects(shop)], stdout).toEqual([0, ['Simplify tally (a.py)', 'import']]);
  expect(stdout).toMatch(/1 of 2 items fixed.*The tests fail/s);
});

test('with --refactor, an agent gets only what is not rewritten, with its plan', async () => {
  const shop = new Workshop({ ...NO_CLONES, 'a.py': tally.py(), 'c.go': tally.go() });
  const flags = ['--agent', 'cat >> $OUT/prompts', '--test', 'true', '--max-attempts', '1', '--yes'];
  const { stderr } = await shop.cli('fix', '--refactor', ...flags);
  expect(subjects(shop), stderr).toEqual([expect.stringContaining('tally (a.py)'), 'import']);
  const prompts = shop.lines('prompts').join('\n');
  expect([prompts.includes('a.py'), prompts]).toEqual([false, expect.stringMatching(/`Tally`.*`func \w+\(/s)]);
});

test('validate-improvement gives the verdict alone', async () => {
  const shop = shopWith();
  const judge = () => shop.cli('validate-improvement', '--target', 'fees.js:fee', ...TEST);
  expect(await judge()).toMatchObject({ status: 1, stdout: 'Not fixed: fee\nNothing was changed\n' });
  shop.repo.write({ 'fees.js': HONEST });
  expect(await judge()).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Fixed: fee goes from/) });
});

test('settings that are not committed reach every step', async () => {
  const shop = shopWith();
  shop.repo.write({ '.debtmap.toml': '[fix]\nagent = "true"\ntest = "true"\n[ignore]\npatterns = ["fees.js"]\n' });
  expect(await shop.cli('fix')).toMatchObject({ status: 0, stdout: '## Technical debt: 0 of 0 items fixed\n' });
});
