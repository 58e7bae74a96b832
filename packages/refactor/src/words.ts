// A plan in sentences. None ends in a full stop, so that they can be joined and listed.
import type { Extraction, GuardClause, Refactoring, Simplification } from '@debtmap/model';
import { capitalized } from '@debtmap/support';

type InPlace = GuardClause | Simplification;

export interface PlanWords {
  /** The main step, and what all of them achieve. Null for a plan with no steps. */
  summary: string | null;
  steps: string[];
}

const NUMBERS = ['', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

const inWords = (count: number): string => NUMBERS[count] ?? String(count);

export const asSentence = (text: string): string => (text.startsWith('debtmap') ? text : capitalized(text));

export const linesIn = (line: number, endLine: number): string =>
  line === endLine ? `line ${line}` : `lines ${line}-${endLine}`;

function moveOf({ line, end_line, description, form }: Extraction, target: string): string {
  const code = `${description} (${linesIn(line, end_line)})`;
  return form === 'callback' ? `give ${code} a name, \`${target}\`` : `move ${code} into \`${target}\``;
}

function callOf({ name = '', inputs, form }: Extraction): string {
  return form === 'callback' ? name : `${name}(${inputs.map((input) => input.replace('&', '')).join(', ')})`;
}

function extractionStep(extraction: Extraction): string {
  const { signature, inside, form, at_call, continue_becomes_return } = extraction;
  const move = moveOf(extraction, form === 'callback' || !signature ? callOf(extraction) : signature);
  return [
    inside ? `From \`${inside}\`, ${move}` : asSentence(move),
    at_call,
    continue_becomes_return && 'Its `continue` becomes `return`',
  ]
    .filter(Boolean)
    .join('. ');
}

function inPlaceStep(step: InPlace): string {
  const place = `\`${step.condition}\` (line ${step.line})`;
  switch (step.change) {
    case 'invert':
      return `Turn ${place} into a guard clause: ${step.exit} early when it does not hold`;
    case 'drop_else':
      return `Drop the \`else\` of ${place}, with a ${step.exit} at the end of the branch before it`;
    case 'merge':
      return `Merge ${place} with the \`if\` inside it`;
    case 'else_if':
      return `Join the \`else\` of ${place} and the \`if\` inside it into one branch`;
    case 'switch':
      return `Turn the chain that starts with ${place} into a \`switch\``;
    case 'table':
      return `Replace the chain that starts with ${place} with a lookup table`;
  }
}

function subjectOf(steps: number, areAlike: boolean): string {
  if (steps === 1) return 'That takes';
  if (areAlike) return `${asSentence(inWords(steps))} such steps take`;
  return `This and ${inWords(steps - 1)} more ${steps === 2 ? 'step' : 'steps'} take`;
}

/** `cognitive` is the function's complexity as it stands. */
export function wordsFor(plan: Refactoring, cognitive: number): PlanWords {
  const { extractions, guard_clauses, simplifications = [], hardest_after: after = cognitive } = plan;
  const inPlace = [...guard_clauses, ...simplifications].sort(
    (left, right) => left.cognitive_after - right.cognitive_after,
  );
  const [[first], [best]] = [extractions, inPlace];
  const [moves, changes] = [extractions.map(extractionStep), inPlace.map(inPlaceStep)];
  const movesLead = !!first && (!best || 2 * (cognitive - best.cognitive_after) < cognitive - after);
  const steps = movesLead ? [...moves, ...changes] : [...changes, ...moves];
  const lead = movesLead ? asSentence(moveOf(first, callOf(first))) : steps[0];
  const outcome = `${subjectOf(steps.length, !best)} complexity from ${cognitive} to ${after}`;
  return { summary: lead ? `${lead}. ${outcome}` : null, steps };
}
