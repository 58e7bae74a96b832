import { collectSymbols, linkProject } from '@debtmap/call-graph';
import { applyCoverage, matchCoverage, readCoverage } from '@debtmap/coverage';
import { detect, inspectFile, selectRules } from '@debtmap/detectors';
import { measureFile } from '@debtmap/metrics';
import { parse } from '@debtmap/parser';
import { expect, test } from 'vitest';
import { buildReport } from '../src/index.js';

const nested = `${'if a { '.repeat(7)}go(); ${'} '.repeat(7)}`;
const SOURCES = {
  'src/main.rs': `#[cfg(test)]\nmod checks;\nfn main() { work(true); }\nfn go() {}\nfn work(a: bool) {\n${nested}\n}\nfn old() {}\n`,
  'src/checks.rs': `#[test]\nfn runs() { let a = true; ${nested.replace('go', 'super::go')} assert!(a); }\n`,
};
const manifests = { 'Cargo.toml': '[package]\nname = "app"\nversion = "0.1.0"\nedition = "2021"\n' };

function frozen(value) {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

async function inspectAll(rules) {
  const files = [];
  for (const [path, text] of Object.entries(SOURCES)) {
    const tree = frozen(await parse(text, { path }));
    const symbols = frozen(collectSymbols(tree, frozen(measureFile(tree, { path }))));
    files.push(frozen(structuredClone(inspectFile(tree, symbols, rules))));
  }
  return files;
}

test('the stages give a report, change no input, and hand on data that can cross threads', async () => {
  const report = await readCoverage([Buffer.from('SF:src/main.rs\nDA:6,0\nend_of_record\n')]);
  const coverage = matchCoverage(report, Object.keys(SOURCES));
  const graph = linkProject(frozen(applyCoverage(await inspectAll(), coverage)), { manifests });
  const { items, dead_code } = await buildReport({
    graph,
    findings: detect(graph),
    coverage,
    textOf: (path) => SOURCES[path],
  });
  expect(items[0]).toMatchObject({ location: { function: 'work' }, metrics: { coverage: 0 } });
  expect(items.find(({ location }) => location.file === 'src/checks.rs').code_context).toBe('test');
  expect(dead_code).toMatchObject([{ function: 'old', level: 'high' }]);
});

test('the order of the files makes no difference', async () => {
  const files = await inspectAll();
  const [forwards, backwards] = [files, files.toReversed()].map((each) =>
    detect(linkProject(each, { manifests })).list(),
  );
  expect(forwards).not.toEqual([]);
  expect(backwards).toEqual(forwards);
});

test("a rule of one's own sees every file's notes and the graph", async () => {
  const rules = selectRules({
    rules: [
      {
        id: 'lonely',
        summary: 'A function with one caller',
        note: ({ tree }) => tree.lineStarts.length,
        conclude({ files, graph, report }) {
          for (const { facts, notes } of files)
            for (const { name, line } of facts.functions)
              if (graph.impact(name)[0].callers[0]?.name === 'main') report(facts, { line, message: `${notes} lines` });
        },
      },
    ],
  });
  const findings = detect(linkProject(await inspectAll(rules), { manifests }), rules).list();
  expect(findings.filter(({ rule }) => rule === 'lonely')).toMatchObject([{ function: 'work', message: '8 lines' }]);
});

test('a stage names the one that was left out', async () => {
  const tree = await parse('', { path: 'a.py' });
  expect(() => inspectFile(tree, measureFile(tree, { path: 'a.py' }))).toThrow('collectSymbols');
  expect(() => detect([])).toThrow('linkProject');
  await expect(buildReport({ graph: linkProject([]), findings: { list: () => [] } })).rejects.toThrow('detect');
});

test('a stage takes a few settings or all of them, and names a bad one', () => {
  const { config } = selectRules({ config: { thresholds: { cognitive: 30 } } });
  expect(config.thresholds).toMatchObject({ cognitive: 30, complexity: 10 });
  expect(selectRules({ config }).config).toEqual(config);
  expect(() => linkProject([], { config: { dead_code: { enabled: 'no' } } })).toThrow('dead_code.enabled');
});

test('stages that are given different things say so, and lose nothing in silence', async () => {
  const files = await inspectAll();
  const graph = linkProject(files, { manifests });
  const findings = detect(graph);
  const coverage = matchCoverage(await readCoverage('SF:src/main.rs\nDA:6,0\nend_of_record\n'), Object.keys(SOURCES));
  expect(() => detect(graph, selectRules({ config: { thresholds: { max_nesting: 2 } } }))).toThrow('same rules');
  await expect(buildReport({ graph: linkProject(files), findings })).rejects.toThrow('of this graph');
  await expect(buildReport({ graph, findings, coverage })).rejects.toThrow('applyCoverage');
  await expect(buildReport({ graph, findings, history: { history: null } })).rejects.toThrow('readHistory');
  await expect(buildReport({ graph, findings }, { filters: { min_priority: 'hgh' } })).rejects.toThrow('min_priority');
  expect((await buildReport({ graph, findings, history: null })).items[0].fingerprint).toBeUndefined();
});

test("another module's coverage is not taken for a file of the same path", async () => {
  const report = await readCoverage('mode: set\ngithub.com/other/lib/src/m.go:1.1,2.2 1 1\n');
  const matchedIn = (name) =>
    matchCoverage(report, ['src/m.go'], { manifests: { 'go.mod': `module ${name}\n` } }).files;
  expect([matchedIn('github.com/other/lib').size, matchedIn('github.com/own/app').size]).toEqual([1, 0]);
});
