import type { SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import type { RuleContext } from '../../../rule.js';
import { commentsAbove, hasCommentIn, isExplained, isProbe, tellsSomeone } from '../../../syntax/intent.js';
import {
  atName,
  bindingName,
  calledName,
  contains,
  dotted,
  expressionOf,
  isBlank,
  isBoolean,
  isEmpty,
  namesCalledBy,
  parentOf,
  receiverOf,
  statementsOf,
  withoutAwait,
} from '../../../syntax/nodes.js';
import { storesOrSends, takesAction } from '../../../syntax/stakes.js';

const CLEANS_UP = /^(?:close|cancel|abort|destroy|dispose|end|kill|disconnect|release\w*|unlink\w*|play)$/;

const isCleanUp = (tried: SyntaxNode): boolean => namesCalledBy(tried).every((name) => CLEANS_UP.test(name));

/** `new URL(text)` or `JSON.parse(text)` by itself asks whether the text is valid. */
const onlyValidates = (tried: SyntaxNode): boolean =>
  namesCalledBy(tried).every((name) => /^(?:URL|RegExp|parse|(?:access|stat)(?:Sync)?)$/.test(name));

/** `x = Number(x)` leaves things as they were when it does not apply. */
const isConversion = (tried: SyntaxNode): boolean =>
  statementsOf(tried)
    .map(expressionOf)
    .every(
      (step) =>
        step.kind === 'assign' &&
        step.value?.kind === 'call' &&
        step.value.arguments.some((argument) => contains(argument, (part) => dotted(part) === dotted(step.target))),
    );

const reportsAndRethrows = (node: SyntaxNode): boolean =>
  node.kind === 'try' &&
  node.handlers.some(
    ({ body }) =>
      contains(body, ({ kind }) => kind === 'throw') &&
      statementsOf(body).some((step) => expressionOf(step).kind === 'call' && tellsSomeone(step)),
  );

/** What is tried first has told of its failure, and throws only so that the rest is skipped. */
function isReportedByCallee(tried: SyntaxNode, { semantics }: RuleContext): boolean {
  const [first] = statementsOf(tried).map((step) => withoutAwait(expressionOf(step)));
  const callee = first?.kind === 'call' ? semantics.bindingOf(first.callee) : undefined;
  return !!callee?.declarations.some((declaration) => contains(declaration, reportsAndRethrows));
}

export const swallowedError: LanguageRule = {
  id: 'swallowed-error',
  summary: 'A `catch` that is empty, or only returns a blank value',
  reason: 'The failure leaves no trace, and the caller takes the blank for a result.',
  fix: 'Log or rethrow the error, or say in a comment why it does not matter',
  exemptions: [
    'The `try` returns, and what follows it is the fallback',
    'The handler uses or logs the error, or does real work',
    'The function that is tried, in the same file, reports the error before it throws',
    'A fallback is returned from a `catch` that names no error, or is a boolean',
    'The function is named as a probe, such as `try\u2026`',
    'Closing, cancelling, playing, or converting a value in place',
    'A promise that is kept, and so may be handled elsewhere',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      'function save(draft) {\n  try { store.put(draft); } catch (error) {}\n}',
      'function orders() { try { return read(); } catch (error) { return []; } }',
      'upload().catch(() => {});',
    ],
    silent: [
      'const save = () => { try { put(); } catch (error) { showError(error); throw error; } };\nfunction leave() { try { save(); go(); } catch {} }',
      'function save(draft) {\n  try { store.put(draft); } catch { /* a draft is not worth an alert */ }\n}',
      'function save() { try { put(); } catch (error) { console.error(error); } }',
      'function valid(text) { try { new URL(text); return true; } catch { return false; } }',
    ],
  },
  visit: {
    try(whole, context) {
      const tried = whole.body;
      const [node] = whole.handlers;
      if (!node || hasCommentIn(context, node) || isProbe(context) || isExplained(context, tried)) return;
      const isFirstChoice =
        contains(tried, ({ kind }) => kind === 'return') && statementsOf(parentOf(context)).at(-1) !== whole;
      if (
        isFirstChoice ||
        isReportedByCallee(tried, context) ||
        context.commentsIn(tried).some((text) => /catch/.test(text)) ||
        (context.lineOf(node.start) > context.lineOf(whole.start) && commentsAbove(context, node.start).length > 0)
      )
        return;
      const [only, ...rest] = statementsOf(node.body);
      const isNamed = /^[^_]/.test(bindingName(node.target) ?? '') && bindingName(node.target) !== 'ignored';
      const severity =
        storesOrSends(tried) || (isNamed && takesAction(tried) && !onlyValidates(tried)) ? 'medium' : 'low';
      if (!only && !isCleanUp(tried) && !isConversion(tried))
        context.report(node, 'The `catch` is empty', { severity });
      const isBlankReturn = only?.kind === 'return' && isBlank(only.value) && !isBoolean(only.value);
      if (isNamed && isBlankReturn && rest.length === 0)
        context.report(node, 'The error is caught, and a blank is returned in its place', { severity });
    },
    call(node, context) {
      const [handler] = node.arguments;
      const promise = receiverOf(node);
      const isEmptyHandler = handler?.kind === 'function' && handler.body?.kind === 'block' && isEmpty(handler.body);
      if (calledName(node) !== 'catch' || promise?.kind !== 'call' || !isEmptyHandler) return;
      if (!isCleanUp(promise) && !hasCommentIn(context, handler) && !isExplained(context, node) && !isProbe(context))
        context.report(atName(node), 'The rejection handler is empty', {
          severity: storesOrSends(promise) ? 'medium' : 'low',
        });
    },
  },
};
