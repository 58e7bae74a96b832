import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../../../scripts/support/commands.js';
import { analyze } from '../src/index.js';
import { project } from './project.js';

const PLUGIN = `import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { word } from './word.mjs';
export default {
  id: 'acme/any',
  summary: 'Any file',
  visit: {
    module(node, { path, report }) {
      appendFileSync(process.env.LOG, (isMainThread ? 'main' : 'worker') + '\\n');
      report(node, word + ' ' + path);
    },
  },
};`;

function shop() {
  const cwd = project({
    '.debtmap.toml': '[parallel]\nmax_concurrency = 2\nbatch_size = 1\n',
    'rules/any.mjs': PLUGIN,
    'rules/word.mjs': "export const word = 'saw';",
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`src/${name}.py`, '# FIXME: later\nprint(1)\n'])),
    'other/d.py': 'print(1)\n',
  });
  const log = join(project({}), 'log');
  return {
    cwd,
    run(...more) {
      writeFileSync(log, '');
      const args = [
        join(repository, 'dist/cli.js'),
        'analyze',
        'src',
        '--plugin',
        'rules/any.mjs',
        '-f',
        'json',
        '-q',
        ...more,
      ];
      const { items } = JSON.parse(execFileSync(process.execPath, args, { cwd, env: { ...process.env, LOG: log } }));
      const messages = items
        .flatMap(({ findings }) => findings.filter(({ rule }) => rule === 'acme/any'))
        .map(({ message }) => message);
      return { messages: messages.sort(), threads: new Set(readFileSync(log, 'utf8').split('\n').filter(Boolean)) };
    },
  };
}

test('a plugin runs in workers, is cached until a file of it changes, and sees paths from the top', () => {
  const { cwd, run } = shop();
  const seen = (word) => ['a', 'b', 'c'].map((name) => `${word} src/${name}.py`);
  expect(run()).toEqual({ messages: seen('saw'), threads: new Set(['main', 'worker']) });
  expect(run('--filter', 'acme/any')).toEqual({ messages: seen('saw'), threads: new Set() });
  writeFileSync(join(cwd, 'rules/word.mjs'), "export const word = 'met';");
  expect(run().messages).toEqual(seen('met'));
});

test('a filter chooses by rule, and refuses one that does not exist', async () => {
  const { cwd } = shop();
  const filesWith = async (rule) =>
    (await analyze({ cwd, paths: ['src', 'other'], filters: { rules: [rule] } })).items
      .map(({ location }) => location.file)
      .sort();
  expect([await filesWith('fixme'), await filesWith('unwrap')]).toEqual([['src/a.py', 'src/b.py', 'src/c.py'], []]);
  await expect(filesWith('fixmee')).rejects.toThrow('Did you mean fixme?');
});

test('a rule that fails on the whole project ends the run', async () => {
  const rule = {
    id: 'odd',
    summary: 'Odd',
    conclude: ({ files, report }) => report(files[0].facts, { message: 'no line' }),
  };
  await expect(analyze({ cwd: shop().cwd, rules: [rule] })).rejects.toThrow(/The rule odd failed: report takes/);
});
