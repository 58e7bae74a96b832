// Work trees that could not be removed.
import { now, readVersioned, VERSION, writeJson } from './files.js';

interface Orphan {
  worktree_path: string;
  item_id?: string;
  timestamp: string;
  error: string;
}

const orphansIn = (path: string): Orphan[] => (readVersioned(path)?.orphaned_worktrees as Orphan[] | undefined) ?? [];

export const addOrphan = (path: string, jobId: string, orphan: Omit<Orphan, 'timestamp'>): void =>
  writeJson(path, {
    version: VERSION,
    job_id: jobId,
    orphaned_worktrees: [...orphansIn(path), { ...orphan, timestamp: now() }],
  });
