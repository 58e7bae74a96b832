import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ConfigError } from '@debtmap/model';
import { analyze, initConfig } from '../src/index.js';
import { project, tangle, withoutTime } from './project.js';

const withConfig = (toml, options = {}) =>
  analyze({ cwd: project({ '.debtmap.toml': toml, 'src/a.py': tangle.py('f') }), paths: ['src'], ...options });

test('options beat the environment, which beats the file', async () => {
  const toml = '[thresholds]\nmin_score_threshold = 1\ncognitive = 7';
  const env = { DEBTMAP_MIN_SCORE_THRESHOLD: '2' };
  const config = { thresholds: { min_score_threshold: 3 } };
  for (const [options, min_score] of [
    [{}, 1],
    [{ env }, 2],
    [{ env, config }, 3],
    [{ env, config, filters: { min_score: 0 } }, 0],
  ]) {
    expect((await withConfig(toml, options)).metadata).toMatchObject({
      filters: { min_score },
      thresholds: { cognitive: 7 },
    });
  }
});

test('a config can be named or turned off', async () => {
  const cwd = project({
    '.debtmap.toml': 'thresholds.cognitive = 1',
    'other.toml': 'thresholds.cognitive = 2',
    'a.py': '',
  });
  const cognitive = async (configFile) => (await analyze({ cwd, configFile })).metadata.thresholds.cognitive;
  expect([await cognitive(), await cognitive('other.toml'), await cognitive(false)]).toEqual([1, 2, 10]);
  await expect(cognitive('missing.toml')).rejects.toThrow(/missing\.toml: cannot be read: no such file/);
});

test('every bad value is listed with its key and its source', async () => {
  const toml =
    'version = 2\nlimits = 3\n[parallel]\nbatch_size = 0\nenabled = "yes"\n[languages]\nenabled = ["go", "cobol"]';
  const error = await withConfig(toml, { env: { DEBTMAP_JOBS: 'many' } }).catch((caught) => caught);
  expect(error).toBeInstanceOf(ConfigError);
  expect(error.problems.map(({ key }) => key)).toEqual([
    'version',
    'languages.enabled[1]',
    'parallel.enabled',
    'parallel.batch_size',
    'limits',
    'parallel.max_concurrency',
  ]);
  expect(error.message).toContain('DEBTMAP_JOBS: parallel.max_concurrency: expected number, but found "many"');
});

test('bad TOML is reported with its line', async () => {
  await expect(withConfig('a = 1\n[parallel\n')).rejects.toThrow(/\.debtmap\.toml:2:\d+/);
});

test.each([
  ['[paralel]\nenabled = false', 'Did you mean parallel?'],
  ['[parallel]\nbatchsize = 5', 'Did you mean parallel.batch_size?'],
  ['[thresholds]\nmin_score = 5', 'Did you mean thresholds.min_score_threshold?'],
  ['fail_fast = true', 'Did you mean batch_analysis.fail_fast?'],
])('an unknown key is a warning: %j', async (toml, hint) => {
  const { diagnostics, items } = await withConfig(toml);
  expect(diagnostics).toEqual([
    { file: '../.debtmap.toml', kind: 'config_warning', message: expect.stringContaining(hint) },
  ]);
  expect(items).toHaveLength(1);
});

test.each([
  ['[context.dependency]\nmax_depth = 2', 'context.dependency', '[analysis]\nenable_context = false'],
  ['[context.critical_path]\nweight = 2', 'context.critical_path', '[analysis]\ncontext_providers = ["critical_path"]'],
  ['[priority.scaling.god_object]\nmin_threshold = 5', 'priority.scaling.god_object', 'exponent = 1.2'],
  [
    '[dead_code]\nnotes = { "plugins.*" = "loaded by name" }',
    'dead_code.notes.plugins.*',
    'ignore_patterns = ["plugins.*"]',
  ],
])('a setting that does nothing alone is a warning: %j', async (toml, key, companion) => {
  expect((await withConfig(toml)).diagnostics).toEqual([
    { file: '../.debtmap.toml', kind: 'config_warning', message: expect.stringContaining(`${key} has no effect`) },
  ]);
  expect((await withConfig(`${toml}\n${companion}`)).diagnostics).toEqual([]);
});

test('a config saved as UTF-16 with CRLF reads the same', async () => {
  const report = await withConfig(Buffer.from('\uFEFF[thresholds]\r\ncognitive = 7\r\n', 'utf16le'));
  expect(report.metadata.thresholds.cognitive).toBe(7);
});

test('[batch_analysis.parallelism] sets the batch size', async () => {
  const cwd = project({
    '.debtmap.toml': '[batch_analysis.parallelism]\nbatch_size = 2',
    'a.py': '',
    'b.py': '',
    'c.py': '',
  });
  const steps = [];
  await analyze({ cwd, cacheDir: false, onProgress: ({ done }) => steps.push(done) });
  expect(steps).toEqual([0, 2, 3]);
});

test('init writes the defaults, and keeps an existing file', async () => {
  const folder = project({ 'a.py': tangle.py('f') });
  const before = withoutTime(await analyze({ cwd: folder }));
  const file = await initConfig({ folder });
  const uncommented = readFileSync(file, 'utf8').replace(/^# (\w+ = )/gm, '$1');
  writeFileSync(file, uncommented);
  expect(withoutTime(await analyze({ cwd: folder }))).toEqual(before);
  await expect(initConfig({ folder })).rejects.toThrow(/already exists/);
  expect(readFileSync(file, 'utf8')).toBe(uncommented);
  await initConfig({ folder, force: true });
  expect(readFileSync(file, 'utf8')).not.toBe(uncommented);
});
