import type { SharedFlags } from '../shared-flags.js';

export interface CompareFlags extends SharedFlags {
  before?: string;
  after?: string;
  plan?: string;
  targetLocation?: string;
  regressionThreshold?: number;
}

export interface CheckFlags extends SharedFlags {
  since?: string;
  staged?: boolean;
  baseline?: string | true;
  all?: boolean;
  to?: string;
  failOn?: string;
  minScore?: number;
  minIncrease?: number;
  minSeverity?: string;
  allowUnparsed?: boolean;
}

export interface ValidateFlags extends SharedFlags {
  maxDebtDensity?: number;
  thresholdComplexity?: number;
  thresholdCognitive?: number;
  maxCritical?: number;
  minCoverage?: number;
  maxDeadCode?: number;
  allowUnparsed?: boolean;
}

export const COMPARE_FORMATS = ['json', 'markdown', 'terminal'] as const;
