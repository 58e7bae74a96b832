import type { SharedFlags } from '../shared-flags.js';

export interface BacktestFlags extends SharedFlags {
  days?: number;
}
