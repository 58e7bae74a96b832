import { throwIfAborted } from '@debtmap/support';
import type { AnalyzeOptions } from './options.js';

/** Returns what ends a phase, and starts the next unless the run is aborted. */
export function phasesFor({ onPhase, signal }: Pick<AnalyzeOptions, 'onPhase' | 'signal'>): (name: string) => void {
  let start = performance.now();
  return (name) => {
    const end = performance.now();
    onPhase?.({ name, milliseconds: end - start });
    start = end;
    throwIfAborted(signal);
  };
}
