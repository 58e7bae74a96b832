import type { SharedFlags } from '../shared-flags.js';

export interface DeadCodeFlags extends SharedFlags {
  minConfidence?: number;
  layer?: string[];
}
