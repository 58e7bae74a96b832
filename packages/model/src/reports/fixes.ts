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
      | 'not_improved'
      | 'moved'
      | 'removed'
      | 'unresolved'
      | 'gutted'
      | 'suppressed'
      | 'settings'
      | 'unanalyzed'
      | 'stray_file'
      | 'tests_changed'
      | 'tests_failed'
      | 'worse';
    message: string;
  }[];
  /** What a reviewer should look at, though it is no reason to refuse the change. */
  warnings?: string[];
  /** Whether the tests run the changed code. Absent where the change was refused. */
  tests?: {
    /** `possibly` is through calls that could only be matched by name. */
    reach: 'yes' | 'partly' | 'possibly' | 'no';
    evidence: 'coverage' | 'call_graph';
    /** The same as a sentence. */
    message: string;
  };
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
  /** For a task that `refactor` does: its `target`, and the diff as the code stands. */
  rewrite?: { target: string; diff: string };
  /** The share of its lines that ran, where a coverage report tells. */
  coverage?: number;
  /** Dead code that has to go together. */
  remove?: Pick<DeadCode, 'file' | 'qualified_name'>[];
}

/** What a run of `fix` came to, for its pull request. */
export interface FixSummary {
  items: {
    title: string;
    outcome: 'fixed' | 'gone' | 'failed';
    before_score?: number;
    after_score?: number;
    error?: string;
    tests?: FixVerdict['tests'];
    warnings?: string[];
  }[];
  /** Of the whole project. */
  score_change: number;
  findings: { before: number; after: number };
}
