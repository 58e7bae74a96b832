// A workflow in its one form, as plain data. Durations are in milliseconds.

export type Backoff =
  | { kind: 'fixed' | 'fibonacci' }
  | { kind: 'linear'; increment: number }
  | { kind: 'exponential'; base: number }
  | { kind: 'custom'; delays: number[] };

export interface Retry {
  /** With the first. */
  attempts: number;
  backoff: Backoff;
  initialDelay: number;
  maxDelay: number;
  /** The share by which a delay may differ, either way. */
  jitter: number;
  /** Regular expressions. With none, every failure is retried. */
  matchers: string[];
  budget?: number;
  /** What follows the last attempt. Steps are a fallback. */
  then: 'stop' | 'continue' | Step[];
}

export interface FailureHandler {
  steps: Step[];
  /** How often the step is run again, each time after the handler. */
  reruns: number;
  /** A handler that made no commit has fixed nothing. */
  needsCommit: boolean;
  /** The handler's success stands for the step's. */
  isFallback: boolean;
  failsWorkflow: boolean;
  isFatal: boolean;
  timeout?: number;
  /** Variables for the handler's output. */
  captures: string[];
  onSuccess: Step[];
}

export interface Validation {
  steps: Step[];
  resultFile?: string;
  /** The work is committed, and the steps run in a fresh checkout of that commit. */
  usesCleanCheckout?: boolean;
  threshold: number;
  onIncomplete: Step[];
  attempts: number;
  failsWorkflow: boolean;
}

export type Action =
  | { kind: 'shell'; command: string }
  | { kind: 'claude'; prompt: string }
  | { kind: 'agent'; prompt: string; command?: string }
  | {
      kind: 'write_file';
      path: string;
      content: string;
      format: 'text' | 'json' | 'yaml';
      createDirs: boolean;
      mode?: number;
    }
  | {
      kind: 'foreach';
      input: string | unknown[];
      steps: Step[];
      parallel: number;
      continueOnError: boolean;
      maxItems?: number;
    }
  | { kind: 'sequence'; steps: Step[] };

export interface Capture {
  name: string;
  format: 'string' | 'number' | 'json' | 'lines' | 'boolean';
  from: 'stdout' | 'stderr' | 'both';
}

export interface Step {
  action: Action;
  /** Its name, or else its command as written. */
  label: string;
  id?: string;
  when?: string;
  timeout?: number;
  workingDir?: string;
  env: Record<string, string>;
  clearEnv: boolean;
  captures: Capture[];
  /** File patterns, by name. */
  outputs: Record<string, string>;
  commitRequired: boolean;
  /** What it leaves changed is no part of the work. */
  isScratch: boolean;
  /** What it leaves is committed as soon as it has succeeded. */
  autoCommit: boolean;
  allowFailure: boolean;
  onSuccess: Step[];
  onExitCode: Record<string, Step[]>;
  onFailure?: FailureHandler;
  retry?: Retry;
  validation?: Validation;
  /** The step as written, if one of its numbers has a variable that gets its value only when the step runs. */
  source?: unknown;
}

export interface Phase {
  steps: Step[];
  timeout?: number;
}

export interface SortKey {
  path: string;
  isDescending: boolean;
  nullsFirst: boolean;
}

export interface MapPhase extends Phase {
  input: string;
  jsonPath?: string;
  filter?: string;
  sortBy: SortKey[];
  distinct?: string;
  offset: number;
  maxItems?: number;
  maxParallel: number;
  /** Items with the same value of this field do not run at the same time. */
  exclusiveBy?: string;
  squash: boolean;
  commitMessage: string;
}

export interface BreakerSettings {
  failureThreshold: number;
  successThreshold: number;
  timeout: number;
  halfOpenRequests: number;
}

export interface Policy {
  /** Steps are a custom handler. */
  onItemFailure: 'dlq' | 'skip' | 'stop' | Step[];
  continueOnFailure: boolean;
  maxFailures?: number;
  failureThreshold?: number;
  /** How many errors are reported together. Null for all, at the end. */
  errorBatch: number | null;
  retry?: Retry;
  breaker?: BreakerSettings;
}

export type Secret =
  | { kind: 'secret'; provider: 'value'; key: string }
  | { kind: 'secret'; provider: 'env' | 'file' | 'vault' | 'aws'; key: string; version?: string; field?: string };

export type EnvValue =
  | { kind: 'static'; value: string }
  | { kind: 'dynamic'; command: string; isCached: boolean }
  | { kind: 'conditional'; condition: string; whenTrue: string; whenFalse: string }
  | Secret;

export interface EnvironmentDefinition {
  files: string[];
  values: Record<string, EnvValue>;
  profiles: Record<string, Record<string, EnvValue>>;
}

export interface Agents {
  command?: string;
  claudeArgs: string[];
}

export interface Retention {
  intervalItems: number;
  intervalDuration: number;
  maxCheckpoints: number;
  maxAge: number;
}

export interface Workflow {
  name: string;
  setup: Phase;
  map?: MapPhase;
  /** The steps of a plain workflow are its reduce phase. */
  reduce: Phase & { afterRetry: boolean };
  merge: Phase;
  policy: Policy;
  environment: EnvironmentDefinition;
  agents: Agents;
  retention: Retention;
}
