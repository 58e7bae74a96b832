import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { project } from '../../../packages/engine/test/project.js';
import { debtmap } from './cli.js';

function json(cwd, command) {
  const { status, stdout, stderr } = debtmap(cwd, `${command} --format json`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const findingsOf = ({ items }) =>
  items.flatMap(({ location, findings }) => findings.map((finding) => ({ file: location.file, ...finding })));
const rulesOf = (report) => [...new Set(findingsOf(report).map(({ rule }) => rule))].sort();
const NO_DEAD_CODE = { '.debtmap.toml': '[dead_code]\nenabled = false' };

describe('debtmap rules', () => {
  test('lists each rule as the settings leave it', () => {
    const cwd = project({ '.debtmap.toml': '[rules]\nunwrap = "off"\ntodo = "high"' });
    const { status, stdout, stderr } = debtmap(cwd, 'rules');
    expect([status, stderr]).toEqual([0, '']);
    for (const line of [/^ +unwrap +off /m, /^ +todo +high /m, /^ +bare-except +high /m]) expect(stdout).toMatch(line);
    const rules = json(cwd, 'rules');
    expect(rules.filter(({ id }) => !stdout.includes(`  ${id} `))).toEqual([]);
    expect(rules.find(({ id }) => id === 'unwrap')).toMatchObject({ enabled: false, debt_type: 'ErrorSwallowing' });
  });

  test('-v adds the fix, and --languages narrows the list', () => {
    const cwd = project({});
    const rules = json(cwd, 'rules --languages go');
    const ids = rules.map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(['dropped-error', 'todo']));
    expect(ids).not.toContain('unwrap');
    expect(debtmap(cwd, 'rules -v').stdout).toContain(rules[0].fix);
    expect(debtmap(cwd, 'rules').stdout).not.toContain(rules[0].fix);
  });
});

describe('debtmap suppressions', () => {
  const FILES = {
    'a.py': '# debtmap:ignore-start[todo] -- after the launch\n# TODO: one\n# TODO: two\n# debtmap:ignore-end\n',
    'b.js': 'run(); // debtmap:ignore[fixme] -- mended since\n',
  };

  test('lists counts and reasons, and marks what hides nothing', () => {
    const cwd = project(FILES);
    const { status, stdout } = debtmap(cwd, 'suppressions');
    expect(status).toBe(0);
    expect(stdout).toMatch(/a\.py:1 .*hides 2\s+after the launch/);
    expect(stdout).toMatch(/b\.js:1 .*unused\s+mended since/);
    expect(json(cwd, 'suppressions').suppressions).toMatchObject([
      { file: 'a.py', hidden: 2 },
      { file: 'b.js', hidden: 0 },
    ]);
  });

  test('warns of an unclosed block on stderr', () => {
    const { status, stderr } = debtmap(project({ 'a.py': '\n# debtmap:ignore-start\n' }), 'suppressions');
    expect([status, stderr]).toEqual([0, expect.stringMatching(/a\.py:2.*never closed/)]);
  });

  test('a reason cannot control the terminal', () => {
    const { stdout } = debtmap(project({ 'a.py': 'run()  # debtmap:ignore -- \u001b[2Jwiped' }), 'suppressions');
    expect(stdout).toContain('wiped');
    expect(stdout).not.toContain('\u001b');
  });
});

describe('--plugin', () => {
  const rule = (id) =>
    `{ id: '${id}', summary: 'Any call', visit: { call: (node, { report }) => report(node, 'A call') } }`;
  const withPlugins = (plugins) => project({ ...NO_DEAD_CODE, 'src/a.py': 'run()', ...plugins });

  test('adds the rules of each module, to the analysis and to the list', () => {
    const cwd = withPlugins({
      'one.mjs': `export default ${rule('one')};`,
      'more.mjs': `export default [${rule('two')}, ${rule('three')}];`,
    });
    expect(rulesOf(json(cwd, 'analyze src --plugin one.mjs --plugin more.mjs'))).toEqual(['one', 'three', 'two']);
    expect(debtmap(cwd, 'rules --plugin one.mjs').stdout).toMatch(/^ +one +medium +Any call/m);
  });

  test.each([
    ['is missing', null, /mine\.mjs does not exist/],
    ['does not parse', 'export default {', /Cannot load the plugin .*mine\.mjs/],
    ['throws', 'throw new Error("no licence key");', /mine\.mjs: no licence key/],
    ['exports no rule', 'export const other = 1;', /mine\.mjs exports no rule/],
    ['has an invalid rule', 'export default { id: "mine", visit: {} };', /mine\.mjs.*summary must be a string/],
    ['takes a built-in id', `export default ${rule('todo')};`, /Two rules have the id todo/],
  ])('exits with 2 when the module %s', (_, source, cause) => {
    const cwd = withPlugins(source === null ? {} : { 'mine.mjs': source });
    const { status, stdout, stderr } = debtmap(cwd, 'analyze src --plugin mine.mjs');
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(cause)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test.each(['plugins = ["./mine.mjs"]', 'plugin = "./mine.mjs"', '[rules]\n"./mine.mjs" = "on"'])(
    'is never loaded from the config: %j',
    (toml) => {
      const cwd = withPlugins({
        '.debtmap.toml': toml,
        'mine.mjs': `import { writeFileSync } from 'node:fs';\nwriteFileSync('loaded', '');\nexport default ${rule('mine')};`,
      });
      expect(debtmap(cwd, 'analyze').stderr).toMatch(/plugin|mine\.mjs/);
      expect(existsSync(join(cwd, 'loaded'))).toBe(false);
      debtmap(cwd, 'analyze --plugin mine.mjs');
      expect(existsSync(join(cwd, 'loaded'))).toBe(true);
    },
  );
});

describe('selecting', () => {
  const MIXED = {
    ...NO_DEAD_CODE,
    'a.py': 'import b\ndef hush():\n    try: go()\n    except: pass\nasync def nap():\n    time.sleep(1)',
    'b.py': 'import a\ndef later():\n    pass  # TODO: write it',
  };

  test.each([
    ['--filter Architecture', ['import-cycle']],
    ['--filter PERFORMANCE,architecture', ['blocking-in-async', 'import-cycle']],
    ['--filter-categories codequality', ['bare-except', 'todo']],
    ['--filter-categories ErrorSwallowing', ['bare-except']],
    ['--filter performance,todo', ['blocking-in-async', 'todo']],
    ['--debt-type errorswallowing', ['bare-except']],
    ['--debt-type ERROR_SWALLOWING,Todo', ['bare-except', 'todo']],
  ])('%s', (flags, rules) => expect(rulesOf(json(project(MIXED), `analyze ${flags}`))).toEqual(rules));

  test.each([
    ['--filter Style', /Style.*Architecture/],
    ['--filter-categories Style', /Style.*Architecture/],
    ['--debt-type Style', /Style.*ErrorSwallowing/],
    ['--threshold-duplication many', /threshold-duplication/],
    ['--threshold-duplication 1', /duplication/],
  ])('%s exits with 2', (flags, cause) => {
    const { status, stderr } = debtmap(project(MIXED), `analyze ${flags}`);
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  });

  test('--threshold-duplication wins over the config', () => {
    const copy = (name) => `def ${name}(rows, cutoff):
    old = [row for row in rows if row.age > cutoff and not row.pinned]
    for row in old:
        if row.size * row.copies > row.shared + cutoff:
            archive(row.path, explain(row, cutoff), len(rows))
    return summarize(round(weigh(old) / max(len(old), 1), 3), sorted(old))`;
    const cwd = project({ '.debtmap.toml': '[thresholds]\nduplication = 20', 'a.py': copy('a'), 'b.py': copy('b') });
    expect(rulesOf(json(cwd, 'analyze'))).not.toContain('duplication');
    expect(rulesOf(json(cwd, 'analyze --threshold-duplication 5'))).toContain('duplication');
  });
});

describe('the examples', () => {
  const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

  test('embed.mjs prints the findings in its string', () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, ['embed.mjs'], {
      cwd: inRepository('examples'),
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^2 low todo: .+\n5 high bare-except: .+\n$/);
  });

  test('no-debug-print.mjs finds a print in each language, and no other call', () => {
    const sources = {
      'a.go': 'package p; func show(a int) {\nfmt.Println(a)\nlog.Println(a)\n}',
      'a.js': 'function show(a) {\nconsole.log(a);\nlogger.log(a);\n}',
      'a.py': 'def show(a):\n    print(a)\n    page.print(a)',
      'a.rs': 'fn show(a: u8) {\ndbg!(a);\nlog::debug!("{a}");\n}',
      'a.ts': 'function show(a: number) {\nconsole.debug(a);\nprint(a);\n}',
    };
    const cwd = project(Object.fromEntries(Object.entries(sources).map(([file, text]) => [`src/${file}`, text])));
    const places = findingsOf(json(cwd, `analyze src --plugin ${inRepository('examples/no-debug-print.mjs')}`))
      .filter(({ rule }) => rule === 'no-debug-print')
      .map(({ file, line }) => `${file}:${line}`);
    expect(places.sort()).toEqual(Object.keys(sources).map((file) => `${file}:2`));
  });
});
