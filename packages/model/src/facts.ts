import type { Inspection } from './detection.js';
import type { Effects, Entropy } from './effects.js';
import type { Evidence } from './graph.js';
import type { Language } from './languages/index.js';
import type { CoverageTotals } from './reports/coverage.js';
import type { FunctionDetails } from './reports/design.js';
import type { Diagnostic, LineCounts } from './reports/report.js';
import type { SymbolTable } from './symbols.js';
import type { CodeContext } from './vocabulary.js';

/** The complexity of a function, or of top-level code. */
export interface Complexity {
  cyclomatic: number;
  cognitive: number;
  /** The part of `cognitive` that comes from nesting. */
  nestingCost: number;
  nesting: number;
  /** The line on which the deepest nesting is first reached. */
  deepestLine: number;
  /** One switch holds nearly all of its cognitive complexity. */
  isOneSwitch: boolean;
  /** The part of each figure that only hands an error to the caller, as Rust's `?` does. */
  errorPassing: { cyclomatic: number; cognitive: number };
}

export interface UnitCoverage extends CoverageTotals {
  /** Of its own lines. With none, whether it was called. */
  share: number;
  /** Runs of lines that were missed, with none between them that ran. */
  uncovered: number[][];
  /** Lines that ran, with a branch that was not taken. */
  partialLines: number[];
}

/** What is measured as one piece: a function, or the code of a file that is in no function. */
export interface UnitFacts extends Complexity {
  context: CodeContext;
  line: number;
  endLine: number;
  /** Lines of code, leaving out those of the functions inside it. */
  codeLines: number;
  /** Added once reports are matched, where it is known. The top level has that of the whole file. */
  coverage?: UnitCoverage;
}

/** What was measured in one function. */
export interface FunctionFacts extends UnitFacts {
  name: string;
  qualifiedName: string;
  /** Unique in its file, and unchanged by edits to other functions. */
  key: string;
  parameters: number;
  /** Where its first statement is. */
  bodyLine: number;
  /** Only where there are enough paths for it to matter. */
  entropy: Entropy | null;
  /** Null until the file's calls are collected, and for code that is not linked. */
  effects: Effects | null;
}

/** All that is kept of a file once its tree is gone. */
export interface FileFacts {
  path: string;
  language: Language;
  context: CodeContext;
  lines: LineCounts;
  /** In source order. Functions that hold a syntax error are left out. */
  functions: FunctionFacts[];
  /** Null when a syntax error makes it unknown. */
  topLevel: UnitFacts | null;
}

/** All that the later stages need of one file. It is plain data, and its other members are debtmap's own. */
export interface AnalyzedFile {
  /** Null when nothing could be read from the file. */
  facts: FileFacts | null;
  diagnostics: Diagnostic[];
}

export interface FileResult extends AnalyzedFile {
  /** Absent for code that the team did not write, which is treated as a library is. */
  symbols?: SymbolTable;
  /** Absent for generated code, too. */
  inspection?: Inspection;
  /** By the functions' keys, where they were asked for. */
  details?: Map<string, FunctionDetails>;
  /** The names in a file that has a syntax error. */
  evidence?: Evidence;
}

export interface LinkedFile {
  facts: FileFacts;
  symbols: SymbolTable;
}
