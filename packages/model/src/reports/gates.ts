import * as z from 'zod';
import type { Config } from '../config.js';
import { CODE_CONTEXTS, type CodeContext } from '../vocabulary.js';
import { count, edition, fingerprint } from './fields.js';
import type { Diagnostic, Finding, ItemLocation } from './report.js';

export const BASELINE_FORMAT_VERSION = 1;

const baselineEntry = z.object({
  file: z.string().describe("Relative to the baseline's folder."),
  function: z.string().nullable().describe('The qualified name. Null for a file.'),
  score: z.number().nonnegative().describe('The base score, without coverage.'),
  findings: z.record(z.string(), count.max(1_000_000)).describe('How many, by rule.'),
  fingerprint,
  context: z.enum(CODE_CONTEXTS).optional().describe('Left out for production code.'),
  cycle: z.string().optional().describe('The same for all files of one import cycle.'),
});
export type BaselineEntry = z.infer<typeof baselineEntry>;

const acceptedFile = z.object({
  file: z.string().describe("Relative to the baseline's folder."),
  hash: z.string().describe('Of its content. Empty if it could not be read.'),
});
export type AcceptedFile = z.infer<typeof acceptedFile>;

/** Checks a stored baseline. */
export const baselineSchema = z
  .object({
    format_version: z.literal(BASELINE_FORMAT_VERSION),
    edition: edition.optional().describe('Of the rules that wrote it. Absent means 1.'),
    unparsed: z
      .array(acceptedFile)
      .optional()
      .describe(
        'Files that could not be parsed. They stop no check until they change. The first release wrote no list.',
      ),
    entries: z.array(baselineEntry),
  })
  .meta({ title: 'debtmap baseline' });

/** Debt that is new or has grown. */
export interface AddedDebt {
  /** As in a report. */
  id: string;
  status: 'new' | 'worsened';
  location: ItemLocation;
  /** Null for new code. */
  before_score: number | null;
  after_score: number;
  /** Without what only moved here from other code. */
  increase: number;
  /** What is new in it. Where no finding is, those that grew. */
  findings: Finding[];
  /** First and last lines of what was edited. Without the old text, the whole item. */
  lines: [number, number][];
  action: string;
}

/** Production source that a gate had to judge, and could not parse or read. */
export interface UnparsedFile extends Diagnostic {
  /** It does not stop the gate, because of `check.allow_unparsed` or because the baseline accepts it. */
  allowed: boolean;
}

/** Code that is still there, and is no longer analyzed as it was. */
export interface DepartedCode {
  /** Where it was. */
  file: string;
  /** Where it is now, which may be the same. */
  new_file: string;
  /** What it now counts as, or what leaves it out. */
  reason:
    Exclude<CodeContext, 'production'> | 'unparsed' | 'unsupported' | 'outside' | 'settings' | 'gitignore' | 'skipped';
  /** Those that had debt. */
  functions: string[];
  /** The debt that it had. */
  before_score: number;
}

/** Scores are base scores without coverage, which the old side cannot have. */
export interface CheckResult {
  format_version: 1;
  /** Also false when the gate cannot judge, which `unparsed` tells. */
  passed: boolean;
  metadata: { debtmap_version: string; project_root: string; path_in_repository?: string };
  /** `to` is the commit that was judged, if one was. A baseline's `file` is empty where `all` found none. */
  against:
    | { kind: 'commit'; ref: string; commit: string | null; staged: boolean; to?: string }
    | { kind: 'baseline'; file: string };
  limits: Config['check'];
  /** With `includeChangedFiles`, where the work tree is compared with a commit: the source files that differ. */
  changed_files?: string[];
  failures: AddedDebt[];
  /** Added by the change, but under the limits. */
  below_limits: AddedDebt[];
  /** In code that the change did not edit, such as a function that lost its last caller. It never fails. */
  elsewhere: AddedDebt[];
  /** `after_score` is null for debt that is gone. Against a baseline, these are the entries that can go or be lowered. */
  improvements: { file: string; function: string | null; before_score: number; after_score: number | null }[];
  /** It never fails, and is no improvement. Absent only in results that the first release stored. */
  no_longer_analyzed?: DepartedCode[];
  /** Findings that the change hides. */
  suppressed: { location: ItemLocation; rules: string[] }[];
  /** Absent only in results that the first release stored. */
  unparsed?: UnparsedFile[];
  warnings: string[];
  diagnostics: Diagnostic[];
}

/** One limit of `validate`, and what breaks it. */
export interface LimitResult {
  /** Its key in `[thresholds.validation]`. */
  name: Exclude<keyof Config['thresholds']['validation'], 'edition'>;
  limit: number;
  value: number;
  /** Where `value` is over the limit and newer rules add to it: the value without those, which is then the one judged. */
  value_in_edition?: number;
  passed: boolean;
  /** The worst of what breaks it. */
  offenders: { file: string; line: number; function: string | null; value: number }[];
}

/** What `validate` gives. */
export interface Validation {
  format_version: 1;
  /** Also false when the gate cannot judge, which `unparsed` tells. */
  passed: boolean;
  project_root: string;
  limits: LimitResult[];
  /** Absent only in results that the first release stored. */
  unparsed?: UnparsedFile[];
  /** Absent if there are none. */
  warnings?: string[];
  diagnostics: Diagnostic[];
}
