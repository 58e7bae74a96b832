import type { AnalyzeOptions } from '@debtmap/core';

/** Gathers the time of each phase, and prints it as the process ends. */
export function startProfile(): AnalyzeOptions['onPhase'] {
  const phases = new Map([['start up', performance.now()]]);
  process.on('exit', () => {
    const total = performance.now();
    const rest = total - [...phases.values()].reduce((sum, time) => sum + time);
    const rows = [...phases, ['write, and the rest', rest] as const, ['total', total] as const].map(
      ([name, time]) => `${name.padEnd(20)}${time.toFixed(0).padStart(7)} ms\n`,
    );
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    process.stderr.write(
      `${rows.join('')}CPU ${((userCPUTime + systemCPUTime) / 1000).toFixed(0)} ms, peak memory ${maxRSS >> 10} MB\n`,
    );
  });
  return ({ name, milliseconds }) => void phases.set(name, (phases.get(name) ?? 0) + milliseconds);
}
