import type { AnalyzeOptions } from './options.js';

/** Returns what ends a phase, and starts the next. */
export function phasesFor({ onPhase }: Pick<AnalyzeOptions, 'onPhase'>): (name: string) => void {
  let start = performance.now();
  return (name) => {
    const end = performance.now();
    onPhase?.({ name, milliseconds: end - start });
    start = end;
  };
}
