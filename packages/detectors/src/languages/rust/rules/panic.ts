import type { CallNode, Priority, SwitchNode, SyntaxNode } from '@debtmap/model';
import type { RuleContext } from '../../../rule.js';
import type { LanguageRule } from '../../../built-in.js';
import { causeOf } from '../failures.js';
import { hasOrdinaryError, implementsTrait, isMacro, taskSpawnedBy, variantPayload } from '../library.js';
import { mayPanic } from '../may-panic.js';
import { isExplained } from '../../../syntax/intent.js';
import {
  bindingName,
  calledName,
  comesFromInput,
  functionAround,
  guardOf,
  isWildcard,
  mentions,
  quoted,
  receiverOf,
  statementsOf,
} from '../../../syntax/nodes.js';

const NAMES_A_BUG =
  /\bbug\b|invariant|unreachable|impossible|inconsistent|internal error|(?:should|must|can) ?(?:never|not (?:happen|occur|be reach))|should not|polled|after (?:completion|ready)|(?:unexpected|invalid) \w* ?state|overflow|"(?:un)?expected |not expect|feature flag|unexpected error|already checked/i;

const HOLDS_TEXT = /\b(?:str|String|OsStr(?:ing)?|Path(?:Buf)?)\b|\[u8\]/;

/** Whether it decides by a value. A `match` on variants or codes, like an `if let`, rules out states that callers know to avoid. */
function testsValue({ ancestors }: RuleContext, guard: SyntaxNode | null): boolean {
  const decision = ancestors.findLast(({ kind }) => kind === 'if' || kind === 'switch' || kind === 'variable');
  if (decision?.kind === 'switch')
    return decision.cases.some(({ patterns: [first] }) => first?.kind === 'literal' && first.form === 'string');
  return decision?.kind === 'if' && guard?.kind !== 'variable';
}

/** For a panic that a condition leads to. */
function severityOfGuarded(context: RuleContext, guard: SyntaxNode | null): Priority | null {
  const { parameters = [], visibility } = context.unit?.node ?? {};
  if (!testsValue(context, guard) || !comesFromInput(context, guard)) return null;
  const isOfText = parameters.some(
    ({ target, type }) => type && HOLDS_TEXT.test(context.textOf(type)) && mentions(guard, bindingName(target)),
  );
  if (isOfText) return 'medium';
  return visibility === 'public' ? 'low' : null;
}

/** For a panic that ends a function which decides nothing. One that owes its callers a value fails whenever it is called. */
function severityOfStub(context: RuleContext, node: CallNode): Priority | null {
  const around = functionAround(context);
  if (node.arguments.length === 0 || !around || around !== context.unit?.node || implementsTrait(context)) return null;
  const statements = statementsOf(around.body);
  if (!statements.every(({ kind }) => kind === 'statement' || kind === 'call')) return null;
  const isBare = context.ancestors.every((outer) => !('decorators' in outer) || outer.decorators.length === 0);
  const isInTrait = context.ancestors.some((outer) => outer.kind === 'class' && outer.form === 'interface');
  return around.returnType && statements.length === 1 && isBare && !isInTrait ? 'critical' : 'low';
}

const callGivenClosure = ({ ancestors }: RuleContext): SyntaxNode | undefined =>
  ancestors[ancestors.findLastIndex(({ kind }) => kind === 'function') - 1];

/** What failed: the subject of the `match`, or the receiver of `unwrap_or_else`. */
function severityOfError(context: RuleContext, match: SwitchNode | undefined): Priority {
  const isInClosure = functionAround(context) !== context.unit?.node;
  const failed = isInClosure ? receiverOf(callGivenClosure(context)) : match?.subject;
  const cause = failed && causeOf(context, failed);
  if (cause === 'outside') return 'high';
  return cause ? 'medium' : 'low';
}

/** Null unless it answers bad input or an error, or is a stub. Any other guards the code's own invariants. */
function severityOf(context: RuleContext, node: CallNode): Priority | null {
  const arm = context.ancestors.findLast((around) => around.kind === 'case');
  const around = functionAround(context);
  const error = around === context.unit?.node ? variantPayload(arm?.patterns[0], 'Err') : around?.parameters[0]?.target;
  if (error && around !== context.unit?.node && !/or_else$|_err$/.test(calledName(callGivenClosure(context))))
    return null;
  const match = context.ancestors.findLast((outer) => outer.kind === 'switch');
  // Where the errors that can be met have arms of their own, the rest are bugs.
  if (error && match?.cases.some((other) => other !== arm && variantPayload(other.patterns[0], 'Err'))) return null;
  if (mentions(node, bindingName(error))) return severityOfError(context, match);
  if (isWildcard(error))
    return match?.subject?.kind === 'call' && !hasOrdinaryError(match.subject) ? severityOfError(context, match) : null;
  const guard = guardOf(context);
  return guard === undefined ? severityOfStub(context, node) : severityOfGuarded(context, guard);
}

export const panic: LanguageRule = {
  id: 'panic',
  summary: '`panic!` outside tests',
  reason: 'The caller gets no chance to recover.',
  fix: 'Return an error, or document the panic under `# Panics`',
  exemptions: [
    "It guards the code's own state: only a panic over an argument or an error, or a stub, counts",
    'It rules out a variant of an enum or a numeric code, or an argument other than text in a function that is not `pub`',
    'The documentation says that it panics, or the function is `#[track_caller]` or returns `!`',
    'The message names a bug, or misuse such as polling after completion',
    'Build scripts, macros, constants and support for tests',
    'A comment explains it',
  ],
  group: 'panics',
  severity: 'high',
  isLikelyBug: true,
  grouping: 'widespread',
  examples: {
    firing: [
      'fn key() -> Key { match load() { Ok(key) => key, Err(error) => panic!("no key: {error}") } }',
      'pub fn width(text: &str) -> u32 {\n    if text.is_empty() { panic!("no width given"); }\n    8\n}',
    ],
    silent: [
      'pub fn bits(size: u8) -> u8 { match size { 1 => 8, 2 => 16, _ => panic!("no size {size}") } }',
      'fn visitor() -> Visitor { Visitor::new(|kind| panic!("no {kind:?} here")) }',
      'pub fn fields(kind: Kind) -> u8 { match kind { Kind::Pair => 2, _ => panic!("{kind:?} has no fields") } }',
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
      const severity = isInTask ? null : severityOf(context, node);
      if (severity) context.report(node, `${quoted(context, node)} stops the thread`, { severity });
    },
  },
};
