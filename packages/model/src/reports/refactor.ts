import type { Refactoring } from './design.js';
import type { Diagnostic } from './report.js';

/** What became of one function. Its lines are those of the file as it was. */
export interface RefactoredFunction {
  name: string;
  line: number;
  cognitive: number;
  /** The cognitive complexity that the plan aims for. */
  limit: number;
  is_rewritten: boolean;
  /** Why it is not rewritten. */
  reason?: string;
  /** The steps that were taken. In a language that is not rewritten, those that a person can take. */
  plan: Refactoring;
  /** The plan in one or two sentences. Absent where it has no step. */
  summary?: string;
  steps: string[];
  /** Steps that might have changed what the code does. */
  left_out: { line: number; end_line: number; reason: string }[];
}

/** What became of one file. */
export interface RefactoredFile {
  file: string;
  functions: RefactoredFunction[];
  /** A unified diff. Empty where nothing changes. */
  diff: string;
  /** For a file that is not UTF-8: the diff of its bytes, which is the one that `git apply` and `patch` accept. */
  diff_base64?: string;
  is_written: boolean;
  /** Why the file was left alone, such as that it is generated. */
  skipped?: string;
  /** Why it could not be rewritten or written. The file is then as it was. */
  error?: string;
}

/** What `refactor` did, or would do. */
export interface RefactorResult {
  format_version: 1;
  /** Paths are relative to this folder, and the diffs apply in it. It is `cwd`, if that holds all the files. */
  root: string;
  limit: number;
  files: RefactoredFile[];
  /** Functions over the limit that were left alone, because their complexity is suppressed. */
  suppressed: number;
  diagnostics: Diagnostic[];
}
