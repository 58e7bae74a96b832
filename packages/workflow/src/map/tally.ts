// The outcomes of one run of the map: when to stop, and when to report the errors.
import type { Policy } from '../definition/types.js';
import { lastOutputOf, type Failure } from '../errors.js';
import type { Emit } from '../steps/context.js';

/** A rate over fewer items says little, so it is taken over this many. */
const MIN_SAMPLE = 10;

export function kindOf({ error_type, stack_trace = '' }: Failure): string {
  if (typeof error_type === 'string') return error_type;
  if (/permission denied|EACCES|access denied/i.test(stack_trace)) return 'Permission';
  return /connection (?:refused|reset)|ECONN|network|unreachable/i.test(stack_trace) ? 'Network' : 'CommandFailed';
}

export class Tally {
  /** Why no more items are to start. */
  stopReason: string | undefined;
  private settled = 0;
  private failed = 0;
  private readonly errors: { item_id: string; error: string; output?: string }[] = [];

  constructor(
    private readonly policy: Policy,
    private readonly total: number,
    private readonly emit: Emit,
  ) {}

  note(id: string, failure?: Failure): void {
    this.settled++;
    if (!failure) return;
    this.failed++;
    this.stopReason ??= this.reasonToStop(id);
    const batch = this.errors.push({ item_id: id, error: failure.error_message, output: lastOutputOf(failure) });
    if (batch === this.policy.errorBatch) this.reportErrors();
  }

  reportErrors(): void {
    if (this.errors.length > 0) this.emit('errors_reported', { errors: this.errors.splice(0) });
  }

  private reasonToStop(id: string): string | undefined {
    const { onItemFailure, continueOnFailure, maxFailures = Infinity, failureThreshold = 1 } = this.policy;
    if (onItemFailure === 'stop' || !continueOnFailure) return `${id} failed, and the error policy stops at a failure`;
    if (this.failed >= maxFailures) return `${this.failed} failed, and max_failures is ${maxFailures}`;
    const rate = this.failed / Math.max(this.settled, Math.min(this.total, MIN_SAMPLE));
    return rate > failureThreshold
      ? `${this.failed} of ${this.settled} failed, and failure_threshold is ${failureThreshold}`
      : undefined;
  }
}
