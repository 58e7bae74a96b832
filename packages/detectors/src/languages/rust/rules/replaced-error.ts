import type { FunctionNode, SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { causeOf } from '../failures.js';
import { errorMapper, hasOrdinaryError, isMacro } from '../library.js';
import { isExplained } from '../../../syntax/intent.js';
import {
  atName,
  bindingName,
  calledName,
  contains,
  described,
  isEmpty,
  isWildcard,
  mentions,
  receiverOf,
  withoutAwait,
} from '../../../syntax/nodes.js';

/** It names the error, takes it apart, or logs. */
const usesError = ({ parameters: [error], body }: FunctionNode): boolean =>
  mentions(body, bindingName(error?.target)) ||
  (error?.target?.kind === 'pattern' && !isWildcard(error.target)) ||
  contains(body, (inner) => isMacro(inner, /^(?:error|warn|info|debug|eprintln)$/));

const convertsInput = (value: SyntaxNode): boolean =>
  value.kind !== 'call' || value.arguments.length > 0 || /^(?:to|as|into|expect)_/.test(calledName(value));

const quotesSomething = ({ body }: FunctionNode): boolean =>
  contains(
    body,
    (inner) =>
      (inner.kind === 'identifier' && /^(?!anyhow|format|eyre)[a-z]/.test(inner.name)) ||
      (inner.kind === 'literal' && /\{\w*(?::\?)?\}/.test(inner.value)),
  );

export const replacedError: LanguageRule = {
  id: 'replaced-error',
  summary: '`map_err(|_| \u2026)`',
  reason: 'The new error says that something failed, but no longer why.',
  fix: 'Keep the cause: store it as the source, or use `with_context`',
  exemptions: [
    'The new error is `()` or a plain variable, or quotes the text that did not parse',
    'The old error holds nothing, as from a lock, a channel or a conversion',
    'A call that only converts or looks up what it is given',
    'The closure logs',
    'A comment explains it',
  ],
  group: 'context',
  grouping: 'widespread',
  examples: {
    firing: [
      'fn notes(path: &Path) -> Result<String, Error> {\n    fs::read_to_string(path).map_err(|_| Error::Unreadable)\n}',
    ],
    silent: [
      'fn get(shared: &RwLock<u8>) -> Result<u8, Error> { Ok(*shared.read().map_err(|_| Error::Poisoned)?) }',
      'fn name(text: &str) -> Result<CString, Error> { CString::new(text).map_err(|_| Error::HasNul) }',
      'fn size(text: &str) -> Result<u8, Error> { text.parse().map_err(|_| Error::NoSize(text.to_owned())) }',
      'fn notes(path: &Path) -> Result<String, Error> {\n    fs::read_to_string(path).map_err(|cause| Error::Unreadable(cause))\n}',
      'fn small(n: u64) -> Result<u8, Error> { n.try_into().map_err(|_| Error::TooLarge) }',
    ],
  },
  visit: {
    call(node, context) {
      const mapper = errorMapper(node);
      const value = receiverOf(node);
      if (!mapper || !value || hasOrdinaryError(value) || isExplained(context, node)) return;
      if (usesError(mapper) || (withoutAwait(value).kind !== 'call' && value.kind === 'await')) return;
      const { body } = mapper;
      if (isEmpty(body) || (body?.kind === 'identifier' && /^[a-z]/.test(body.name))) return;
      const cause = causeOf(context, value);
      // For a failed parse, the text that was given says more than the cause does.
      const parses = cause === 'parsing' || /^(?:parse|from_\w+)$/.test(calledName(value));
      if ((parses && quotesSomething(mapper)) || (!cause && convertsInput(value))) return;
      context.report(atName(node), `The cause is dropped when ${described(context, withoutAwait(value))} fails`, {
        severity: cause === 'outside' ? 'medium' : 'low',
      });
    },
  },
};
