import type { Agents, Step } from '../definition/types.js';
import type { Environment } from '../environment/environment.js';
import type { Failure } from '../errors.js';
import type { Worktree } from '../git/worktree.js';
import type { Exit, Stream } from '../process/run.js';
import type { Scope, Variables } from '../text/variables.js';

export type Emit = (type: string, fields?: Record<string, unknown>) => void;

/** Where steps run, and whom they tell. */
export interface Context {
  worktree: Worktree;
  variables: Variables;
  environment: Environment;
  agents: Agents;
  /** What marks the job's processes. */
  marker: Record<string, string>;
  logFolder: string;
  signal: AbortSignal;
  emit: Emit;
  /** Masked. */
  write: (stream: Stream, text: string) => void;
  /** The steps around this one, whose folder and environment it takes on. */
  outer: Step[];
  /** For steps within a step. It throws `StepFailed`. The outcome is that of the last step, with the output of all. */
  runSteps: (steps: Step[], context: Context) => Promise<StepOutcome>;
}

export interface Place extends Scope {
  cwd: string;
}

export interface StepOutcome extends Exit {
  failure?: Failure;
  log?: string;
}

export const NOTHING: StepOutcome = { code: 0, stdout: '', stderr: '' };
