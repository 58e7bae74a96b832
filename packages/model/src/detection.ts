import type { GodObject } from './reports/god-objects.js';
import type { Diagnostic, Finding, Recommendation } from './reports/report.js';
import type { ExpressionId } from './symbols.js';
import type { Priority } from './vocabulary.js';

/** A finding with what an item needs when this is its weightiest one. */
export interface Detection {
  finding: Finding;
  /** Shown under the item's `debt_type`. */
  figures: Record<string, number>;
  recommendation: Pick<Recommendation, 'action' | 'why'>;
  /** `describe` reads files again, and is called only if the item is shown. */
  godObject?: { name: string; describe: (textOf: (path: string) => string | undefined) => Promise<GodObject> };
  /** The edition that added this kind of finding to an older rule. */
  addedIn?: number;
  /** Acting on it makes the item's other findings moot. */
  isDecisive?: boolean;
  /** True, but seldom worth a change by itself, so a long list leaves it out. */
  isMinor?: boolean;
  /** One decision behind several findings of a rule. A report lists those that have the same as one, and a gate judges each. */
  sharedCause?: Pick<Recommendation, 'action' | 'why'>;
  /** From `[debt_categories]`, where 4 is normal. */
  weight?: number;
}

export const NORMAL_WEIGHT = 4;

/** The settings that rules read while they walk a file. */
export interface Limits {
  functionLines: number;
  nesting: number;
  parameters: number;
  duplication: number;
  messageLength: number;
  contextNeedsValues: boolean;
}

/** A finding that may yet be suppressed, or be ruled out by the call graph. */
export interface Candidate {
  rule: string;
  /** The key of its function. Null at the top level. */
  unit: string | null;
  line: number;
  message: string;
  severity?: Priority;
  addedIn?: number;
  isNotable?: boolean;
  /** Where that is later than its rule's: the edition from which it is found in this function. */
  since?: number;
  condition?: { callee: ExpressionId; is: 'fallible' | 'asynchronous'; otherwise: boolean };
}

export interface Suppression {
  /** Of the comment. */
  line: number;
  form: 'line' | 'next-line' | 'block';
  /** The lines that it covers. */
  from: number;
  to: number;
  /** It also covers findings about the file as a whole. */
  coversFile: boolean;
  /** As written. Empty for all. */
  types: string[];
  reason: string | null;
}

/** What a comment or an attribute for another linter accepts. */
export interface Waiver extends Pick<Suppression, 'from' | 'to' | 'coversFile'> {
  /** The ids of debtmap's rules for the same faults. */
  rules: string[];
  /** It names no check. */
  isBlanket?: boolean;
}

/** A module that a file declares, and whose body is another file. */
export interface DeclaredModule {
  line: number;
  /** Where that file may be. */
  paths: string[];
}

/** What the rules make of one file alone. */
export interface Inspection {
  /** A hash of the rules and limits that it was made with. */
  rulesKey: string;
  candidates: Candidate[];
  /** By rule id, what a rule keeps for its look at the whole project. */
  notes: Record<string, unknown>;
  suppressions: Suppression[];
  waivers: Waiver[];
  modules?: DeclaredModule[];
  problems: Omit<Diagnostic, 'file'>[];
}

/** An import that runs when its file is loaded. */
export interface FileImport {
  to: string;
  line: number;
  /** A comment accepts the cycle that it closes. */
  isSuppressed?: boolean;
}
