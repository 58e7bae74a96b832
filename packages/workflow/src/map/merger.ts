// Merges items into the job's branch. Each merge names its item, so git itself is the record of what has landed.
import type { MapPhase } from '../definition/types.js';
import type { Failure } from '../errors.js';
import type { Worktree } from '../git/worktree.js';
import { inTurn } from '../in-turn.js';

const TRAILER = 'Debtmap-Item';

export class Merger {
  /** For all work in the job's work tree. */
  readonly exclusively = inTurn();
  head = '';

  constructor(
    private readonly worktree: Worktree,
    private readonly jobId: string,
    private readonly map: MapPhase,
  ) {}

  /** The ids of the items that are merged. */
  async landedSince(base: string): Promise<Set<string>> {
    const messages = await this.worktree.run(['log', '--first-parent', '--format=%B', `${base}..HEAD`]);
    return new Set(
      [...messages.matchAll(new RegExp(`^${TRAILER}: ${this.jobId}/(.+)$`, 'gm'))].map(([, id = '']) => id),
    );
  }

  async merge(id: string, commit: string, subject: string): Promise<Failure | undefined> {
    const { worktree } = this;
    const message = `${this.map.squash ? subject.trim() : `Merge ${id}`}\n\n${TRAILER}: ${this.jobId}/${id}`;
    const { code, stdout, stderr } = await worktree.merge(commit, message, this.map.squash);
    if (code === 0) {
      this.head = await worktree.head();
      return undefined;
    }
    await worktree.discardChanges();
    const conflicts = stdout.split('\n').filter((line) => line.startsWith('CONFLICT'));
    const isConflict = conflicts.length > 0 || stderr.includes('would be overwritten');
    return {
      error_type: isConflict ? 'MergeConflict' : 'WorktreeError',
      error_message: conflicts.join('\n') || stderr.trim(),
      step_failed: 'git merge',
    };
  }
}
