import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PRICE } from '../../../packages/gates/test/changes.js';
import { project } from '../../../packages/engine/test/project.js';
import { debtmap } from './cli.js';

const LCOV = 'SF:src/a.py\nDA:2,1\nend_of_record\n';
const FILES = {
  'src/a.py': PRICE,
  'src/deep/package.json': '{}',
  'package.json': '{"name": "x"}',
  'go.mod': 'module x\n',
  'yarn.lock': '',
  '.gitignore': 'dist\n',
  'shared/settings': '',
  'shared/base.json': '{ // for all\n  "compilerOptions": {} }',
  'strict.toml': '[thresholds]\ncognitive = 5\n',
  'strict.conf': '',
  'lcov.info': LCOV,
  'unit.cov': Buffer.from(`\ufeff${LCOV}`, 'utf16le'),
  'coverage.json': '{"meta": {}, "files": {"src/a.py": {"executed_lines": [1], "missing_lines": [2]}}}',
  'accepted.json': '{"format_version":1,"entries":[\n]}\n',
  'flow.yml': '- shell: echo\n',
  'plan.md': '**Location**: src/a.py:price:1\n',
  'rules.mjs': 'export default [];',
  'saved.json': '{"format_version": "1.0"}',
};
const LINKS = {
  '.debtmap.toml': 'shared/settings',
  'to-code.txt': 'src/a.py',
  'to-saved.json': 'saved.json',
  deep: 'src/deep',
};

test.each([
  ['analyze -o package.json', 'a manifest'],
  ['dead-code -o ./src/../go.mod', 'a manifest'],
  ['rules -o deep/package.json', 'a manifest'],
  ['workflow dlq export package.json', 'a manifest'],
  ['workflow dlq analyze --export package.json', 'a manifest'],
  ['why price -o yarn.lock', 'a lock file'],
  ['analyze -o .gitignore', 'a file of git'],
  ['analyze -o to-code.txt', 'a source file'],
  ['analyze -o deep/../a.py', 'a source file'],
  ['analyze --plugin rules.mjs -o rules.mjs', 'a source file'],
  ['baseline -o .debtmap.toml', 'a settings file'],
  ['validate -o shared/settings', 'a settings file'],
  ['analyze -o shared/base.json', 'a settings file'],
  ['fix --print-workflow -o strict.toml', 'a settings file'],
  ['analyze -o flow.yml', 'a workflow'],
  ['analyze -o lcov.info', 'a coverage report'],
  ['analyze --coverage-file *.cov -o unit.cov', 'a coverage report'],
  ['diagnose-coverage -o coverage.json', 'a coverage report'],
  ['check --since HEAD -o accepted.json', 'a baseline'],
  ['suppressions --config strict.conf -o ./strict.conf', 'an input'],
  ['report saved.json -o to-saved.json', 'an input'],
  ['compare a.json to-saved.json -o saved.json', 'an input'],
  ['compare --before saved.json --after b.json -o saved.json', 'an input'],
  ['compare a.json b.json --plan plan.md -o plan.md', 'an input'],
])('%s is refused as %s', (command, role) => {
  const cwd = project(FILES);
  for (const [link, target] of Object.entries(LINKS)) symlinkSync(target, join(cwd, link));
  expect(debtmap(cwd, command)).toMatchObject({ status: 2, stderr: expect.stringContaining(`it is ${role}`) });
  for (const [file, text] of Object.entries(FILES)) expect(readFileSync(join(cwd, file))).toEqual(Buffer.from(text));
});

test.each([
  ...['r.json', 'r.md', 'r.html', 'r.sarif', 'r.txt', 'r.yml', 'r.json -f gitlab'].map((to) => `analyze -o ${to}`),
  'why price -o price',
  'diagnose-coverage -o d.json',
  'baseline -o .debtmap-baseline.json',
  'fix --print-workflow --agent a --test b -o fix.yml',
])('%s replaces its earlier result', (command) => {
  const cwd = project({ 'src/a.py': PRICE, 'lcov.info': LCOV, '.git/HEAD': '' });
  expect([1, 2].map(() => debtmap(cwd, `${command} -q`).stderr)).toEqual(['', '']);
});
