// All that passes through Redis. A secret is in it by its name alone.
import type { Agents, EnvValue, Phase } from '../definition/types.js';
import type { Attempt, Task } from '../map/executor.js';
import type { Stream } from '../process/run.js';

export const DEFAULT_NAME = 'debtmap';

export interface WorkOrder {
  version: 1;
  jobId: string;
  task: Task;
  phase: Phase;
  agents: Agents;
  /** From the top of the repository: where commands run, and where the workflow file lies. */
  prefix: string;
  folder: string;
  files: string[];
  values: Record<string, EnvValue>;
  cached: Record<string, string>;
}

export interface Reply {
  attempt: Attempt;
  events: [type: string, fields: Record<string, unknown> | undefined][];
  output: [Stream, string][];
}
