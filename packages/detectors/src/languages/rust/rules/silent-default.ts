import type { SyntaxNode } from '@debtmap/model';
import { isLocal } from '@debtmap/parser/internal';
import type { LanguageRule } from '../../../built-in.js';
import type { RuleContext } from '../../../rule.js';
import { causeOf, onlyAnswers, startsFromParameter } from '../failures.js';
import { hasOrdinaryError, ifResult, isQuotedOrAsserted, logsOnTheWay, serializes, takesClosure } from '../library.js';
import { isExplained, isProbe } from '../../../syntax/intent.js';
import {
  atName,
  bindingName,
  calledName,
  chainOf,
  contains,
  described,
  isBlank,
  isBoolean,
  mentions,
  receiverOf,
} from '../../../syntax/nodes.js';

/** It is made from other values, or says itself that the value is missing. */
const isWorkedOut = (context: RuleContext, fallback: SyntaxNode): boolean =>
  /unknown|not_?found|error|invalid/i.test(context.textOf(fallback)) ||
  (fallback.kind === 'function' &&
    contains(fallback.body, (inner) => inner.kind === 'call' && !inner.arguments.every(isBlank))) ||
  contains(fallback, (inner) => {
    const binding = inner.kind === 'identifier' ? context.semantics.bindingOf(inner) : undefined;
    return !!binding && isLocal(binding);
  });

export const silentDefault: LanguageRule = {
  id: 'silent-default',
  summary: '`unwrap_or` or `unwrap_or_default` on a `Result`',
  reason: 'A default takes the place of the value, and nobody learns that something failed.',
  fix: 'Log the error before falling back, or pass it up',
  exemptions: [
    'The fallback is worked out from other values, or says "unknown" or the like',
    'A yes or no in place of an answer, and parsing anything but an argument',
    'A method that is asked about its arguments, does no I/O and has a name that promises no work',
    'Serializing, and a call that runs a closure',
    'The value is an `Option`, or its type is not known',
    'The closure uses or logs the error',
    'An `Err` that is an ordinary answer',
    'A comment explains it',
  ],
  group: 'swallowing',
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      'fn port(text: &str) -> u16 { text.trim().parse().unwrap_or(0) }',
      'fn load() -> Result<u8, Error> { Ok(1) }\nfn level() -> u8 {\n    load().unwrap_or_default()\n}',
      'fn load() -> Result<u8, Error> { Ok(1) }\nfn level() -> u8 { load().map(double).unwrap_or(3) }',
      'fn load() -> Result<u8, Error> { Ok(1) }\nfn level() -> u8 { let found = load(); found.unwrap_or_else(|_| 3) }',
    ],
    silent: [
      'impl Digits { fn value(&self) -> u8 { self.text.parse().unwrap_or(0) } }',
      'fn name_of(id: u8) -> Result<String, Error> { find(id) }\nfn label(id: u8) -> String { name_of(id).unwrap_or_else(|_| id.to_string()) }',
      'fn find() -> Option<u8> { None }\nfn level() -> u8 {\n    find().unwrap_or(3)\n}',
      'fn load() -> Result<u8, Error> { Ok(1) }\nfn level() -> u8 { load().unwrap_or_else(|error| { warn!("{error}"); 3 }) }',
    ],
  },
  visit: {
    call(node, context) {
      const value = receiverOf(node);
      if (!value || !/^unwrap_or(?:_default|_else)?$/.test(calledName(node))) return;
      const [fallback] = node.arguments;
      const usesError =
        fallback?.kind === 'function'
          ? mentions(fallback.body, bindingName(fallback.parameters[0]?.target))
          : calledName(node) === 'unwrap_or_else';
      if (usesError || logsOnTheWay(node) || hasOrdinaryError(value) || isProbe(context) || isExplained(context, node))
        return;
      const hasPlan = !!fallback && isWorkedOut(context, fallback);
      if (hasPlan || serializes(value) || takesClosure(value) || isQuotedOrAsserted(context)) return;
      const isOfAMatch = receiverOf(value)?.kind === 'index';
      if (isOfAMatch || isBoolean(fallback) || onlyAnswers(context, value)) return;
      if (causeOf(context, value) === 'parsing' && !startsFromParameter(context, value)) return;
      const options = ifResult(context, value);
      if (!options) return;
      const source = chainOf(value).findLast((call) => !/^(?:as_|trim)/.test(calledName(call))) ?? value;
      context.report(atName(node), `A default hides the error of ${described(context, source)}`, {
        ...options,
        // A file that is read with a default is mostly one that need not exist.
        severity: causeOf(context, value) === 'outside' && !calledName(source).startsWith('read') ? 'medium' : 'low',
      });
    },
  },
};
