import { severityOf, type Config, type Priority } from '@debtmap/model/internal';
import type { Gather } from './provider.js';

const MULTIPLIERS: Record<Priority, number> = { critical: 2, high: 1.5, medium: 1, low: 0.5 };

export function businessProvider(
  { priorities }: Config['context']['business'],
  matcherFor: (patterns: string[]) => (file: string) => boolean,
): Gather {
  const entries = priorities.map((entry) => ({ ...entry, matches: matcherFor(entry.paths) }));
  return ({ file }) => {
    const entry = entries.findLast(({ matches }) => matches(file));
    const priority = entry && severityOf(entry.priority);
    if (!priority) return undefined;
    const { impact, annotations } = entry;
    return {
      multiplier: MULTIPLIERS[priority],
      reason: `${priority} business priority${impact ? `: ${impact}` : ''}`,
      details: { Business: { priority, ...(impact && { impact }), annotations } },
    };
  };
}
