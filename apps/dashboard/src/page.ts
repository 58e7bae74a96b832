// What the HTML report holds. The page and its data are always written together, so this is no stored format.
import type {
  Category,
  CodeContext,
  DeadCode,
  DebtItem,
  DebtType,
  GodObject,
  LikelyBug,
  Priority,
  Summary,
} from '@debtmap/model';

export interface PagePlan {
  /** The cognitive complexity of the hardest function that is left. */
  after: number;
  names: string[];
  obstacle?: string;
}

export interface PageRow {
  id: string;
  rank: number;
  name: string;
  file: string;
  line: number;
  score: number;
  baseScore: number;
  priority: Priority;
  category: Category;
  types: DebtType[];
  context: CodeContext;
  isFunction: boolean;
  cognitive: number;
  length: number;
  coverage?: number;
  changes?: number;
  why: string;
  action: string;
  plan?: PagePlan;
}

/** It is parsed only when its item is opened. */
export type PageDetail = Pick<
  DebtItem,
  | 'findings'
  | 'score_factors'
  | 'metrics'
  | 'dependencies'
  | 'git_history'
  | 'estimated_effort_hours'
  | 'function_role'
  | 'source'
> & {
  steps: string[];
  extractions: [first: number, last: number, name: string][];
  rewrite?: DebtItem['rewrite'] & { command: string };
};

interface Density {
  value: number;
  band: string;
}

export interface Page {
  project: string;
  date: string;
  version: string;
  summary: Summary;
  /** Where there is a `whole`, the headline is that of production code. */
  densities: { headline: Density; whole?: Density };
  /** What the page lacks, and why. */
  notes: string[];
  rows: PageRow[];
  /** The first `shown` of them are spread over rules and files. */
  likelyBugs: { all: LikelyBug[]; shown: number };
  files: { file: string; lines: number }[];
  /** Each file with those that it imports. Null when the report has no modules. */
  imports: Record<string, string[]> | null;
  cycles: { id: string; message: string }[];
  deadCode: DeadCode[];
  godObjects: (GodObject & { id: string; file: string })[];
}
