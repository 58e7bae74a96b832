// The GitHub Action and the GitLab job, on the checkouts that each kind of run gets.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { NO_DEAD_CODE, PRICE, SHIP } from '../../packages/gates/test/changes.js';
import { Repo, temporaryFolder } from '../../packages/history/test/repo.js';
import { chooseBase } from '../action/base.js';
import { Checkout } from '../action/checkout.js';
import { builtCli, repository } from '../support/commands.js';

const ZEROS = '0'.repeat(40);
const GONE = '1'.repeat(40);
const read = (...path) => readFileSync(join(...path), 'utf8');
const { inputs, runs } = parse(read(repository, 'action.yml'));
const step = runs.steps.at(-1);

/** `feature` adds debt in mine.py and then a README. Meanwhile `main` gets somebody else's, in theirs.py. */
function forge() {
  const origin = Repo.create({ '.debtmap.toml': NO_DEAD_CODE, 'a.py': 'x = 1\n' });
  const start = origin.commit('second', { 'a.py': 'x = 2\n' });
  origin.git('checkout', '-qb', 'feature');
  const mine = origin.commit('debt', { 'mine.py': PRICE });
  const head = origin.commit('docs', { 'README.md': 'hi' });
  origin.git('checkout', '-q', 'main');
  const theirs = origin.commit('more debt', { 'theirs.py': SHIP });
  /** Commits on a branch, or on no branch for a commit id, and goes back. */
  const on = (from, work) => {
    origin.git('checkout', '-q', from);
    work();
    const id = origin.git('rev-parse', 'HEAD');
    origin.git('checkout', '-q', 'main');
    return id;
  };
  const merge = (into, other, message = 'merge') =>
    on(into, () => origin.git('merge', '--no-ff', '-m', message, other));
  /** As actions/checkout does it: with no origin/HEAD, and with other branches only at a depth of 0. */
  const checkOut = (commit, depth = 0) => {
    const clone = new Repo(temporaryFolder());
    origin.git('update-ref', 'refs/wanted', commit);
    clone.git('init', '-q', '-b', 'unborn');
    const more = depth ? [`--depth=${depth}`] : ['+refs/heads/*:refs/remotes/origin/*'];
    clone.git('fetch', '-q', `file://${origin.root}`, 'refs/wanted:refs/wanted', ...more);
    clone.git('checkout', '-q', '--detach', commit);
    return clone;
  };
  return { origin, start, mine, head, theirs, on, merge, checkOut };
}

/** Runs the step as action.yml defines it. */
function action(clone, name, ref, payload = {}, given = {}) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'event'), JSON.stringify({ repository: { default_branch: 'main' }, ...payload }));
  const valueOf = (input) => given[input] ?? String(inputs[input].default ?? '');
  const variables = Object.entries(step.env).map(([key, value]) => [key, valueOf(/inputs\.([\w-]+)/.exec(value)[1])]);
  const { status, stdout } = spawnSync('bash', ['-ec', step.run], {
    cwd: clone.root,
    encoding: 'utf8',
    env: {
      ...Object.fromEntries(variables),
      PATH: process.env.PATH,
      XDG_CACHE_HOME: process.env.XDG_CACHE_HOME,
      GITHUB_ACTION_PATH: repository,
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: join(folder, 'event'),
      GITHUB_STEP_SUMMARY: join(folder, 'summary'),
      GITHUB_REF: ref,
      GITHUB_SHA: clone.git('rev-parse', 'HEAD'),
    },
  });
  const blamed = [...new Set(stdout.match(/(?<=^::error file=)[^,]+/gm))];
  return { status, blamed, stdout, summary: read(folder, 'summary') };
}

const MINE = { status: 1, blamed: ['mine.py'] };
const CLEAN = { status: 0, blamed: [], summary: expect.stringContaining('Compared with') };
const saying = (status, level, text) => ({
  status,
  blamed: [],
  stdout: expect.stringMatching(new RegExp(`^::${level} .*${text}`, 'm')),
  summary: expect.stringContaining(text),
});
const UNJUDGED = saying(0, 'warning', 'No change was judged');
const SHALLOW = /shallow clone .*fetch-depth: 0/;

const request = (base, head) => ({ pull_request: { base: { ref: 'main', sha: base }, head: { sha: head } } });
const MERGE_REF = 'refs/pull/1/merge';

/** The commit that a run compares with, or else why there is none. */
function baseOf(clone, name, ref, payload = {}, sha = clone.git('rev-parse', 'HEAD'), input = '') {
  const event = { name, ref, sha, payload: { repository: { default_branch: 'main' }, ...payload } };
  const { since, reason } = chooseBase(new Checkout(clone.root), event, input);
  return since ?? reason;
}
const push = (clone, branch, before, more = {}) => baseOf(clone, 'push', `refs/heads/${branch}`, { before, ...more });

test("a merge ref is compared with its first parent, and not with the event's older base", () => {
  const { start, head, theirs, merge, checkOut } = forge();
  const [merged, event] = [merge(theirs, head), request(start, head)];
  expect(action(checkOut(merged), 'pull_request', MERGE_REF, event)).toMatchObject({
    ...MINE,
    summary: expect.stringMatching(new RegExp(`^Compared with ${theirs.slice(0, 10)}[^]*1 item over the limits`)),
  });
  expect(baseOf(checkOut(merged, 2), 'pull_request', MERGE_REF, event, merged, start)).toBe(theirs);
  expect(action(checkOut(merged, 1), 'pull_request', MERGE_REF, event)).toMatchObject(
    saying(2, 'error', 'fetch-depth: 0'),
  );
});

test("a pull request's head is compared with where it left its target, also when it is a merge or is merged", () => {
  const { start, head, theirs, merge, checkOut } = forge();
  const run = (commit, depth) =>
    baseOf(checkOut(commit, depth), 'pull_request', MERGE_REF, request(start, commit), GONE);
  expect(run(merge(head, theirs))).toBe(theirs);
  expect(() => run(head, 1)).toThrow(SHALLOW);
  merge('main', head);
  expect(run(head)).toBe(start);
});

test("a fork's outdated branch is no base", () => {
  const { head, checkOut } = forge();
  const pull_request = { base: { ref: 'main', sha: GONE, repo: { full_name: 'a/b' } }, head: { sha: head } };
  expect(() => baseOf(checkOut(head), 'pull_request', MERGE_REF, { pull_request }, GONE)).toThrow('of a fork');
});

test('pull_request_target needs a checkout of the pull request', () => {
  const { start, head, theirs, merge, checkOut } = forge();
  const run = (...at) =>
    baseOf(checkOut(...at), 'pull_request_target', 'refs/heads/main', request(start, head), theirs);
  for (const depth of [0, 1]) expect(() => run(theirs, depth)).toThrow('refs/pull/NUMBER/merge');
  expect([run(merge(theirs, head)), run(head)]).toEqual([theirs, start]);
});

test('an entry of a merge queue is compared with the one before it', () => {
  const { origin, head, theirs, on, merge, checkOut } = forge();
  const ahead = on(theirs, () => origin.commit('queued'));
  const [clone, branch] = [checkOut(merge(ahead, head)), `gh-readonly-queue/main/pr-2-${ahead}`];
  expect(baseOf(clone, 'merge_group', '', { merge_group: { base_sha: ahead } })).toBe(ahead);
  expect(push(clone, branch, ZEROS)).toBe(ahead);
});

test('a push is judged by its commits, and a new or rewritten branch by all of its own', () => {
  const { start, mine, head, checkOut } = forge();
  const clone = checkOut(head);
  expect([mine, ZEROS, GONE].map((before) => push(clone, 'feature', before))).toEqual([mine, start, start]);
  expect(baseOf(clone, 'workflow_dispatch', 'refs/heads/feature')).toBe(start);
  expect(baseOf(clone, 'push', 'refs/heads/feature', {}, head, GONE)).toBe(start);
  expect(push(checkOut(head, 2), 'feature', mine)).toBe(mine);
  for (const before of [mine, ZEROS]) expect(() => push(checkOut(head, 1), 'feature', before)).toThrow(SHALLOW);
});

test('a push that merges the default branch, or is rebased on it, is not blamed for that', () => {
  const { origin, head, theirs, on, merge, checkOut } = forge();
  const merged = merge(head, theirs);
  const clone = checkOut(on('feature', () => origin.git('rebase', 'main')));
  clone.git('fetch', '-q', origin.root, head);
  expect([push(clone, 'feature', head), push(checkOut(merged), 'feature', head)]).toEqual([theirs, theirs]);
  expect(() => push(checkOut(merged, 2), 'feature', head)).toThrow(SHALLOW);
});

test('a branch or a tag is not blamed for the branch that it left', () => {
  const { origin, head, on, checkOut } = forge();
  const [atTip, beyond] = [checkOut(head), checkOut(on(head, () => origin.commit('notes')))];
  for (const ref of ['refs/heads/notes', 'refs/tags/v1']) {
    expect(baseOf(beyond, 'push', ref, { before: ZEROS })).toBe(head);
    expect(baseOf(atTip, 'push', ref, { before: ZEROS })).toContain('already on feature');
  }
});

test('pushes to the default branch', () => {
  const { origin, start, theirs, checkOut } = forge();
  const last = origin.commit('docs');
  const clone = checkOut(last);
  expect(push(clone, 'main', start)).toBe(start);
  expect(push(clone, 'main', GONE, { commits: [{ id: theirs }, { id: last }] })).toBe(start);
  expect(action(clone, 'push', 'refs/heads/main', { before: GONE })).toMatchObject(
    saying(0, 'warning', 'only the last commit'),
  );
  expect(() => push(checkOut(last, 1), 'main', theirs)).toThrow(SHALLOW);
  expect(push(clone, 'main', ZEROS)).toContain('first push');
  expect(push(Repo.create({ 'a.py': PRICE }), 'main', ZEROS)).toContain('first commit');
});

test('a run with no change says so, and shows the debt that there is', () => {
  const { theirs, start, checkOut } = forge();
  const run = (given) => action(checkOut(theirs), 'schedule', 'refs/heads/main', {}, given);
  const scheduled = run({});
  expect(scheduled).toMatchObject(UNJUDGED);
  expect(scheduled.summary).toContain('theirs.py');
  expect(run({ since: 'origin/main' })).toMatchObject(UNJUDGED);
  expect(run({ since: start }).blamed).toEqual(['theirs.py']);
});

test('source that does not parse stops the job, which still annotates and summarizes', () => {
  const { origin, on, checkOut } = forge();
  const clone = checkOut(on('feature', () => origin.commit('typo', { 'cart.js': 'function (' })));
  const run = (given) => action(clone, 'push', 'refs/heads/feature', { before: ZEROS }, given);
  const stopped = run({});
  expect([stopped.status, stopped.blamed.sort()]).toEqual([2, ['cart.js', 'mine.py']]);
  expect(stopped.summary).toContain('cart.js');
  expect(run({ 'allow-unparsed': 'true' })).toMatchObject(MINE);
  expect(run({ 'allow-unparsed': 'yes' })).toMatchObject(saying(2, 'error', 'true or false'));
});

test('SARIF holds the whole project, whatever the verdict', () => {
  const { mine, head, checkOut } = forge();
  for (const [depth, status] of [
    [0, 0],
    [1, 2],
  ]) {
    const clone = checkOut(head, depth);
    const result = action(clone, 'push', 'refs/heads/feature', { before: mine }, { 'sarif-file': 'a b.sarif' });
    expect(result.status).toBe(status);
    expect(JSON.stringify(JSON.parse(read(clone.root, 'a b.sarif')).runs[0].results)).toContain('mine.py');
  }
});

test('SARIF names a file that stops parsing, and does not let its alerts close', () => {
  const { origin, on, checkOut } = forge();
  const clone = checkOut(on('feature', () => origin.commit('typo', { 'cart.js': 'function (' })));
  for (const isAllowed of [false, true]) {
    const inputs = { 'sarif-file': 'out.sarif', 'allow-unparsed': String(isAllowed) };
    action(clone, 'push', 'refs/heads/feature', { before: ZEROS }, inputs);
    const [invocation] = JSON.parse(read(clone.root, 'out.sarif')).runs[0].invocations;
    expect(invocation.executionSuccessful).toBe(isAllowed);
    expect(JSON.stringify(invocation.toolExecutionNotifications)).toContain('cart.js');
  }
});

test('the other inputs, and bad ones', () => {
  const { head, checkOut } = forge();
  const clone = checkOut(head);
  const run = (given) => action(clone, 'push', 'refs/heads/feature', { before: ZEROS }, given);
  expect(run({ 'fail-on': 'critical' })).toMatchObject(CLEAN);
  clone.write({ 'accepted.json': '{"format_version":1,"entries":[]}' });
  expect(run({ baseline: 'accepted.json' })).toMatchObject(MINE);
  expect(run({ path: 'nowhere' })).toMatchObject(saying(2, 'error', 'nowhere does not exist'));
  expect(run({ since: '<b>no' })).toMatchObject({ status: 2, summary: expect.stringContaining('\\<b\\>no') });
});

test('the GitLab job blames a merge request for its own debt alone, in each kind of pipeline', () => {
  const { origin, start, head, theirs, on, merge, checkOut } = forge();
  const { script } = parse(/```yaml\n(debt:.*?)```/s.exec(read(repository, 'docs/ci.md'))[1]).debt;
  const run = (commit, variables) => {
    const clone = checkOut(commit);
    // In place of `npm ci`.
    const bin = 'node_modules/.bin/debtmap';
    clone.write({ [bin]: `#!/bin/sh\nexec node "${builtCli}" "$@"\n`, 'package.json': '{}' });
    chmodSync(join(clone.root, bin), 0o755);
    const env = { ...process.env, npm_config_offline: 'true', ...variables };
    const { status, stdout } = spawnSync('sh', ['-ec', script.slice(1).join('\n')], {
      cwd: clone.root,
      env,
      encoding: 'utf8',
    });
    const reported = JSON.parse(read(clone.root, 'debt.json')).map(({ location }) => location.path);
    return { status, blamed: [...new Set(stdout.match(/\w+\.py/g))], reported: [...new Set(reported)].sort() };
  };
  const detached = { CI_MERGE_REQUEST_ID: '1', CI_MERGE_REQUEST_DIFF_BASE_SHA: start };
  const mergedInto = (target) => run(merge(target, head), { ...detached, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: target });
  expect(run(head, { ...detached, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: '' })).toMatchObject(MINE);
  expect(mergedInto(theirs)).toEqual({ ...MINE, reported: ['mine.py', 'theirs.py'] });
  const carAhead = on(theirs, () => origin.commit('train', { 'ahead.py': SHIP.replaceAll('route', 'rail') }));
  expect(mergedInto(carAhead)).toMatchObject(MINE);
  expect(run(theirs, {})).toEqual({ status: 0, blamed: [], reported: ['theirs.py'] });
});
