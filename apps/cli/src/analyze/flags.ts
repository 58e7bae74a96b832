import type { DebugFlags } from '../graph/debugging.js';
import type { ViewFlags } from '../report/flags.js';
import type { RankingFlags } from './ranking-flags.js';

export interface AnalyzeFlags extends ViewFlags, DebugFlags, RankingFlags {
  tui?: boolean;
  watch?: boolean;
  functions?: boolean;
  files?: boolean;
  explainMetrics?: boolean;
}
