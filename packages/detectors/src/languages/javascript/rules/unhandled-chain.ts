import type { CallNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { isExplained } from '../../../syntax/intent.js';
import { calledName, chainOf, dotted } from '../../../syntax/nodes.js';

const NEVER_REJECTS = /^Promise\.(?:resolve|allSettled)$|(?:^|\.)(?:sleep|delay|wait|\$?nextTick|tick)$/;

const handlesRejection = (call: CallNode): boolean =>
  calledName(call) === 'catch' || (calledName(call) === 'then' && call.arguments.length > 1);

export const unhandledChain: LanguageRule = {
  id: 'unhandled-chain',
  summary: 'A promise chain with no rejection handler',
  reason: 'A failure anywhere in it becomes an unhandled rejection, which ends a Node process.',
  fix: 'End the chain with `.catch`',
  exemptions: [
    'It is returned, awaited, stored or marked with `void`',
    'It starts with `Promise.resolve()`, a timer, or a function that catches its own errors',
    'A comment explains it',
  ],
  group: 'async',
  severity: 'high',
  examples: {
    firing: ['fetch("/orders").then(show).finally(hideSpinner);'],
    silent: [
      'fetch("/orders").then(show).catch(report).finally(hideSpinner);',
      'fetch("/orders").then(show, report);\nPromise.resolve().then(flush);',
    ],
  },
  visit: {
    statement({ expression }, context) {
      if (!/^(?:then|finally)$/.test(calledName(expression))) return;
      const calls = chainOf(expression);
      if (calls.some(handlesRejection) || isExplained(context, expression)) return;
      const call = calls.find((link) => !/^(?:then|finally)$/.test(calledName(link)));
      if (NEVER_REJECTS.test(dotted(call?.callee)) || calls.some((link) => /^cy\./.test(dotted(link.callee)))) return;
      context.report(expression, 'The chain has no rejection handler', {
        onlyIf: call && { call, is: 'asynchronous', otherwise: true },
      });
    },
  },
};
