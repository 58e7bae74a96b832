import type { SharedFlags } from '../shared-flags.js';

export interface ExplainCoverageFlags extends SharedFlags {
  function: string;
}
