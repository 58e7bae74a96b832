// What to do about a complex function, in words and in figures.
import type { FunctionDetails, Pattern, UnitFacts } from '@debtmap/model/internal';
import { wordsFor } from '@debtmap/refactor/internal';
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

/** Where the shape of the code says more than its plan does. */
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
  if (!refactoring) return null;
  const { extractions, simplifications, hardest_after: after = cognitive, obstacle } = refactoring;
  const { summary, steps } = wordsFor(refactoring, cognitive);
  // Cutting a flat chain of cases in two would only hide half of them.
  const isChopped = pattern === 'dispatch' && !simplifications?.length;
  const saysMore = summary ? nesting <= 1 && (isChopped || !!obstacle) : nesting <= 1 || cognitive <= MAX_FOR_PATTERN;
  const action = pattern && saysMore ? FOR_PATTERNS[pattern] : (summary ?? obstacle);
  if (!action) return null;
  return {
    action,
    steps: obstacle && obstacle !== action ? [...steps, obstacle] : steps,
    complexity: cognitive - after,
    lines: sumOf(extractions.map(({ line, end_line, inside }) => (inside ? 0 : end_line - line))),
    share: (cognitive - after) / Math.max(cognitive, 1),
    hours:
      cognitive / 40 +
      sumOf(extractions.map(({ inputs, outputs }) => 0.25 + (inputs.length + 2 * outputs.length) / 20)),
  };
}
