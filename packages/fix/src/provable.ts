// Which findings a fix can be proved for, and what to ask for so that the proof accepts it.
import type { Usage } from '@debtmap/call-graph/internal';
import type { DeadCode, Detection, Finding, UnitFacts } from '@debtmap/model/internal';
import { isSafeToDelete } from './removal/removal-tasks.js';

/** Only a person can tell that the work which such a comment asks for is done. */
export const MARKER_RULES = new Set(['todo', 'fixme', 'hack']);
/** A proof sees no coverage, runs no type checker, and a function keeps its place. */
const UNPROVABLE_RULES = new Set([...MARKER_RULES, 'testing-gap', 'unchecked-code', 'feature-envy']);
/** Their fix changes a signature, so every caller has to change too. */
const SIGNATURE_RULES = new Set([
  'long-parameter-list',
  'primitive-obsession',
  'library-panic',
  'panic',
  'untyped-error',
]);

/** Replaces the advice that offers a comment or a new name, which the proof refuses, or that could cause another finding. */
const ADVICE: Partial<Record<string, string>> = {
  'silent-except': 'Log the error, or handle it',
  'suppressed-exception': 'Catch the error and log it',
  'swallowed-error': 'Log or rethrow the error',
  'discarded-ok': 'Handle the `Result`, or log its error',
  unwrap: 'Return the error with `?`, and add the path to a file error. If it cannot fail, say why with `expect`',
  'library-panic': 'Return an error',
  panic: 'Return an error',
  'test-without-assertion': 'Assert on the result',
  'tangled-test': 'Drive it from a table of expected values, and keep its name',
};

/** Returns the test of whether a fix can be proved for a finding of a function, or of a file's top-level code. */
export function provableIn(
  usage: Usage,
  deadCode: DeadCode[],
): (finding: Finding, file: string, unit: UnitFacts) => boolean {
  return ({ rule, line }, file, unit) => {
    if (rule === 'dead-code')
      return deadCode.some((each) => each.file === file && each.line === line && isSafeToDelete(each));
    if (!SIGNATURE_RULES.has(rule)) return !UNPROVABLE_RULES.has(rule);
    const address = { file, key: 'key' in unit ? String(unit.key) : null };
    return !usage.isCalledFromOutside(address) && !usage.usersOf(address).some(({ isTest }) => isTest);
  };
}

export const withProvableAdvice = (detection: Detection): Detection => ({
  ...detection,
  recommendation: {
    ...detection.recommendation,
    action: ADVICE[detection.finding.rule] ?? detection.recommendation.action,
  },
});
