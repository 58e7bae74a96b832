import type { BaselineEntry } from '@debtmap/model/internal';
import { groupBy } from '@debtmap/support';
import type { Entry } from './entry.js';
import { decodeFingerprint, encodeFingerprint } from './fingerprint.js';
import { traceChanges } from './trace.js';

const SAMPLE_SIZE = 16;

export function toBaselineEntry({ location, score, findings, fingerprint, context, cycle }: Entry): BaselineEntry {
  const counts = [...groupBy(findings, ({ rule }) => rule)].map(([rule, all]) => [rule, all.length] as const);
  return {
    file: location.file,
    function: location.qualified_name,
    score,
    findings: Object.fromEntries(counts.sort(([left], [right]) => (left < right ? -1 : 1))),
    fingerprint: fingerprint ? encodeFingerprint(fingerprint, SAMPLE_SIZE) : '',
    context: context === 'production' ? undefined : context,
    cycle,
  };
}

export const fromBaselineEntry = ({
  file,
  function: name,
  score,
  findings,
  fingerprint,
  context = 'production',
  cycle,
}: BaselineEntry): Entry => ({
  location: {
    file,
    line: 1,
    end_line: 1,
    qualified_name: name,
    function: name?.replace(/^[\w.:$]+[.:](?=[\w$#]+$)/, '') ?? null,
  },
  context,
  cycle,
  score,
  findings: Object.entries(findings).flatMap(([rule, count]) => Array.from({ length: count }, () => ({ rule }))),
  suppressed: [],
  fingerprint: decodeFingerprint(fingerprint),
});

/** Drops what is fixed and lowers what is better. It accepts nothing that the baseline did not. */
export function pruneBaseline(accepted: BaselineEntry[], current: Entry[]): BaselineEntry[] {
  const stored = new Map(accepted.map((entry) => [fromBaselineEntry(entry), entry]));
  const changes = traceChanges([...stored.keys()], current);
  const heirs = new Set(changes.flatMap((change) => [...change.heirs.keys()]));
  return changes.flatMap(({ before, after, increase, newFindings }) => {
    const old = before && stored.get(before);
    if (!after?.findings.length) return [];
    if (old && (increase > 0 || newFindings.length > 0))
      return { ...old, file: after.location.file, function: after.location.qualified_name };
    // Two cycles that have merged since stay apart.
    const lowered = toBaselineEntry({ ...after, cycle: after.cycle && old?.cycle });
    return old || (heirs.has(after) && increase === 0 && newFindings.length === 0) ? lowered : [];
  });
}
