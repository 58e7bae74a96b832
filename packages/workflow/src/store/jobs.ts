// The record of each job, and where its files lie.
import { rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isTable } from '@debtmap/support';
import { WorkflowError } from '../errors.js';
import type { Repository } from '../git/git.js';
import { parseJson } from '../json.js';
import { namesIn, now, readVersioned, textIn, writeJson } from './files.js';
import { isLocked } from './lock.js';

/** Where jobs' state is kept. */
export interface HomeOptions {
  /** Where state is kept. The default is `DEBTMAP_HOME`, or else `~/.debtmap`. */
  home?: string;
  /** The default is the process's. */
  env?: NodeJS.ProcessEnv;
}

/** The folder that holds the state of all jobs. */
export const homeOf = ({ home, env = process.env }: HomeOptions): string =>
  resolve([home, env.DEBTMAP_HOME].find(Boolean) ?? join(homedir(), '.debtmap'));

export interface Metrics {
  total_items: number;
  successful: number;
  failed: number;
  skipped: number;
  failure_rate: number;
  error_types: Record<string, number>;
  failure_patterns: { pattern_type: string; frequency: number; suggested_action: string }[];
}

/** The record of one job. */
export interface Session {
  version: 1;
  id: string;
  job_id: string;
  session_type: 'Workflow' | 'MapReduce';
  /** `Interrupted` is a job whose process died. */
  status: 'Running' | 'Interrupted' | 'Paused' | 'Failed' | 'AwaitingMerge' | 'Completed';
  /** Why it failed, or is not merged. */
  reason?: string;
  workflow_name: string;
  workflow_file: string;
  workflow_hash: string;
  repository: Repository;
  branch: string;
  /** Null if HEAD was detached. */
  target_branch: string | null;
  base_commit: string;
  profile?: string;
  args: string[];
  /** Without its password. */
  queue?: { url: string; hasPassword: boolean; name?: string; remote?: string };
  metrics?: Metrics;
  started_at: string;
  updated_at: string;
}

export type Layout = Record<
  'state' | 'mappings' | 'events' | 'deadLetters' | 'logs' | 'worktree' | 'agents' | 'orphans' | 'session' | 'lock',
  string
>;

export function layoutOf(options: HomeOptions, { repository: { name }, job_id: job, id }: Session): Layout {
  const home = homeOf(options);
  return {
    state: join(home, 'state', name, 'mapreduce', 'jobs', job),
    mappings: join(home, 'state', name, 'mappings'),
    events: join(home, 'events', name, job),
    deadLetters: join(home, 'dlq', name, job),
    logs: join(home, 'logs', name, job),
    worktree: join(home, 'worktrees', name, id),
    // Beside it: tools that search upwards for a manifest would otherwise find the job's.
    agents: join(home, 'worktrees', name, `${id}-agents`),
    orphans: join(home, 'orphaned_worktrees', name, `${job}.json`),
    session: join(home, 'sessions', `${id}.json`),
    lock: join(home, 'resume_locks', `${job}.lock`),
  };
}

export function saveSession(layout: Layout, session: Session): void {
  for (const path of [layout.session, join(layout.state, 'job-state.json')])
    writeJson(path, { ...session, updated_at: now() });
}

/** These are for scripts. A session's id is its job's with a prefix, so debtmap itself needs no table. */
export function saveMappings(layout: Layout, { id, job_id }: Session): void {
  for (const [name, entry] of Object.entries({
    'session-to-job.json': { [id]: job_id },
    'job-to-session.json': { [job_id]: id },
  })) {
    const path = join(layout.mappings, name);
    const known = parseJson(textIn(path) ?? '');
    writeJson(path, { ...(isTable(known) && known), ...entry });
  }
}

function readSession(home: string, name: string): Session | undefined {
  const session = readVersioned(join(home, 'sessions', name)) as Session | undefined;
  if (!session?.job_id) return undefined;
  return session.status === 'Running' && !isLocked(layoutOf({ home }, session).lock)
    ? { ...session, status: 'Interrupted' }
    : session;
}

/** Of every repository, newest first. */
export function listSessions(options: HomeOptions = {}): Session[] {
  const home = homeOf(options);
  return namesIn(join(home, 'sessions'))
    .flatMap((name) => (name.endsWith('.json') && readSession(home, name)) || [])
    .sort((left, right) => Date.parse(right.started_at) - Date.parse(left.started_at));
}

/** By a job's id or a session's, or else the latest job of the workflow with that name. */
export function findSession(id: string, options: HomeOptions): Session {
  const session =
    (/^[\w-]+$/.test(id) && readSession(homeOf(options), `session-${id.replace(/^session-/, '')}.json`)) ||
    listSessions(options).find(({ workflow_name }) => workflow_name === id);
  if (!session)
    throw new WorkflowError(`There is no job ${id} in ${homeOf(options)}. "debtmap workflow sessions" lists them`);
  return session;
}

export const sessionsFor = ({ jobId, ...options }: HomeOptions & { jobId?: string }): Session[] =>
  jobId === undefined ? listSessions(options) : [findSession(jobId, options)];

export const remove = (path: string): void => rmSync(path, { recursive: true, force: true });
