import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NO_DEAD_CODE, PRICE, SHIP } from '../../../packages/gates/test/changes.js';
import { Repo } from '../../../packages/history/test/repo.js';
import { bin, debtmap } from './cli.js';

function withNewDebt() {
  const repo = Repo.create({ '.debtmap.toml': NO_DEAD_CODE, 'shop.py': PRICE });
  debtmap(repo.root, 'analyze -o before.json');
  debtmap(repo.root, 'baseline');
  repo.write({ 'shop.py': PRICE + SHIP });
  debtmap(repo.root, 'analyze -o after.json');
  return repo;
}

test('exit codes and output', () => {
  const { root } = withNewDebt();
  for (const [command, status, output] of [
    ['check --since HEAD', 1, /Failed: 1 item.*\n\nship {2}shop.py:23 {2}new/],
    ['check --baseline -f github', 1, /^::error file=shop.py,line=23/],
    ['check --since HEAD --fail-on high', 0, /Passed/],
    ['check --staged -f json', 0, /"passed": true/],
    ['check', 2, /--since REF/],
    ['check --since nope', 2, /git fetch origin nope:nope/],
    [
      'validate --threshold-complexity 15 --max-critical 0',
      1,
      /pass {2}Critical items +0 {2}at most 0\nFAIL {2}Cyclomatic complexity +17 {2}at most 15/,
    ],
    ['validate --max-debt-density 9999', 0, /Passed/],
    ['validate', 1, /at most 100/],
    ['compare --before before.json --after after.json', 0, /"overall_debt_trend": "Regressing"/],
    ['compare before.json after.json -f terminal --regression-threshold 20', 0, /Regressions\n {2}shop.py:ship:23/],
    ['compare before.json shop.py', 2, /shop.py is not a debtmap report/],
    ['compare before.json', 2, /two reports/],
  ]) {
    const result = debtmap(root, command);
    expect([command, result.status, status === 2 ? result.stderr : result.stdout]).toEqual([
      command,
      status,
      expect.stringMatching(output),
    ]);
  }
});

test.each([
  ['a.md', /^# Technical debt/],
  ['a.sarif', /"version": "2.1.0"/],
  ['a.csv', /^id,score/],
])('%s implies its format', (file, start) => {
  const { root } = Repo.create({ 'shop.py': PRICE });
  debtmap(root, `analyze -o ${file}`);
  expect(readFileSync(join(root, file), 'utf8')).toMatch(start);
});

test('a pre-commit hook sees what "git commit -a" stages', () => {
  const repo = withNewDebt();
  repo.write({ '.git/hooks/pre-commit': `#!/bin/sh\nexec "${process.execPath}" "${bin}" check --staged --no-cache\n` });
  chmodSync(join(repo.root, '.git/hooks/pre-commit'), 0o755);
  expect(() => repo.git('commit', '-am', 'debt')).toThrow(/Failed: 1 item/);
});

test.each([
  ...['terminal', 'json', 'markdown', 'sarif', 'gitlab', 'github', 'csv'].map(
    (name) => `check --since HEAD -f ${name}`,
  ),
  'validate --max-critical 9',
  'validate --max-critical 9 -f json',
])('%s names a file that does not parse', (command) => {
  const repo = Repo.create({ 'shop.py': PRICE });
  repo.write({ 'cart.js': 'function (' });
  const [stopped, allowed] = ['', '--allow-unparsed'].map((flag) => debtmap(repo.root, `${command} -q ${flag}`));
  expect(stopped).toMatchObject({ status: 2, stdout: expect.stringContaining('cart.js') });
  expect(stopped.stdout + stopped.stderr).toMatch(/--allow-unparsed.*allow_unparsed = true/);
  expect(allowed).toMatchObject({ status: 0, stdout: expect.stringContaining('cart.js') });
});

test('a closed pipe is quiet, and does not pass the gate', () => {
  const script = `set -o pipefail; "$0" "$1" check --since HEAD --no-cache | true`;
  expect(
    spawnSync('bash', ['-c', script, process.execPath, bin], { cwd: withNewDebt().root, encoding: 'utf8' }),
  ).toMatchObject({ status: 1, stderr: '' });
});

test("the GitHub Action's script annotates, summarizes and fails", () => {
  const { root } = withNewDebt();
  const GITHUB_ACTION_PATH = join(bin, '../..');
  const inputs = {
    INPUT_SINCE: 'HEAD',
    INPUT_BASELINE: '',
    INPUT_PATH: '.',
    INPUT_FAIL_ON: '',
    INPUT_SARIF_FILE: 'a b.sarif',
  };
  const env = { ...process.env, ...inputs, GITHUB_ACTION_PATH, GITHUB_STEP_SUMMARY: 'summary.md' };
  const result = spawnSync('bash', [join(GITHUB_ACTION_PATH, 'scripts/github-action.sh')], {
    cwd: root,
    env,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ status: 1, stdout: expect.stringMatching(/^::error file=shop.py/) });
  expect(readFileSync(join(root, 'summary.md'), 'utf8')).toContain('1 item over the limits');
  expect(JSON.parse(readFileSync(join(root, 'a b.sarif'), 'utf8')).runs[0].results[0].level).toBe('error');
});
