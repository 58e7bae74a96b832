// Items that failed: one file each, so that adding one costs the same however many there are.
import { join } from 'node:path';
import { typeNameOf, type Failure } from '../errors.js';
import { namesIn, now, readVersioned, VERSION, writeJson } from './files.js';
import { remove } from './jobs.js';

export interface FailedAttempt extends Failure {
  attempt_number: number;
  timestamp: string;
  agent_id: string;
  duration_ms: number;
}

/** An item that failed, with each of its attempts. */
export interface DeadLetter {
  version: 1;
  job_id: string;
  item_id: string;
  item_data: unknown;
  correlation_id: string;
  first_attempt: string;
  last_attempt: string;
  failure_count: number;
  failure_reason: string;
  failure_history: FailedAttempt[];
  /** Alike for failures of one kind. */
  error_signature: string;
  reprocess_eligible: boolean;
  manual_review_required: boolean;
  /** Its work is on this branch. What it had left uncommitted is the last commit there. */
  worktree_artifacts?: { branch_name: string; uncommitted_changes?: string };
}

export class DeadLetters {
  private readonly inner: string;

  constructor(
    private readonly folder: string,
    private readonly jobId: string,
  ) {
    this.inner = join(folder, 'mapreduce', 'dlq', jobId);
  }

  private pathOf(id: string): string {
    return join(this.inner, 'items', `${id}.json`);
  }

  get(id: string): DeadLetter | undefined {
    return readVersioned(this.pathOf(id)) as DeadLetter | undefined;
  }

  all(): DeadLetter[] {
    return namesIn(join(this.inner, 'items')).flatMap(
      (name) => (name.endsWith('.json') && this.get(name.slice(0, -'.json'.length))) || [],
    );
  }

  add(
    id: string,
    data: unknown,
    attempts: Omit<FailedAttempt, 'attempt_number'>[],
    artifacts: DeadLetter['worktree_artifacts'],
  ): void {
    const earlier = this.get(id);
    const history = [...(earlier?.failure_history ?? []), ...attempts].map((attempt, index) => ({
      ...attempt,
      attempt_number: index + 1,
    }));
    const { error_type = 'Unknown', error_message = '', timestamp = now() } = history.at(-1) ?? {};
    const letter: DeadLetter = {
      version: VERSION,
      job_id: this.jobId,
      item_id: id,
      item_data: data,
      correlation_id: `${this.jobId}-${id}`,
      first_attempt: history[0]?.timestamp ?? timestamp,
      last_attempt: timestamp,
      failure_count: history.length,
      failure_reason: error_message,
      failure_history: history,
      error_signature: `${typeNameOf(error_type)}::${error_message
        .replace(/\S*[\d/]\S*/g, '')
        .split(/\s+/)
        .filter(Boolean)
        .slice(0, 10)
        .join(' ')}`,
      reprocess_eligible: true,
      manual_review_required: false,
      worktree_artifacts: artifacts ?? earlier?.worktree_artifacts,
    };
    writeJson(this.pathOf(id), letter);
  }

  delete(id: string): void {
    remove(this.pathOf(id));
  }

  /** For scripts. They are made from the items' files, which alone count. */
  writeSummaries(): void {
    const items = this.all();
    if (namesIn(this.folder).length === 0) return;
    const index = {
      version: VERSION,
      job_id: this.jobId,
      item_count: items.length,
      item_ids: items.map(({ item_id }) => item_id),
      updated_at: now(),
    };
    writeJson(join(this.inner, 'index.json'), index);
    writeJson(join(this.folder, 'dlq-items.json'), items);
  }
}
