import type { CallNode } from '@debtmap/model';
import type { RuleContext } from '../../../rule.js';
import type { LanguageRule } from '../../../built-in.js';
import { hasOrdinaryError, isMacro, taskSpawnedBy, variantPayload } from '../library.js';
import { mayPanic } from '../may-panic.js';
import { isExplained } from '../../../syntax/intent.js';
import {
  bindingName,
  comesFromInput,
  functionAround,
  guardOf,
  isWildcard,
  mentions,
  quoted,
  statementsOf,
} from '../../../syntax/nodes.js';

const NAMES_A_BUG =
  /\bbug\b|invariant|unreachable|impossible|inconsistent|internal error|(?:should|must|can) ?(?:never|not (?:happen|occur|be reach))|should not|polled|after (?:completion|ready)|(?:unexpected|invalid) \w* ?state|overflow|"expected |feature flag|unexpected error/i;

/** It answers bad input or an error, or ends a function that decides nothing. Any other guards the code's own invariants. */
function isAboutOutside(context: RuleContext, node: CallNode): boolean {
  const arm = context.ancestors.findLast((around) => around.kind === 'case');
  const around = functionAround(context);
  const error = around === context.unit?.node ? variantPayload(arm?.patterns[0], 'Err') : around?.parameters[0]?.target;
  const match = context.ancestors.findLast((outer) => outer.kind === 'switch');
  // Where the errors that can be met have arms of their own, the rest are bugs.
  if (error && match?.cases.some((other) => other !== arm && variantPayload(other.patterns[0], 'Err'))) return false;
  if (mentions(node, bindingName(error))) return true;
  const guard = guardOf(context);
  if (isWildcard(error)) return match?.subject?.kind === 'call' && !hasOrdinaryError(match.subject);
  if (guard !== undefined) return comesFromInput(context, guard);
  return (
    node.arguments.length > 0 &&
    around === context.unit?.node &&
    statementsOf(around?.body).every(({ kind }) => kind === 'statement' || kind === 'call')
  );
}

export const panic: LanguageRule = {
  id: 'panic',
  summary: '`panic!` outside tests',
  reason: 'The caller gets no chance to recover.',
  fix: 'Return an error, or document the panic under `# Panics`',
  exemptions: [
    "It guards the code's own state: only a panic over an argument or an error, or a stub, counts",
    'The documentation says that it panics, or the function is `#[track_caller]` or returns `!`',
    'The message names a bug, or misuse such as polling after completion',
    'Build scripts and constants',
    'A comment explains it',
  ],
  group: 'panics',
  severity: 'critical',
  examples: {
    firing: [
      'fn key() -> Key { match load() { Ok(key) => key, Err(error) => panic!("no key: {error}") } }',
      'pub fn width(text: &str) -> u32 {\n    if text.is_empty() { panic!("no width given"); }\n    8\n}',
    ],
    silent: [
      'impl Pool { fn leave(&self) { if self.idle == 0 { panic!("no idle thread"); } } }',
      '/// # Panics\n/// If the text is empty.\npub fn width(text: &str) -> u32 {\n    if text.is_empty() { panic!("no width given"); }\n    8\n}',
      '#[cfg(test)]\nmod tests { fn fail() { panic!("no"); } }',
    ],
  },
  visit: {
    call(node, context) {
      if (
        !isMacro(node, /^panic$/) ||
        mayPanic(context) ||
        isExplained(context, node) ||
        NAMES_A_BUG.test(context.textOf(node))
      )
        return;
      // In a task that nobody watches, silent-task-panic says more.
      const isInTask = context.ancestors.some(
        (around) => around.kind === 'statement' && taskSpawnedBy(context, around.expression),
      );
      if (!isInTask && isAboutOutside(context, node)) context.report(node, `${quoted(context, node)} stops the thread`);
    },
  },
};
