// Work trees that could not be removed.
import { now, readVersioned, VERSION, writeJson } from './files.js';

export function addOrphan(path: string, jobId: string, orphan: Record<string, unknown>): void {
  const earlier = (readVersioned(path)?.orphaned_worktrees ?? []) as unknown[];
  const orphaned_worktrees = [...earlier, { ...orphan, timestamp: now() }];
  writeJson(path, { version: VERSION, job_id: jobId, orphaned_worktrees });
}
