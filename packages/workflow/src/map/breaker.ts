import { setTimeout } from 'node:timers/promises';
import type { BreakerSettings } from '../definition/types.js';
import type { Emit } from '../steps/context.js';

const POLL_MS = 20;

/** While it is open, items wait. Failing them unseen would only fill the dead-letter queue. */
export class Breaker {
  private state: 'closed' | 'open' | 'half_open' = 'closed';
  /** Failures in a row while closed, and successes while half open. */
  private streak = 0;
  private probes = 0;
  private openUntil = 0;
  /** What began under an earlier state says nothing of this one. */
  private era = 0;

  constructor(
    private readonly settings: BreakerSettings,
    private readonly emit: Emit,
  ) {}

  /** Resolves, when an attempt may start, to what takes its outcome. */
  async enter(signal: AbortSignal): Promise<(isSuccess: boolean) => void> {
    while (this.state !== 'closed' && !(this.state === 'half_open' && this.probes < this.settings.halfOpenRequests)) {
      const left = this.openUntil - Date.now();
      if (this.state === 'open' && left <= 0) this.become('half_open');
      else await setTimeout(Math.max(left, POLL_MS), undefined, { signal });
    }
    this.probes++;
    const { era } = this;
    return (isSuccess) => era === this.era && this.note(isSuccess);
  }

  private note(isSuccess: boolean): void {
    this.probes--;
    if (this.state === 'closed') {
      this.streak = isSuccess ? 0 : this.streak + 1;
      if (this.streak >= this.settings.failureThreshold) this.become('open');
    } else if (!isSuccess) this.become('open');
    else if (++this.streak >= this.settings.successThreshold) this.become('closed');
  }

  private become(state: Breaker['state']): void {
    [this.state, this.streak, this.probes] = [state, 0, 0];
    this.era++;
    this.openUntil = state === 'open' ? Date.now() + this.settings.timeout : 0;
    this.emit(`circuit_${state}`, state === 'open' ? { timeout_ms: this.settings.timeout } : {});
  }
}
