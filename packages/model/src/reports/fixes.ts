import type { DeadCode } from './dead-code.js';

/** Whether a change fixed one item. A workflow's `validate` reads it as it is. */
export interface FixVerdict {
  format_version: 1;
  passed: boolean;
  /** 100 if it passed, and 0 if anything is wrong but too small a gain. */
  completion_percentage: number;
  /** Base scores. What moved into other code is part of `after_score`. Null where changed settings hide it. */
  target: {
    id: string;
    file: string;
    function: string | null;
    before_score: number;
    after_score: number;
    improvement_percentage: number;
  } | null;
  problems: {
    kind:
      'not_improved' | 'moved' | 'suppressed' | 'settings' | 'unanalyzed' | 'tests_changed' | 'tests_failed' | 'worse';
    message: string;
  }[];
  /** The problems as one text, for an agent. */
  gaps: string;
}

/** One item of the fix workflow. */
export interface FixTask {
  id: string;
  title: string;
  /** Tasks of one group touch the same files. */
  group: string;
  /** For an agent. */
  prompt?: string;
  /** Dead code that has to go together. */
  remove?: Pick<DeadCode, 'file' | 'qualified_name'>[];
}

export interface FixSummary {
  items: {
    title: string;
    outcome: 'fixed' | 'gone' | 'failed';
    before_score?: number;
    after_score?: number;
    error?: string;
  }[];
  /** Of the whole project. */
  score_change: number;
  findings: { before: number; after: number };
}
