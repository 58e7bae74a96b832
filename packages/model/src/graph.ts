import type { Language } from './languages/index.js';
import type { DeadCode } from './reports/dead-code.js';
import type { ModificationImpact } from './reports/dependencies.js';
import type { CodeContext } from './vocabulary.js';

/** What a file that is not analyzed, or only in part, says about the code that is. */
export interface Evidence {
  /** As in the report. It may start with `../`. */
  path: string;
  /** A `page` imports scripts, a `template` calls methods, and `source` may use anything. */
  kind: 'manifest' | 'config' | 'page' | 'template' | 'source';
  /** With `*` among them if it takes whole modules. */
  words: string[];
  /** Strings that may name a file or a module. */
  references: string[];
  /** Like `references`, but from a format that is not followed, so that what they name is only in doubt. */
  mentions?: string[];
  /** The language of the code in a page, a template or a script with no extension. */
  embeds?: Language;
  /** A manifest's data, or its `text` if it is not JSON, TOML or YAML. Null when it is not valid. */
  content?: Partial<Record<string, unknown>> | null;
}

/** A source file of the project that is not analyzed. */
export interface Omission {
  path: string;
  language: Language;
  /** It lies `outside` the named paths, or could not even be searched for names. A text `alone` lacks all the others. */
  cause: 'outside' | 'unread' | 'alone';
}

/**
 * How an edge was found. The first four are certain enough to count as callers:
 * - `scope`: by the language's rules for names, within a file or a Go package
 * - `import`: the same, through an import
 * - `receiver`: by the type of the value that a method is called on
 * - `override`: a subtype replaces the method that was called
 * - `guess`: by its name alone
 * - `string`: a string names it
 * - `dynamic`: it is one of a set from which code that is not followed may pick
 * - `framework`: a framework calls it by convention
 * - `structure`: it comes with, or is written in, the other
 */
export type Resolution =
  'scope' | 'import' | 'receiver' | 'override' | 'guess' | 'string' | 'dynamic' | 'framework' | 'structure';

/** A function, a type or a file. */
export interface CodeLocation {
  kind: 'function' | 'class' | 'module';
  /** Qualified. For a module, its path. */
  name: string;
  file: string;
  line: number;
  code_context: CodeContext;
}

/** One end of an edge. `at` is the line of the use, in the file of the code that makes it. */
export interface Link extends CodeLocation {
  resolution: Resolution;
  at?: number;
}

/** Why something is alive, or why it is not. */
export interface Explanation {
  subject: CodeLocation;
  status: 'reachable' | 'test_only' | 'unreachable';
  /** Why the first step of the path needs no caller. */
  root?: string;
  /** From a root to the subject. Each step says how the one before it leads there. */
  path: (CodeLocation & Partial<Link> & { through?: string })[];
  /** Set when it is dead, or is part of something dead. */
  finding?: DeadCode;
}

/** What a change to something could affect. */
export interface Impact {
  subject: CodeLocation;
  callers: Link[];
  /** Those that may call it, going by a name alone. */
  possible_callers: Link[];
  callees: Link[];
  /** All that reaches it through callers, tests aside, nearest first. */
  affected: (CodeLocation & { depth: number })[];
  affected_files: number;
  tests: CodeLocation[];
  risk_level: ModificationImpact['risk_level'];
}

/** The call graph's size, and how its names were resolved. */
export interface GraphStatistics {
  modules: number;
  functions: number;
  /** Edges from code to what it names. A guess at many candidates is one. */
  references: number;
  by_resolution: Partial<Record<Resolution, number>>;
  roots: Record<string, number>;
  unresolved_imports: { file: string; specifier: string }[];
  link_seconds: number;
}

/** Something that looks wrong in the call graph. */
export interface GraphProblem {
  kind: 'dangling_import' | 'orphan' | 'duplicate' | 'high_fan_in' | 'high_fan_out' | 'uncalled_file' | 'unused_public';
  file: string;
  line: number;
  message: string;
}

/** The call graph's health check. */
export interface GraphValidation {
  /** 100, less 10 for each issue and 2 for each warning, and never below 0. */
  health_score: number;
  issues: GraphProblem[];
  warnings: GraphProblem[];
}
