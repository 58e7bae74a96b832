// Files that version 1 of each format wrote. Every later release has to open them whole.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { analyze, check, compare, readReport, validate, writeBaseline } from '../../packages/core/src/index.js';
import { project, tangle } from '../../packages/engine/test/project.js';
import { Repo } from '../../packages/history/test/repo.js';
import {
  listCheckpoints,
  listDeadLetters,
  listSessions,
  readEvents,
  resumeWorkflow,
} from '../../packages/workflow/src/index.js';

const stored = fileURLToPath(new URL('stored/v1', import.meta.url));
const home = join(stored, 'home');

test('a report', () => {
  const file = join(stored, 'report.json');
  expect(readReport(file)).toMatchObject(JSON.parse(readFileSync(file, 'utf8')));
});

test('a baseline, and settings', async () => {
  const cwd = project({ 'a.py': tangle.py('route', 9) });
  cpSync(join(stored, 'baseline.json'), join(cwd, 'baseline.json'));
  const result = await check({ cwd, baseline: 'baseline.json', configFile: join(stored, 'settings.toml') });
  expect(result).toMatchObject({ passed: true, improvements: [], diagnostics: [], limits: { min_score: 5 } });
});

describe('a project whose gates the first release set', () => {
  const sample = (name) => readFileSync(join(stored, 'upgrade', name), 'utf8');
  const files = { ...JSON.parse(sample('files.json')), '.debtmap-baseline.json': sample('baseline.json') };
  const before = JSON.parse(sample('report.json'));
  const judge = (cwd) => check({ cwd, baseline: true, config: { check: { min_severity: 'low' } } });

  test('passes its baseline, also once that is pruned, and fails for new code', async () => {
    const repo = Repo.create(files);
    expect(await judge(repo.root)).toMatchObject({ passed: true, warnings: [expect.stringMatching(/^Excused/)] });
    repo.write({ 'more.ts': 'export const load = (text: string): any => JSON.parse(text);\n' });
    const failed = { failures: [{ location: { file: 'more.ts' }, findings: [{ rule: 'unchecked-code' }] }] };
    expect(await judge(repo.root)).toMatchObject(failed);
    await writeBaseline({ cwd: repo.root, prune: true });
    expect(await judge(repo.root)).toMatchObject({ ...failed, warnings: [] });
  });

  test('keeps its limits, and has not regressed', async () => {
    const cwd = project(files);
    const { total_items, total_debt_score } = before.summary;
    const validation = { max_debt_items: total_items, max_total_debt_score: total_debt_score };
    const after = await analyze({ cwd });
    expect(after.summary.total_items).toBeGreaterThan(total_items);
    expect((await validate({ cwd, config: { thresholds: { validation } } })).passed).toBe(true);
    expect(compare(before, after)).toMatchObject({
      new_items: [],
      worsened: [],
      summary: { overall_debt_trend: 'Stable' },
    });
  });
});

test('a job, with its checkpoints, dead letters and events', async () => {
  const [session] = listSessions({ home });
  expect(session).toMatchObject({ workflow_name: 'sample', status: 'Failed', metrics: { successful: 1, failed: 1 } });
  expect(listCheckpoints({ home }).map(({ checkpoint }) => [checkpoint.phase, checkpoint.completed_items])).toEqual([
    ['reduce', ['good']],
    ['map', []],
  ]);
  expect(listDeadLetters({ home })).toMatchObject([
    { item_data: { id: 'bad' }, failure_history: [{ error_type: { CommandFailed: { exit_code: 1 } } }] },
  ]);
  const types = [];
  for await (const { event_type } of readEvents(session.id, { home })) types.push(event_type);
  expect([types[0], types.at(-1)]).toEqual(['job_started', 'job_failed']);
});

/** The stored job, moved to a new repository. */
function restoredJob() {
  const root = project({
    'project/flow.yml': `mode: mapreduce
map: { input: items.json, agent_template: [{ shell: 'false' }] }
reduce: [{ shell: "echo '\${map.results}'" }]`,
  });
  const [top, copy] = [join(root, 'project'), join(root, 'home')];
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: top,
      encoding: 'utf8',
    });
  const [{ id, job_id, branch, base_commit }] = listSessions({ home });
  for (const args of [
    ['init', '-qb', 'main'],
    ['add', '.'],
    ['commit', '-qm', 'Start'],
    ['branch', branch],
  ])
    git(...args);
  cpSync(home, copy, { recursive: true });
  const folder = join(copy, 'state/project/mapreduce/jobs', job_id);
  for (const file of [join(copy, 'sessions', `${id}.json`), join(folder, 'job-state.json')])
    writeFileSync(
      file,
      readFileSync(file, 'utf8')
        .replaceAll('"/project', `"${top}`)
        .replace(base_commit, git('rev-parse', 'HEAD').trim()),
    );
  return { id, folder, options: { home: copy, force: true } };
}

test('that job goes on, with what became of its items', async () => {
  const { id, options } = restoredJob();
  let output = '';
  const { metrics } = await resumeWorkflow(id, { ...options, onOutput: ({ text }) => (output += text) });
  expect(metrics).toMatchObject({ successful: 1, failed: 1 });
  expect(JSON.parse(output)).toMatchObject([
    { item: { id: 'good' }, status: 'success', duration_ms: 74 },
    { item: { id: 'bad' }, status: 'failed', error_kind: 'CommandFailed' },
  ]);
});

test('a record of a later version is refused, and not misread', async () => {
  const { id, folder, options } = restoredJob();
  appendFileSync(join(folder, 'items.jsonl'), '{"version":2}\n');
  await expect(resumeWorkflow(id, options)).rejects.toThrow(/items.jsonl has format version 2/);
});
