// What the built-in rules have beyond a user's: a place in `[error_handling]`, and the parts of the graph that may still change.
import type { CallGraph } from '@debtmap/call-graph/internal';
import type {
  CallNode,
  Detection,
  ExpressionId,
  FileFacts,
  FileImport,
  Priority,
  SyntaxNode,
  UnitFacts,
} from '@debtmap/model/internal';
import {
  defineRule,
  type Example,
  type ProjectRuleContext,
  type Rule,
  type RuleContext,
  type RuleDefinition,
} from './rule.js';

export type ErrorGroup = 'panics' | 'swallowing' | 'bare_except' | 'async' | 'context' | 'propagation';

export interface NotingContext extends RuleContext {
  /** What the call graph knows a call's target by. */
  calleeOf: (call: CallNode) => ExpressionId | undefined;
  /** Whether a function is a test in a file of the product. */
  isTestCode: (node: SyntaxNode) => boolean;
}

export interface ProjectFinding extends Partial<Omit<Detection, 'finding'>> {
  line: number;
  message: string;
  severity?: Priority;
  /** By default the innermost function at the line. */
  unit?: UnitFacts;
  /** It is about the file as a whole, so a suppression at the top of the file covers it. */
  isFileWide?: boolean;
  details?: Partial<Pick<Detection['finding'], 'category' | 'confidence' | 'related'>>;
}

export interface ProjectContext<Notes> extends ProjectRuleContext<Notes> {
  graph: CallGraph;
  /** Asking counts as a use of the suppression. */
  isSuppressed: (file: FileFacts, line: number) => boolean;
  report: (file: FileFacts, finding: ProjectFinding) => void;
  /** The rule for cycles fills it in, so that a gate can tell which import is new. */
  imports: Map<string, FileImport[]>;
}

export interface BuiltInRule extends Rule {
  group?: ErrorGroup;
  note?(context: NotingContext): unknown;
  conclude?(project: ProjectContext<unknown>): void;
}

type Documented = Omit<RuleDefinition, 'note' | 'conclude'> &
  Required<Pick<RuleDefinition, 'reason' | 'fix' | 'exemptions' | 'examples'>>;

export const rule = (definition: Documented): BuiltInRule => defineRule(definition);

export const errorRule = ({ group, ...definition }: Documented & { group: ErrorGroup }): BuiltInRule => ({
  ...defineRule({ debtType: 'ErrorSwallowing', ...definition }),
  group,
});

export const projectRule = <Notes = undefined>({
  group,
  ...definition
}: Documented & {
  group?: ErrorGroup;
  note?(context: NotingContext): Notes;
  conclude(project: ProjectContext<Notes>): void;
}): BuiltInRule => ({ ...defineRule<Notes>(definition), group });

export const rust = (text: string): Example => ({ 'src/lib.rs': text });
export const python = (text: string): Example => ({ 'app.py': text });
export const typescript = (text: string): Example => ({ 'app.ts': text });
export const go = (text: string): Example => ({ 'app.go': `package app\n${text}` });
