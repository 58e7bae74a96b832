import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Retention } from '../definition/types.js';
import { WorkflowError } from '../errors.js';
import { namesIn, now, readChecked, VERSION, writeChecked } from './files.js';
import { layoutOf, remove, sessionsFor, type HomeOptions } from './jobs.js';

/** Where a job is to go on. */
export interface Progress {
  phase: 'setup' | 'map' | 'reduce' | 'merge' | 'done';
  /** The steps of that phase that are done. */
  current_step: number;
  /** The reduce phase has been through once. */
  is_reduced: boolean;
  variables: Record<string, unknown>;
  environment_vars: Record<string, string>;
  scratch: string[];
  completed_items: string[];
  failed_items: string[];
  skipped_items: string[];
}

export interface Checkpoint extends Progress {
  version: 1;
  checkpoint_id: string;
  job_id: string;
  timestamp: string;
  reason: string;
}

/** A stored checkpoint, which may be damaged. */
export interface CheckpointEntry {
  checkpoint_id: string;
  job_id: string;
  path: string;
  /** Absent if the file is damaged. */
  checkpoint?: Checkpoint;
}

const NAME = /^(?:setup-checkpoint|(?:map-checkpoint|reduce-checkpoint-v1)-(\d+))\.json$/;

/** Newest first. That of the setup has no time in its name, and comes last. */
const filesIn = (folder: string): { path: string; time: number }[] =>
  namesIn(folder)
    .filter((name) => NAME.test(name))
    .map((name) => ({ path: join(folder, name), time: Number(NAME.exec(name)?.[1] ?? 0) }))
    .sort((left, right) => right.time - left.time);

const idOf = (jobId: string, time: number): string => `${jobId}-${time === 0 ? 'setup' : time}`;

export function saveCheckpoint(
  folder: string,
  jobId: string,
  progress: Progress,
  reason: string,
  { maxCheckpoints, maxAge }: Retention,
): string {
  const earlier = filesIn(folder).filter(({ time }) => time > 0);
  // Whatever the clock does, a later checkpoint has a later name.
  const time = reason === 'setup' && earlier.length === 0 ? 0 : Math.max(Date.now(), (earlier[0]?.time ?? 0) + 1);
  const name =
    time === 0 ? 'setup-checkpoint' : `${progress.phase === 'map' ? 'map-checkpoint' : 'reduce-checkpoint-v1'}-${time}`;
  const checkpoint: Checkpoint = {
    version: VERSION,
    checkpoint_id: idOf(jobId, time),
    job_id: jobId,
    timestamp: now(),
    reason,
    ...progress,
  };
  writeChecked(join(folder, `${name}.json`), checkpoint);
  earlier.forEach(
    ({ path }, index) => (index + 1 >= maxCheckpoints || Date.now() - statSync(path).mtimeMs > maxAge) && remove(path),
  );
  return checkpoint.checkpoint_id;
}

export const checkpointsIn = (folder: string, jobId: string): CheckpointEntry[] =>
  filesIn(folder).map(({ path, time }) => ({
    checkpoint_id: idOf(jobId, time),
    job_id: jobId,
    path,
    checkpoint: readChecked(path) as Checkpoint | undefined,
  }));

/** Newest first within each job. `jobId` may also be the id of one checkpoint. */
export function listCheckpoints(options: HomeOptions & { jobId?: string } = {}): CheckpointEntry[] {
  const [, job] = /^(\w+-\w+)-(?:\d{10,}|setup)$/.exec(options.jobId ?? '') ?? [];
  const all = sessionsFor({ ...options, jobId: job ?? options.jobId }).flatMap((session) =>
    checkpointsIn(layoutOf(options, session).state, session.job_id),
  );
  const named = all.filter(({ checkpoint_id }) => checkpoint_id === options.jobId);
  if (job && named.length === 0) throw new WorkflowError(`There is no checkpoint ${options.jobId ?? ''}`);
  return job ? named : all;
}
