import type { LinkedProject } from '@debtmap/call-graph';
import {
  CATEGORIES,
  DEBT_TYPES,
  LANGUAGES,
  NODE_KINDS,
  PRIORITIES,
  type CallNode,
  type Category,
  type CodeContext,
  type Config,
  type DeadCode,
  type DebtType,
  type FileFacts,
  type FunctionFacts,
  type FunctionNode,
  type Language,
  type Limits,
  type NodeKind,
  type Priority,
  type Semantics,
  type SourceTree,
  type Span,
  type SyntaxNode,
} from '@debtmap/model/internal';
import * as z from 'zod';

/** A finding that holds only if a call, which may lead into another file, is of a certain kind. */
export interface CallCondition {
  call: CallNode;
  /** A `fallible` call returns a Rust `Result` or a Go `error`, under any name. An `asynchronous` one returns a promise, a future or a coroutine. */
  is: 'fallible' | 'asynchronous';
  /** What to assume when it leads out of the project, or cannot be resolved. */
  otherwise: boolean;
}

/** What a rule may add to a finding. */
export interface FindingOptions {
  /** In place of the rule's own. The config can still overrule it. */
  severity?: Priority;
  onlyIf?: CallCondition;
}

/** What a rule sees of a file while one of its nodes is visited. */
export interface RuleContext {
  readonly tree: SourceTree;
  /** The file's scopes and imports, and what each name refers to. */
  readonly semantics: Semantics;
  /** From the top of the project, whichever of its folders is analyzed. */
  readonly path: string;
  /** The nodes around the visited one, outermost first. The list changes as the walk goes on. */
  readonly ancestors: readonly SyntaxNode[];
  /** The innermost function around the visited node that is measured on its own, or that node if it is one. */
  readonly unit: { node: FunctionNode; facts: FunctionFacts } | null;
  readonly codeContext: CodeContext;
  readonly limits: Limits;
  textOf: (span: Span) => string;
  lineOf: (offset: number) => number;
  /** What a call names, with the file's imports undone: `time.sleep` for `sleep(1)`. Empty when it is not just a name. */
  nameOf: (call: CallNode) => string;
  /** Visits a node and all inside it. Returning false skips a node's children. */
  walk: (root: SyntaxNode, visit: (node: SyntaxNode) => unknown) => void;
  /** The comments that start within a span. */
  commentsIn: (span: Span) => string[];
  /** The finding goes on the line where the span starts. */
  report: (span: Span, message: string, options?: FindingOptions) => void;
}

/** A function for each kind of node that the rule cares about. `module` is visited once a file. */
export type Visitors = {
  [Kind in NodeKind]?: (node: Extract<SyntaxNode, { kind: Kind }>, context: RuleContext) => void;
};

/** What a rule sees of the whole project, once every file is linked. */
export interface ProjectRuleContext<Notes = unknown> {
  /** Those that the rule applies to. `path` is as in a visitor, and `facts.path` as in the report and the graph. */
  readonly files: readonly { path: string; facts: FileFacts; notes: Notes }[];
  readonly graph: LinkedProject;
  /** Without what is suppressed. */
  readonly deadCode: readonly DeadCode[];
  readonly config: Config;
  /** The finding goes to the innermost function at its line. */
  report: (file: FileFacts, finding: { line: number; message: string; severity?: Priority }) => void;
}

/** A tiny project: the text of each file, by its path. */
export type Example = Record<string, string>;

/** A rule as its author writes it. */
export interface RuleDefinition<Notes = unknown> {
  /** In lower case, with `-` between words. It may have a prefix such as `acme/`. */
  id: string;
  /** What it finds, in a line. */
  summary: string;
  /** Why that matters. */
  reason?: string;
  /** What to do about it. */
  fix?: string;
  /** What it leaves alone. */
  exemptions?: string[];
  /** By default `CodeSmell`. */
  debtType?: DebtType;
  /** By default `CodeQuality`. */
  category?: Category;
  /** By default `medium`. */
  severity?: Priority;
  /** By default all five. */
  languages?: readonly Language[];
  /** By default `product`, which is all but tests, examples and benchmarks. */
  appliesTo?: 'product' | 'tests' | 'all';
  /** What it finds is probably a defect, so the report lists it under `likely_bugs` unless its severity is low. */
  isLikelyBug?: boolean;
  /** If it is off unless the config turns it on: why. */
  offByDefault?: string;
  examples?: { firing: Example[]; silent: Example[] };
  visit?: Visitors;
  /** Runs once a file, on any thread. What it returns must be plain data, and is handed to `conclude`. */
  note?(context: RuleContext): Notes;
  /** Runs once, on the whole project. */
  conclude?(project: ProjectRuleContext<Notes>): void;
}

type Optional = 'isLikelyBug' | 'offByDefault' | 'note' | 'conclude';

/** A definition that `defineRule` has checked and completed. */
export type Rule = Readonly<Required<Omit<RuleDefinition, Optional>> & Pick<RuleDefinition, Optional>>;

const DEFAULTS = {
  reason: '',
  fix: 'Fix it, or suppress it with a reason',
  exemptions: [],
  debtType: 'CodeSmell',
  category: 'CodeQuality',
  severity: 'medium',
  languages: LANGUAGES,
  appliesTo: 'product',
  examples: { firing: [], silent: [] },
} satisfies Partial<Rule>;

/** A rule with neither `visit` nor `conclude` would find nothing. It is left without `visit`, for the schema to refuse. */
export const withDefaults = (definition: RuleDefinition): Rule => ({
  ...DEFAULTS,
  visit: (definition.conclude && {}) as Visitors,
  ...definition,
});

const ID = 'id must be in lower case, with - between words';
const oneOf = (subject: string, choices: readonly string[]): z.ZodType<string, string> =>
  z.enum(choices, `${subject} must be one of ${choices.join(', ')}`);
const mustBe = (what: string): { error: z.core.$ZodErrorMap } => ({
  error: ({ path = [] }) => `${path.join('.')} must be ${what}`,
});

/** Lazy, since most runs have no rule but the built-in ones. */
const ruleSchema = z.lazy(() => {
  const text = z.string(mustBe('a string'));
  const callback = z.custom((value) => typeof value === 'function', mustBe('a function'));
  const visitors = z.object({}, 'visit must be an object of functions, by kind of node').catchall(callback);
  const kinds = z.array(oneOf('each key of visit', NODE_KINDS));
  const shape = {
    id: z.string(ID).regex(/^(?:[a-z][a-z\d-]*\/)?[a-z][a-z\d-]*$/, ID),
    summary: text,
    reason: text,
    fix: text,
    exemptions: z.unknown(),
    debtType: oneOf('debtType', DEBT_TYPES),
    category: oneOf('category', CATEGORIES),
    severity: oneOf('severity', PRIORITIES),
    languages: z.preprocess((value) => [value].flat(), z.array(oneOf('each language', LANGUAGES))),
    appliesTo: oneOf('appliesTo', ['product', 'tests', 'all']),
    isLikelyBug: z.boolean(mustBe('true or false')).optional(),
    offByDefault: z.unknown().optional(),
    examples: z.unknown(),
    visit: z.preprocess(
      (value) => (Array.isArray(value) && value.length === 0 ? {} : value),
      visitors.transform(Object.keys).pipe(kinds),
    ),
    note: callback.optional(),
    conclude: callback.optional(),
  };
  const keys = Object.keys(shape).join(', ');
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? `there is no key ${issue.keys.join(' or ')}. There are ${keys}` : undefined,
  });
});

/**
 * Checks a rule and fills in its defaults. It is written against the neutral tree, so one rule serves all five languages.
 * @throws {TypeError} naming what is wrong with it.
 */
export function defineRule<Notes>(definition: RuleDefinition<Notes>): Rule {
  const given = Object.entries<unknown>({ ...definition }).filter(([, value]) => value !== undefined);
  const rule = withDefaults(Object.fromEntries(given) as unknown as RuleDefinition);
  const problems = ruleSchema.safeParse(rule).error?.issues.map(({ message }) => message);
  if (!problems) return rule;
  // A misspelled key is the cause of whatever else is missing.
  const problem = problems.find((message) => message.startsWith('there is no key')) ?? problems[0];
  throw new TypeError(`Invalid rule${typeof rule.id === 'string' ? ` ${rule.id}` : ''}: ${problem ?? ''}`);
}
