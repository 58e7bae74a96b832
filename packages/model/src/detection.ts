import type { Finding, Recommendation } from './reports/report.js';

/** A finding with what an item needs when this is its weightiest one. */
export interface Detection {
  finding: Finding;
  /** Shown under the item's `debt_type`. */
  figures: Record<string, number>;
  recommendation: Recommendation;
  /** Acting on it makes the item's other findings moot. */
  isDecisive?: boolean;
}
