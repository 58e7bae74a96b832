import type { Stream } from '../process/run.js';
import type { QueueOptions } from '../queue/connection.js';
import type { WorkflowEvent } from '../store/events.js';
import type { HomeOptions } from '../store/jobs.js';

export interface JobOptions extends HomeOptions {
  /** Merge into the user's branch at the end. A function is asked. By default the work stays on the job's branch. */
  merge?: boolean | ((what: { branch: string; target: string; commits: number }) => Promise<boolean>);
  /** In place of the workflow's `max_parallel`. */
  maxParallel?: number;
  /** Run the items on workers, and not in this process. */
  queue?: QueueOptions;
  /** Aborting it ends the commands and writes a checkpoint. The job is then `Paused`. */
  signal?: AbortSignal;
  onEvent?: (event: WorkflowEvent) => void;
  /** Pieces of what commands print, with secrets masked. */
  onOutput?: (output: { stream: Stream; text: string; itemId?: string }) => void;
}

/** How a job starts. */
export interface RunOptions extends JobOptions {
  /** A folder in the repository. The default is the process's. */
  cwd?: string;
  profile?: string;
  /** The values of `$ARG`. A plain workflow runs once for each. */
  args?: string[];
}

/** How a job goes on. */
export interface ResumeOptions extends JobOptions {
  /** Take the lock from a live process, and go on though the workflow file has changed. */
  force?: boolean;
}

/** Which dead letters run again, and how. */
export interface RetryOptions extends ResumeOptions {
  /** A condition on the item, as in `map.filter`. */
  filter?: string;
  /** Attempts for each item. The default is the workflow's own. */
  maxAttempts?: number;
}
