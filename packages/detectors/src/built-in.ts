// What the built-in rules have beyond a user's: a place in `[error_handling]`, and the parts of the graph that may still change.
import type { CallGraph } from '@debtmap/call-graph/internal';
import type * as Model from '@debtmap/model/internal';
import {
  withDefaults,
  type Example,
  type FindingOptions,
  type ProjectRuleContext,
  type Rule,
  type RuleContext,
  type RuleDefinition,
} from './rule.js';

export type ErrorGroup = 'panics' | 'swallowing' | 'bare_except' | 'async' | 'context' | 'propagation';

export interface NotingContext extends RuleContext {
  /** What the call graph knows a call's target by. */
  calleeOf: (call: Model.CallNode) => Model.ExpressionId | undefined;
  /** Whether a function is a test in a file of the product. */
  isTestCode: (node: Model.SyntaxNode) => boolean;
}

export interface BuiltInFindingOptions extends FindingOptions {
  addedIn?: number;
  /** Whether it is worth a line in a long list. By default it is, unless its severity is low. */
  isNotable?: boolean;
}

/** For a finding whose severity does not tell whether it is worth a line in a long list. */
export const notableIf = (isNotable: boolean, options?: BuiltInFindingOptions): BuiltInFindingOptions => ({
  ...options,
  isNotable,
});

/** For a new kind of finding in an older rule, which must not break a limit that was set before `edition`. */
export const addedIn = (edition: number, options?: FindingOptions): BuiltInFindingOptions => ({
  ...options,
  addedIn: edition,
});

export interface ProjectFinding extends Partial<Omit<Model.Detection, 'finding' | 'isMinor'>> {
  isNotable?: boolean;
  line: number;
  message: string;
  severity?: Model.Priority;
  /** By default the innermost function at the line. */
  fn?: Model.UnitFacts;
  /** It is about the file as a whole, so a suppression at the top of the file covers it. */
  isFileWide?: boolean;
  details?: Partial<Pick<Model.Detection['finding'], 'category' | 'confidence' | 'related' | 'since'>>;
}

export interface ProjectContext<Notes> extends ProjectRuleContext<Notes> {
  graph: CallGraph;
  /** Asking counts as a use of the suppression. */
  isSuppressed: (file: Model.FileFacts, line: number) => boolean;
  report: (file: Model.FileFacts, finding: ProjectFinding) => void;
  /** The rule for cycles fills it in, so that a gate can tell which import is new. */
  imports: Map<string, Model.FileImport[]>;
}

interface Additions<Notes> {
  /** For a rule about errors, whose debt type is then `ErrorSwallowing`. */
  group?: ErrorGroup;
  /** The edition of the rules in which it was added, or last came to find more. By default 1. An older baseline excuses old code from it. */
  since?: number;
  /** Scales the points of its findings, where 4 is normal. */
  weight?: number;
  /**
   * How a report's list shortens its findings. Gates and totals always see each one.
   * With any grouping, findings that are not notable are minor, and a long list leaves them out.
   * - `minor`: no more than that.
   * - `widespread`: where the project has them everywhere, they are one finding with a count.
   * - `by-file`: the same, and otherwise one finding for each file.
   * - `under-complexity`: the same, after a function's `complexity` finding has spoken for those that it repeats.
   * - `by-cause`: those with the same `sharedCause` are one finding with a count.
   */
  grouping?: 'minor' | 'widespread' | 'by-file' | 'under-complexity' | 'by-cause';
  /** A user who sets this limit wants to see all that passes it, so no finding is minor then. */
  threshold?: keyof Model.Config['thresholds'];
  note?(context: NotingContext): Notes;
  conclude?(project: ProjectContext<Notes>): void;
}

export type BuiltInRule = Omit<Rule, 'note' | 'conclude'> & Additions<unknown>;

type BuiltInDefinition<Notes> = Omit<RuleDefinition, 'note' | 'conclude'> &
  Required<Pick<RuleDefinition, 'reason' | 'fix' | 'exemptions' | 'examples'>> &
  Additions<Notes>;

/** The compiler has checked a built-in rule, so it is not validated again each time that a thread starts. */
export const rule = <Notes>(definition: BuiltInDefinition<Notes>): BuiltInRule =>
  withDefaults({ ...(definition.group && { debtType: 'ErrorSwallowing' }), ...definition });

/** A rule of one language. An example of a single file is just its text. */
export interface LanguageRule<Notes = unknown> extends Omit<BuiltInDefinition<Notes>, 'languages' | 'examples'> {
  examples: Record<'firing' | 'silent', (string | Example)[]>;
}

/** `asFile` makes an example of a text. */
export function rulesFor(
  languages: Model.Language[],
  asFile: (text: string) => Example,
  rules: LanguageRule[],
): BuiltInRule[] {
  const toExample = (each: string | Example): Example => (typeof each === 'string' ? asFile(each) : each);
  return rules.map(({ examples: { firing, silent }, ...definition }) =>
    rule({ ...definition, languages, examples: { firing: firing.map(toExample), silent: silent.map(toExample) } }),
  );
}
