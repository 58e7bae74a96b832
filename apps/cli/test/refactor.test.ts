import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renderResult } from '../../../packages/core/src/index.js';
import { project } from '../../../packages/engine/test/project.js';
import { tally } from '../../../packages/engine/test/rewritable.js';
import { programOnPath } from '../../../scripts/test/programs.js';
import { bin, debtmap } from './cli.js';

const AWKWARD = {
  'a b.py': tally.py(),
  'é/crlf.js': `\uFEFF${tally.js().replaceAll('\n', '\r\n')}`,
  'unended.py': tally.py().trimEnd(),
  'latin.py': Buffer.from(`# coding: latin-1\n${tally.py().replaceAll('"open"', '"ouvré"')}`, 'latin1'),
};

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

test.for([
  ['git', 'apply'],
  ['patch', '-p1', '--binary'],
])('%s applies the diff as --write does, in a folder of a repository', ([program, ...args], { skip }) => {
  skip(!programOnPath(program));
  const [top, written] = [project(inFolder('app', AWKWARD)), project(AWKWARD)];
  const cwd = join(top, 'app');
  spawnSync('git', ['init', '-q'], { cwd: top });
  const { stdout: input } = spawnSync(process.execPath, [bin, 'refactor', '--all'], { cwd });
  expect(spawnSync(program, args, { cwd, input }).status).toBe(0);
  expect(debtmap(written, 'refactor --all --write')).toMatchObject({ status: 0, stdout: '' });
  for (const [path, before] of Object.entries(AWKWARD)) {
    expect(readFileSync(join(cwd, path))).toEqual(readFileSync(join(written, path)));
    expect(readFileSync(join(cwd, path))).not.toEqual(Buffer.from(before));
  }
});

test('the diff is on stdout and the plan on stderr, or both are JSON', () => {
  const root = project({ 'a.py': tally.py() });
  const { status, stdout, stderr } = debtmap(root, 'refactor a.py:9');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^--- a\/a.py\n\+\+\+ b\/a.py\n@@ /)]);
  expect(stderr).toMatch(/^tally {2}a.py:1 {2}cognitive 30 → \d+\n {2}1\) .*--write applies the diff.\n$/s);
  const json = debtmap(root, 'refactor a.py:9 --format json');
  expect([JSON.parse(json.stdout), json.stderr]).toMatchObject([{ format_version: 1, files: [{ diff: stdout }] }, '']);
  expect(debtmap(root, 'explain a.py:9').stdout).toContain(`${stdout}\nTo apply it: debtmap refactor a.py:1 --write`);
});

test('a file outside the current folder has a diff that applies, and is told where', () => {
  const root = project({ 'lib/a.py': tally.py(), 'app/b.py': '', '.git/HEAD': '' });
  const { stdout, stderr } = debtmap(join(root, 'app'), 'refactor ../lib/a.py:1');
  expect([stdout.split('\n')[0], stderr]).toEqual(['--- a/lib/a.py', expect.stringContaining(`start from ${root}.`)]);
});

test.each([
  ['a.go:4', 0, /does not rewrite Go.*`func \w+\(/s],
  ['a.py:1 --limit 30', 0, /within the limit of 30/],
  ['--all --limit 30', 0, /No function .* over the limit of 30/],
  ['', 2, /^error: Name a function/],
  ['a.py a.go', 2, /--all takes several files/],
  ['a.py:1 a.go:4', 2, /a.go:4 is not a path. Name one function at a time/],
  ['--all a.py:1', 2, /a.py:1 is not a path/],
  ['b.py:1', 2, /^error: b.py does not exist/],
  ['a.py:1 --limit 0', 2, /whole number/],
  ['a.py:1 --output a.py', 2, /it is a source file/],
])('refactor %s has no diff', (args, status, message) =>
  expect(debtmap(project({ 'a.py': tally.py(), 'a.go': tally.go() }), `refactor ${args}`)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  }),
);

test('a file that is not written is an error, after the others are done', () => {
  const root = project({ 'a.py': tally.py(), 'b.py': tally.py() });
  chmodSync(join(root, 'a.py'), 0o444);
  const { status, stderr } = debtmap(root, 'refactor --all --write');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/Rewrote 1 of 2 .*error: a.py: It is read-only/s)]);
});

test('source stays text in a terminal, and is exact in a pipe', () => {
  const root = project({ 'a.py': tally.py().replaceAll('"open"', '"\u001b[2J"') });
  const { stdout } = debtmap(root, 'refactor a.py:1', { FORCE_COLOR: '1' });
  expect(stdout).toMatch(/^--- a\/a.py/);
  expect(stdout).toContain('\u001b[2J');
  for (const text of [renderResult('diff', stdout), debtmap(root, 'explain a.py:1').stdout])
    expect([text.includes('\u001b'), text.includes('\\u001b[2J')]).toEqual([false, true]);
});
