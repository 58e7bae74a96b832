import {
  cleanCheckpoints,
  cleanOrphanedWorktrees,
  cleanSessions,
  listCheckpoints,
  listSessions,
  readEvents,
  type CheckpointEntry,
} from '@debtmap/workflow';
import { toJson, writeOutput } from '../output.js';
import { UsageError } from '../usage-error.js';
import { oneJobOf, type JobFlags } from './flags.js';
import { writeCount, writeList } from './table.js';

export const sessions = ({ format }: JobFlags): Promise<void> =>
  writeList(listSessions(), format, 'No jobs', ({ id, workflow_name, status, started_at, repository }) => [
    id,
    workflow_name,
    status,
    started_at.slice(0, 16).replace('T', ' '),
    repository.name,
  ]);

export const forgetSessions = (): Promise<void> => writeCount('Removed', cleanSessions(), 'session');

const cellsOf = ({ checkpoint_id, checkpoint }: CheckpointEntry): string[] =>
  checkpoint ? [checkpoint_id, 'valid', checkpoint.phase, checkpoint.timestamp] : [checkpoint_id, 'damaged'];

export const checkpoints = (jobId: string | undefined, { format }: JobFlags): Promise<void> =>
  writeList(listCheckpoints({ jobId }), format, 'No checkpoints', cellsOf);

export function showCheckpoint(jobId: string): Promise<void> {
  const { checkpoint } = listCheckpoints({ jobId }).find((entry) => entry.checkpoint) ?? {};
  if (!checkpoint) throw new UsageError(`${jobId} has no checkpoint that can be read`);
  return writeOutput([toJson(checkpoint)]);
}

export function validateCheckpoints(jobId: string): Promise<void> {
  const entries = listCheckpoints({ jobId });
  if (entries.some(({ checkpoint }) => !checkpoint)) process.exitCode = 1;
  return writeList(entries, 'terminal', 'No checkpoints', cellsOf);
}

export const dropCheckpoints = (jobId: string | undefined): Promise<void> =>
  writeCount('Removed', cleanCheckpoints({ jobId }), 'checkpoint');

export const dropWorktrees = async (jobId: string | undefined): Promise<void> =>
  writeCount('Removed', await cleanOrphanedWorktrees({ jobId }), 'work tree');

export async function events(words: string[], flags: { jobId?: string; follow?: boolean }): Promise<void> {
  const [named, ...rest] = /^(?:ls|list|show|follow)$/.test(words[0] ?? '') ? words.slice(1) : words;
  const id = oneJobOf(named, flags.jobId);
  if (id === undefined || rest.length > 0)
    throw new UsageError('events needs one job. "debtmap workflow sessions" lists them');
  for await (const event of readEvents(id, { follow: flags.follow ?? words[0] === 'follow' }))
    await writeOutput([toJson(event, 0)]);
}
