import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { namesOf, project, tangle } from '../../../packages/engine/test/project.js';
import { createProgress } from '../src/progress.js';
import { bin, debtmap } from './cli.js';

const twelve = Array.from({ length: 12 }, (_, index) => tangle.py(`f${index}`, 5 + index)).join('');
const sample = (extra) => project({ 'src/a.py': twelve, 'src/a.test.ts': tangle.ts('check'), ...extra });
const json = (...args) => JSON.parse(debtmap(...args).stdout);

test('bare debtmap lists the top ten here, with no colour in a pipe', () => {
  const { status, stdout, stderr } = debtmap(sample());
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout.match(/^ ?\d+\. /gm)).toHaveLength(10);
  expect(stdout).not.toContain('\u001b');
});

test('locations are clickable from where the command ran, and relative to the root in JSON', () => {
  const cwd = sample();
  expect(debtmap(cwd, 'analyze src').stdout).toMatch(/ src\/a\.py:\d+/);
  const report = json(cwd, 'analyze src --format json');
  expect([report.items.length, report.items[0].location.file]).toEqual([13, 'a.py']);
});

test.each([
  ['--top 2', ['f11', 'f10']],
  ['--tail 1', ['check']],
  ['--min-priority CRITICAL', ['f11']],
  ['--min-priority moderate --tail 1', ['f2']],
  ['--min-priority 100.5', ['f11']],
  ['--min-score 100 --no-tui', ['f11']],
  ['--filter testing,performance', ['check']],
  ['--languages ts --jobs 2 --batch-size 1', ['check']],
  ['--no-context-aware --no-parallel --tail 1', ['f0']],
])('%s', (flags, names) => {
  expect(namesOf(json(sample(), `analyze --format json ${flags}`))).toEqual(names);
});

test('flags beat the environment, which beats the file', () => {
  const cwd = sample({ 'x.toml': 'thresholds.min_score_threshold = 1' });
  const minScore = (flags, env) => json(cwd, `-f json --config x.toml ${flags}`, env).metadata.filters.min_score;
  const env = { DEBTMAP_MIN_SCORE_THRESHOLD: '2' };
  expect([minScore(''), minScore('', env), minScore('--min-score 3', env)]).toEqual([1, 2, 3]);
});

test('warnings go to stderr, unless quiet', () => {
  const cwd = sample({ 'bad.js': '(', '.debtmap.toml': 'paralel.enabled = true' });
  const { status, stdout, stderr } = debtmap(cwd, '--format json');
  expect([status, JSON.parse(stdout).diagnostics.length]).toEqual([0, 2]);
  expect(stderr).toMatch(/Did you mean parallel\?\nwarning: bad\.js:1/);
  expect(debtmap(cwd, '--quiet').stderr).toBe('');
});

test('--output implies its format and leaves nothing else behind', () => {
  const cwd = sample({ 'report.json': 'old' });
  expect(debtmap(cwd, 'analyze --output report.json --functions').stdout).toBe('');
  expect(JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8')).functions).toHaveLength(13);
  expect(readdirSync(cwd).sort()).toEqual(['report.json', 'src']);
});

test.each([
  ['analyse .', /analyse is no command.*Did you mean analyze\?/],
  ['chek --since main', /Did you mean check\?/],
  ['nowhere', /nowhere does not exist\n/],
  ['analyze nowhere', /nowhere does not exist/],
  ['analyze --top many', /--top.*whole number/],
  ['analyze --top 1 --tail 1', /cannot be used with/],
  ['analyze --tpo 1', /Did you mean --top/],
  ['analyze --languages cobol', /"cobol".*rust, python/],
  ['analyze --languages go', /left out by the choice of languages/],
  ['analyze --min-priority urgent', /"urgent"/],
  ['analyze --format xml', /terminal, json/],
  ['analyze --functions', /needs --format json/],
  ['analyze --format dot --top 1', /--top chooses items/],
  ['analyze --format csv --show-god-objects', /terminal view/],
  ['analyze --debug-format json', /--debug-format needs/],
  ['analyze --call-graph-stats-only --output a.html', /no html/],
  ['analyze --no-context --disable-context business', /cannot be used with/],
  ['analyze --explain-metrics --top 3', /--top cannot/],
  ['analyze --call-graph-stats-only -f terminal --debug-format json', /different things/],
  ['fix --print-workflow -o a.json', /writes YAML/],
  ['fix --dry-run --remote origin', /needs --queue/],
  ['dead-code --format dot --layer 1', /--layer cannot/],
  ['fix --dead-code --min-confidence 0.5', /nothing below/],
  ['fix-step list --dead-code --min-score 5', /--min-score cannot/],
  ['workflow dlq clear a --job-id b', /one job/],
  ['workflow run a.yml --remote up', /--remote needs --queue/],
  ['analyze --output src/a.py', /is a source file/],
  ['analyze --cache-dir bad.toml', /is not a folder/],
  ['analyze --output no/r.json', /folder no does not exist/],
  ['analyze --config bad.toml', /parallel\.enabled: expected boolean.*\n.*parallel\.batch_size/],
])('%s is exit 2 with the cause', (command, cause) => {
  const { status, stdout, stderr } = debtmap(
    sample({ 'bad.toml': '[parallel]\nenabled = 1\nbatch_size = 0' }),
    command,
  );
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('NO_COLOR wins over FORCE_COLOR', () => {
  expect(debtmap(sample(), '', { FORCE_COLOR: '1' }).stdout).toContain('\u001b[');
  expect(debtmap(sample(), '', { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).not.toContain('\u001b[');
});

test('init, --explain-metrics and --version', () => {
  const cwd = project({});
  expect([debtmap(cwd, 'init').status, debtmap(cwd, 'init').status, debtmap(cwd, 'init --force').status]).toEqual([
    0, 2, 0,
  ]);
  expect(debtmap(cwd, 'analyze --explain-metrics').stdout).toMatch(/Measured[^]*Estimated[^]*est_branches/);
  expect(debtmap(cwd, '--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

const inShell = (cwd, script) => spawnSync('bash', ['-c', script, process.execPath, bin], { cwd, encoding: 'utf8' });

test('a closed pipe ends quietly', () => {
  const cwd = project({ 'a.js': 'function f() {}\n'.repeat(5000) });
  expect(inShell(cwd, 'set -o pipefail; "$0" "$1" -f json --functions | head -1')).toMatchObject({
    status: 0,
    stdout: '{\n',
    stderr: '',
  });
});

test.runIf(process.platform === 'linux')('JavaScript is still parsed where address space is short', () => {
  const { stdout } = inShell(project({ 'a.ts': tangle.ts('f') }), 'ulimit -v 2500000; "$0" "$1" -f json');
  expect(namesOf(JSON.parse(stdout))).toEqual(['f']);
});

test('progress appears only in a long run', () => {
  let time = 0;
  let written = '';
  const progress = createProgress({}, { isTTY: true, write: (text) => (written += text) }, () => time);
  progress.update({ done: 1, total: 9 });
  expect(written).toBe('');
  time = 6000;
  progress.update({ done: 5, total: 9 });
  expect(written).toContain('5 of 9 files');
});

test('--show-god-objects explains them, and --no-god-object leaves them out', () => {
  const cwd = project({ 'a.py': twelve.replaceAll(/^( +)pass/gm, `$1print(${'a and g(a) or '.repeat(4)}a)`) });
  expect(debtmap(cwd, 'analyze --show-god-objects --top 20').stdout).toMatch(/God file a\.py: score \d+/);
  expect(debtmap(cwd, 'analyze --no-god-object --debt-type GodObject -f json').stdout).toContain('"items": []');
});

test.each(['rules', 'fix --dry-run'])('%s warns of unknown settings too', (command) => {
  const cwd = project({ 'a.py': 'print(1)\n', '.debtmap.toml': '[fix]\ntests = "x"\n[rules]\nnosuch = "off"\n' });
  expect(debtmap(cwd, command).stderr).toMatch(/Did you mean fix\.test\?\n.*nosuch/);
});
