// Files that version 1 of each format wrote. Every later release has to open them whole.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { check, readReport } from '../../packages/core/src/index.js';
import { project, tangle } from '../../packages/core/test/project.js';
import { listCheckpoints, listDeadLetters, listSessions, readEvents } from '../../packages/workflow/src/index.js';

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
