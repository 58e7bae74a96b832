import type { DebtType } from '../vocabulary.js';

/** The totals of one side of a comparison. */
export interface ProjectHealth {
  total_debt_score: number;
  total_items: number;
  critical_items: number;
  /** High and critical. */
  high_priority_items: number;
  average_score: number;
}

/** The followed item, on one side. */
export interface TargetMetrics {
  score: number;
  cyclomatic_complexity: number;
  cognitive_complexity: number;
  /** In percent. Null when unknown. */
  coverage: number | null;
  function_length: number;
  nesting_depth: number;
}

/**
 * Why debt left a report without being fixed: a suppression, a file that is no longer ranked, other settings, a syntax
 * error, a filter, or a move into other functions. With `Unsure`, it may have been rewritten under another name, or
 * moved to a file that is not ranked.
 */
export type Caveat = 'Suppressed' | 'Ignored' | 'Settings' | 'Unparsed' | 'Filtered' | 'Displaced' | 'Unsure';

/** What became of the followed item. */
export interface TargetComparison {
  location: string;
  match_strategy: 'Exact' | 'FunctionLevel' | 'ApproximateName' | 'FileLevel' | null;
  match_confidence: number;
  matched_items_count: number;
  before: TargetMetrics | null;
  after: TargetMetrics | null;
  improvements: { score_reduction_pct: number; complexity_reduction_pct: number; coverage_improvement_pct: number };
  /** `Unknown` when the later report cannot tell. */
  status: 'Resolved' | 'Improved' | 'Unchanged' | 'Regressed' | 'NotFoundBefore' | 'NotFound' | 'Unknown';
  caveat?: Caveat;
}

/** An item that only the later report has. */
export interface NewItem {
  location: string;
  score: number;
  debt_type: DebtType;
  description: string;
}

/** An item that is gone, or better. */
export interface Improvement {
  location: string;
  before_score: number;
  after_score: number | null;
  improvement_type: 'Resolved' | 'ScoreReduced' | 'ComplexityReduced' | 'CoverageImproved';
}

/** Two reports side by side. Scores are base scores, and a location is `file:function:line`. */
export interface Comparison {
  format_version: 1;
  metadata: {
    comparison_date: string;
    before_file: string | null;
    after_file: string | null;
    target_location: string | null;
    regression_threshold: number;
  };
  target_item: TargetComparison | null;
  project_health: {
    before: ProjectHealth;
    after: ProjectHealth;
    changes: {
      debt_score_change: number;
      debt_score_change_pct: number;
      items_change: number;
      critical_items_change: number;
    };
  };
  /** New items from the threshold on. */
  regressions: NewItem[];
  /** The other new items. */
  new_items: NewItem[];
  worsened: { location: string; before_score: number; after_score: number; description: string }[];
  improvements: Improvement[];
  not_fixed: { location: string; before_score: number; reason: Caveat; description: string }[];
  moved: { from: string; to: string }[];
  summary: {
    target_improved: boolean;
    new_critical_count: number;
    resolved_count: number;
    worsened_count: number;
    not_fixed_count: number;
    overall_debt_trend: 'Improving' | 'Stable' | 'Regressing';
  };
  warnings: string[];
}
