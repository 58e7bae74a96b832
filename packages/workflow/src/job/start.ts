import { randomInt } from 'node:crypto';
import { resolve } from 'node:path';
import { loadWorkflow } from '../definition/load.js';
import type { Workflow } from '../definition/types.js';
import { WorkflowError } from '../errors.js';
import { findRepository, Git } from '../git/git.js';
import { now, VERSION } from '../store/files.js';
import { saveMappings, type Session } from '../store/jobs.js';
import { drive } from './drive.js';
import type { RunOptions } from './options.js';

export function checkArguments({ map }: Workflow, args: string[]): void {
  if (map && args.length > 1) throw new WorkflowError('A MapReduce workflow takes one argument at most');
}

/**
 * Runs a workflow file as a new job, from HEAD. A job that fails or is paused is a result, and can be resumed.
 * @throws {WorkflowError} for what keeps it from starting: a bad file, a missing secret, no repository.
 */
export async function runWorkflow(file: string, options: RunOptions = {}): Promise<Session> {
  const { cwd = '.', env = process.env, profile, args = [] } = options;
  const path = resolve(cwd, file);
  const loaded = loadWorkflow(path);
  const { name, map } = loaded.workflow;
  checkArguments(loaded.workflow, args);
  if (!map && (options.queue ?? options.maxParallel))
    loaded.warnings.push('This workflow has no map, so its steps run here, one after another');
  if (process.platform === 'win32') throw new WorkflowError('Workflows need a POSIX shell. On Windows, use WSL');
  const git = await Git.open(cwd, env);
  const repository = await findRepository(git, cwd);
  const base = await git.commitOf(cwd, 'HEAD');
  if (!base) throw new WorkflowError('A workflow starts from HEAD, and this repository has no commit yet');
  const jobId = `${map ? 'mapreduce' : 'workflow'}-${Date.now()}${randomInt(100, 1000)}`;
  const session: Session = {
    version: VERSION,
    id: `session-${jobId}`,
    job_id: jobId,
    session_type: map ? 'MapReduce' : 'Workflow',
    status: 'Running',
    workflow_name: name,
    workflow_file: path,
    workflow_hash: loaded.hash,
    repository,
    branch: `debtmap/${jobId}`,
    target_branch: await git.branchIn(cwd),
    base_commit: base,
    profile,
    args,
    started_at: now(),
    updated_at: now(),
  };
  return drive(session, loaded, options, (job) => {
    saveMappings(job.layout, session);
    job.emit('job_started', { workflow: name, session_id: session.id, branch: session.branch });
  });
}
