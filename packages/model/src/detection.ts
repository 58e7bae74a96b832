import type { Finding, Recommendation } from './report.js';

/** A finding with what an item needs when this is its weightiest one. */
export interface Detection {
  finding: Finding;
  /** Shown under the item's `debt_type`. */
  figures: Record<string, number>;
  recommendation: Recommendation;
}
