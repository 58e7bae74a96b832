import { existsSync, readdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Repo } from '../../history/test/repo.js';
import { analyze, cacheStats, clearCache, openSession } from '../src/index.js';
import { define, nest, PRICE, SHIP, SWALLOW } from '../../gates/test/changes.js';
import { project, tangle, withoutTime } from './project.js';

const NAMES = ['a.py', 'b.py', 'tests/test_a.py', 'c.ts', 'lib.rs', 'helper.rs'];

/** The first two of each language are of one size. */
const TEXTS = {
  py: [
    define('_one', nest('x', 6)),
    define('_two', nest('y', 6)),
    `from a import _one\n_one(1, 2)\n${define('send', SWALLOW)}`,
    'import b\ndef broken(:\n',
    '',
  ],
  ts: [tangle.ts('one'), tangle.ts('two'), `${tangle.ts('one')}one(1);`, 'function (', ''],
  rs: [tangle.rs('one'), tangle.rs('two'), '#[cfg(test)]\nmod helper;\n', 'mod helper;\n', ''],
};
const OTHERS = {
  '.debtmap.toml': [
    '',
    '[thresholds]\ncognitive = 30',
    '[ignore]\npatterns = ["b.py"]',
    '[rules]\ndeep-nesting = "off"',
    '[context.git_history]\nweight = 2',
  ],
  '.gitignore': ['', 'c.ts', 'tests/'],
  'Cargo.toml': ['[package]\nname = "x"\n[lib]\npath = "lib.rs"', ''],
  'settings.json': ['{"handler": "a._two"}', '{}'],
  'lcov.info': ['SF:a.py\nDA:2,1\nDA:3,0\nend_of_record\n', 'SF:c.ts\nDA:2,0\nend_of_record\n'],
};

const step = fc.tuple(
  fc.constantFrom('edit', 'edit', 'edit', 'rename', 'delete', 'other', 'other', 'commit'),
  fc.nat(),
  fc.nat(),
);
const pick = (list, n) => list[n % list.length];

function apply(repo, [kind, first, second]) {
  const name = pick(NAMES, first);
  const path = join(repo.root, name);
  const other = pick(Object.keys(OTHERS), first);
  if (kind === 'commit') repo.commit('fix: something');
  else if (kind === 'other') repo.write({ [other]: pick(OTHERS[other], second) });
  else if (kind === 'delete') rmSync(path, { force: true });
  else if (kind === 'rename' && existsSync(path)) renameSync(path, join(repo.root, `moved.${name.slice(-2)}`));
  else {
    repo.write({ [name]: pick(TEXTS[name.slice(-2)], second) });
    utimesSync(path, 1000, 1000);
  }
}

test(
  'warm output and a session equal cold output, whatever changes',
  () =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 14 }), async (steps) => {
        const repo = Repo.create({
          'keep.py': SHIP,
          'Cargo.toml': OTHERS['Cargo.toml'][0],
          ...Object.fromEntries(NAMES.map((name) => [name, TEXTS[name.slice(-2)][name === 'lib.rs' ? 2 : 0]])),
        });
        const [cwd, cacheDir] = [repo.root, project({})];
        const session = openSession({ cwd, cacheDir });
        for (const each of steps) {
          const filters = each[2] % 2 ? { top: 99 } : undefined;
          const cold = async (options) => withoutTime(await analyze({ cwd, cacheDir: false, ...options }));
          const [whole, filtered] = [await cold(), await cold({ filters })];
          expect(withoutTime(await analyze({ cwd, cacheDir, filters }))).toEqual(filtered);
          expect(withoutTime((await session.refresh()).graph.report)).toEqual(whole);
          apply(repo, each);
        }
      }),
      { seed: 11, numRuns: 6, endOnFailure: true },
    ),
  180_000,
);

/** What a run had to do. */
async function workOf(options) {
  const [phases, progress] = [[], []];
  const report = await analyze({
    ...options,
    onPhase: ({ name }) => phases.push(name),
    onProgress: (each) => progress.push(each),
  });
  return {
    report: withoutTime(report),
    isLinked: phases.includes('link'),
    parsed: progress[0].total - progress[0].done,
  };
}

test('another checkout shares the facts, and a repeated run does no analysis', async () => {
  const [files, cacheDir] = [{ 'a.py': PRICE, 'b.py': SHIP }, project({})];
  const cwd = project(files);
  expect(await workOf({ cwd, cacheDir })).toMatchObject({ parsed: 2 });
  expect(await workOf({ cwd, cacheDir })).toMatchObject({ parsed: 0, isLinked: false });
  expect(await workOf({ cwd: project({ ...files, 'c.py': 'x = 1' }), cacheDir })).toMatchObject({
    parsed: 1,
    isLinked: true,
  });
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['empty', () => ''],
  ['with a flipped bit', (bytes) => bytes.map((byte, index) => (index === 300 ? byte ^ 1 : byte))],
  ['with a wild count', (bytes) => Buffer.concat([bytes, Buffer.from([255, 255, 255, 255])])],
])('an entry that is %s is worked out again', async (_, damage) => {
  const options = { cwd: project({ 'a.py': PRICE }), cacheDir: project({}) };
  const cold = await workOf(options);
  for (const name of readdirSync(options.cacheDir))
    writeFileSync(join(options.cacheDir, name), damage(readFileSync(join(options.cacheDir, name))));
  expect(await workOf(options)).toEqual(cold);
});

test('runs side by side, and a cache that cannot be written, change nothing', async () => {
  const [cwd, cacheDir] = [project({ 'a.py': PRICE, 'b.py': SHIP }), project({ file: '' })];
  const folders = [false, cacheDir, cacheDir, cacheDir, join(cacheDir, 'file', 'below')];
  const [first, ...others] = await Promise.all(
    folders.map(async (folder) => withoutTime(await analyze({ cwd, cacheDir: folder }))),
  );
  for (const report of others) expect(report).toEqual(first);
});

test('it is bounded, drops what a killed run left, and clears only its own files', async () => {
  const packName = (n) => `facts-0-${n.toString(16).padStart(16, '0')}.pack`;
  const cacheDir = project({
    'notes.txt': 'mine',
    [`${packName(999)}.draft`]: 'half',
    ...Object.fromEntries(Array.from({ length: 250 }, (_, n) => [packName(n), ''])),
  });
  for (const name of readdirSync(cacheDir)) utimesSync(join(cacheDir, name), 1000, 1000);
  await analyze({ cwd: project({ 'a.py': PRICE }), cacheDir });
  expect(readdirSync(cacheDir).filter((name) => name.endsWith('.draft'))).toEqual([]);
  expect(cacheStats({ cacheDir }).files).toBeLessThanOrEqual(200);
  expect(clearCache({ cacheDir }).bytes).toBeGreaterThan(0);
  expect(readdirSync(cacheDir)).toEqual(['notes.txt']);
});

test('a session says what got better or worse, and survives a bad config', async () => {
  const cwd = project({ 'a.py': PRICE });
  const stop = new AbortController();
  const session = openSession({ cwd, signal: stop.signal, config: { dead_code: { enabled: false } } });
  const updates = session.watch();
  const after = async (name, text) => {
    writeFileSync(join(cwd, name), text);
    return (await updates.next()).value;
  };
  const { graph } = (await updates.next()).value;
  expect((await session.refresh()).graph).toBe(graph);
  expect(await after('a.py', SHIP)).toMatchObject({
    changedFiles: ['a.py'],
    added: [{ status: 'new', location: { function: 'ship' } }],
    improvements: [{ function: 'price', after_score: null }],
  });
  expect(await after('a.py', SHIP.replace('):', ')'))).toMatchObject({ added: [], improvements: [] });
  expect(await after('a.py', SHIP + PRICE)).toMatchObject({
    added: [{ location: { function: 'price' } }],
    improvements: [],
  });
  expect(await after('b.py', define('due', nest('fee', 9)))).toMatchObject({ added: [{ status: 'new' }] });
  expect(await after('.gitignore', 'b.py')).toMatchObject({ changedFiles: ['b.py'], improvements: [] });
  expect(await after('.debtmap.toml', 'version =')).toMatchObject({ code: 'bad_config' });
  expect(await after('.debtmap.toml', '[thresholds]\ncognitive = 99')).toMatchObject({
    settingsChanged: true,
    improvements: [],
  });
  stop.abort();
  expect((await updates.next()).done).toBe(true);
});
