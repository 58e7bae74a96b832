// What to do about a complex function, in words and in figures.
import type { Extraction, FunctionDetails, GuardClause, Pattern, UnitFacts } from '@debtmap/model/internal';
import { andMore, counted } from '@debtmap/support';
import { sumOf } from '../factors.js';

export interface Plan {
  action: string;
  steps: string[];
  /** The cognitive complexity and the lines that leave, and the share of the debt that goes with them. */
  complexity: number;
  lines: number;
  share: number;
  hours: number;
}

const linesOf = ({ line, end_line }: Extraction): number => end_line - line + 1;

const listed = (names: string[], most = 6): string => andMore(names, most);

const CALLS = { plain: '', returned: ', and return its result', checked: ', and pass on its error' };

function extractionStep(extraction: Extraction): string {
  const { line, end_line, description, inputs, outputs, call, is_async, cognitive_after, extracted_cognitive } =
    extraction;
  const ports = `takes ${listed(inputs, 8) || 'nothing'}${outputs.length > 0 ? ` and returns ${listed(outputs)}` : ''}`;
  return `Move lines ${line}-${end_line}, ${description}, into ${is_async ? 'an async' : 'a'} function that ${ports}${CALLS[call]}.${extraction.continue_becomes_return ? ' Its `continue` becomes `return`.' : ''} That leaves cognitive ${cognitive_after} here and ${extracted_cognitive} there`;
}

const guardStep = ({ line, condition, change, exit }: GuardClause): string =>
  change === 'invert'
    ? `Turn \`${condition}\` at line ${line} into a guard clause: ${exit} early when it does not hold`
    : `End the branch for \`${condition}\` at line ${line} with a ${exit}, and drop its \`else\``;

/** Where the shape of the code says more than its best cut does. */
const FOR_PATTERNS: Record<Pattern, string> = {
  validation: 'It is a list of checks. Group them into named functions, or drive them from a table of rules',
  dispatch: 'It is a dispatcher. Give the larger cases a function each, or look the handlers up in a table',
  builder: 'It builds one object step by step. Group the optional steps into named functions',
  config_parser: 'It reads settings one by one. Declare them in a schema or a table',
  struct_initialization: 'It fills in one large value. Compute the longest fields in functions of their own',
  state_machine: 'It is a state machine. Give each state a function that returns the next',
  coordinator: 'It acts on the states of several objects. Work out what to do in a pure function, and then do it',
  observer_dispatch: 'It notifies listeners. Keep that loop apart from the logic around it',
};

/** Above this, nested code is hard whatever its shape. */
const MAX_FOR_PATTERN = 30;

/** Null where nothing specific is found. */
export function planForFunction(
  { cognitive, nesting }: UnitFacts,
  { refactoring, complexity_pattern: pattern }: FunctionDetails,
): Plan | null {
  const { extractions = [], guard_clauses: guards = [] } = refactoring ?? {};
  const [[first], [guard]] = [extractions, guards];
  const after = Math.min(extractions.at(-1)?.cognitive_after ?? cognitive, guard?.cognitive_after ?? cognitive);
  const plan = {
    steps: [
      ...extractions.map(extractionStep),
      ...guards.map((each) => `${guardStep(each)}. Alone, that leaves cognitive ${each.cognitive_after}`),
    ],
    complexity: cognitive - after,
    lines: sumOf(extractions.map((extraction) => linesOf(extraction) - 1)),
    share: (cognitive - after) / Math.max(cognitive, 1),
    hours:
      cognitive / 40 +
      sumOf(extractions.map(({ inputs, outputs }) => 0.25 + (inputs.length + 2 * outputs.length) / 20)),
  };
  if (pattern && (nesting <= 1 || (!first && !guard && cognitive <= MAX_FOR_PATTERN)))
    return { ...plan, action: FOR_PATTERNS[pattern] };
  if (guard && guard.cognitive_after <= Math.max(first?.cognitive_after ?? Infinity, first?.extracted_cognitive ?? 0))
    return { ...plan, action: `${guardStep(guard)}: cognitive ${cognitive} to ${guard.cognitive_after}` };
  if (!first) return null;
  const { line, end_line, description, inputs, outputs, cognitive_after, extracted_cognitive } = first;
  const more =
    extractions.length > 1
      ? `, and to ${extractions.at(-1)?.cognitive_after ?? after} with ${extractions.length - 1} more`
      : '';
  // A large drop may only move the problem, so then the line says how much moves.
  const moved = extracted_cognitive > cognitive_after ? `, cognitive ${extracted_cognitive}` : '';
  const ports = `${counted(inputs.length, 'input')}, ${counted(outputs.length, 'output')}${moved}`;
  return {
    ...plan,
    action: `Extract lines ${line}-${end_line}, ${description} (${ports}): cognitive ${cognitive} to ${cognitive_after}${more}`,
  };
}
