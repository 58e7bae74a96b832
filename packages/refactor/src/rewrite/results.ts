// What rewriting a file takes and gives.
import type { Language, Refactoring } from '@debtmap/model';

/** The files of a project. Give one such object to all files that are rewritten together, so that their new names differ. */
export interface ProjectSources {
  read: (language: Language) => Iterable<{ absolutePath: string; text: string }>;
  /** Which files TypeScript may read for its types. By default, any. */
  mayRead?: (absolutePath: string) => boolean;
}

/** What `rewriteFile` needs beside the text. */
export interface RewriteOptions {
  path: string;
  /** By default, what the path says. */
  language?: Language;
  /** Where the file lies on disk. TypeScript finds its project from there. */
  absolutePath?: string;
  /** With it, a new method keeps clear of the names in related classes. It needs `absolutePath`. */
  project?: ProjectSources;
  /** The cognitive complexity to reach. By default 15. */
  limit?: number;
  /** The header lines of the functions to rewrite. By default, all production functions over the limit. */
  lines?: number[];
}

/** A step that is not taken. */
export interface LeftOut {
  line: number;
  end_line: number;
  reason: string;
}

/** What became of one function. Its lines are those of the text that was given. */
export interface RewrittenFunction {
  name: string;
  line: number;
  cognitive: number;
  /** The steps that were taken. In a language that is not rewritten, those that a person can take. */
  plan: Refactoring;
  is_rewritten: boolean;
  /** Why it is not rewritten. */
  reason?: string;
  left_out: LeftOut[];
}

/** What `rewriteFile` gives. */
export interface RewrittenText {
  /** With the byte order mark and the line ends that it had. */
  text: string;
  functions: RewrittenFunction[];
}
