// How many later fixes landed at the top of a ranking, for each line that a reader would have had to look at.
import type { Backtest, BacktestRow } from '@debtmap/model';
import { sumOf } from './factors.js';

export interface Candidate {
  score: number;
  /** Its own lines of code. */
  lines: number;
  cyclomatic: number;
  /** Commits to its file in the year before. */
  fileChanges: number;
  /** The fixes that later touched it, by any ids. */
  fixes: number[];
}

const TOP = 20;
const SHUFFLES = 50;
/** With fewer, the interval around a share is about as wide as the share. */
const ENOUGH_FIXES = 30;

type Measures = Omit<BacktestRow, 'ranking'>;

function measure(order: Candidate[], fixCount: number): Measures {
  const total = sumOf(order.map(({ lines }) => lines));
  const hitWithin = (share: number): number => {
    // The function that crosses the budget counts by the part of it that fits.
    const found = new Map<number, number>();
    let left = total * share;
    for (const { lines, fixes } of order) {
      if (left <= 0) break;
      for (const fix of fixes) if (!found.has(fix)) found.set(fix, Math.min(1, left / lines));
      left -= lines;
    }
    return sumOf([...found.values()]) / Math.max(fixCount, 1);
  };
  const top = order.slice(0, TOP);
  return {
    hit_at_5: hitWithin(0.05),
    hit_at_20: hitWithin(0.2),
    precision_at_20: top.filter(({ fixes }) => fixes.length > 0).length / Math.max(top.length, 1),
    lines_at_20: sumOf(top.map(({ lines }) => lines)),
  };
}

/** Park and Miller's generator, so that the same repository gives the same result. */
function shuffler(): (candidates: Candidate[]) => Candidate[] {
  let state = 1;
  return (candidates) =>
    candidates
      .map((candidate) => ({ candidate, key: (state = (state * 48_271) % 2_147_483_647) }))
      .sort((left, right) => left.key - right.key)
      .map(({ candidate }) => candidate);
}

function rowOf(ranking: BacktestRow['ranking'], runs: Measures[]): BacktestRow {
  const mean = (key: keyof Measures, scale = 1000): number =>
    Math.round((sumOf(runs.map((run) => run[key])) / runs.length) * scale) / scale;
  return {
    ranking,
    hit_at_5: mean('hit_at_5'),
    hit_at_20: mean('hit_at_20'),
    precision_at_20: mean('precision_at_20'),
    lines_at_20: mean('lines_at_20', 1),
  };
}

export function judgeRankings(
  candidates: Candidate[],
): Pick<Backtest, 'fixes' | 'functions' | 'lines' | 'has_enough_fixes' | 'margin' | 'rankings'> {
  const fixes = new Set(candidates.flatMap((candidate) => candidate.fixes)).size;
  const shuffle = shuffler();
  // Ties fall at random, and not by path.
  const mixed = shuffle(candidates);
  const by = (ranking: BacktestRow['ranking'], keyOf: (candidate: Candidate) => number): BacktestRow =>
    rowOf(ranking, [
      measure(
        mixed.toSorted((left, right) => keyOf(right) - keyOf(left)),
        fixes,
      ),
    ]);
  const own = by('debtmap', ({ score }) => score);
  // Agresti and Coull's interval, which holds up near 0 and 1.
  const centre = (own.hit_at_20 * fixes + 2) / (fixes + 4);
  return {
    fixes,
    functions: candidates.length,
    lines: sumOf(candidates.map(({ lines }) => lines)),
    has_enough_fixes: fixes >= ENOUGH_FIXES,
    margin: Math.round(1960 * Math.sqrt((centre * (1 - centre)) / (fixes + 4))) / 1000,
    rankings: [
      own,
      by('churn hotspot', ({ fileChanges, cyclomatic }) => fileChanges * cyclomatic),
      by('longest first', ({ lines }) => lines),
      rowOf(
        'random',
        Array.from({ length: SHUFFLES }, () => measure(shuffle(candidates), fixes)),
      ),
    ],
  };
}
