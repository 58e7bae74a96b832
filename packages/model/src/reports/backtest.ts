/** Shares run from 0 to 1. */
export interface BacktestRow {
  ranking: 'debtmap' | 'churn hotspot' | 'longest first' | 'random';
  /** The share of the fixes that touched the top of the list, taken until it has 5% and 20% of the lines. */
  hit_at_5: number;
  hit_at_20: number;
  /** The share of the first 20 functions that some fix touched, and their lines. */
  precision_at_20: number;
  lines_at_20: number;
}

/** Where later bug fixes landed in an old ranking. */
export interface Backtest {
  format_version: 1;
  project_root: string;
  /** The commit that was ranked, and the last one whose fixes count. */
  cut: { commit: string; date: string };
  head: { commit: string; date: string };
  /** Those that touched a production function which existed at the cut. */
  fixes: number;
  functions: number;
  lines: number;
  /** False when there are too few fixes to tell the rankings apart. */
  has_enough_fixes: boolean;
  /** Half the width of the 95% interval of debtmap's `hit_at_20`. */
  margin: number;
  rankings: BacktestRow[];
  warnings: string[];
}
