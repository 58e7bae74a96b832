import type { CallNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { isExplained } from '../../../syntax/intent.js';
import { calledName, chainOf, dotted, functionAround } from '../../../syntax/nodes.js';
import { storesOrSends } from '../../../syntax/stakes.js';
import { startsProgram } from '../program-start.js';
import { isUserInterface } from '../user-interface.js';

const NEVER_REJECTS = /^Promise\.(?:resolve|allSettled)$|(?:^|\.)(?:sleep|delay|wait|\$?nextTick|tick)$/;

const REQUEST = /^(?:fetch|axios)\b/;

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
    'It starts from a promise that is kept, and so may be handled elsewhere',
    'At the top level, it starts the program or loads a module',
    'A comment explains it',
  ],
  group: 'async',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: ['fetch("/orders").then(show).finally(hideSpinner);'],
    silent: [
      'function track(action) { actions.add(action); action.finally(() => actions.delete(action)); }',
      'import("./chart.js").then(draw);\ncreateServer().then(listen);',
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
      if (!call || NEVER_REJECTS.test(dotted(call.callee)) || calls.some((link) => /^cy\./.test(dotted(link.callee))))
        return;
      if (startsProgram(call, context) || (call.form === 'keyword' && !functionAround(context))) return;
      const isLikelyToFail = REQUEST.test(dotted(call.callee)) || storesOrSends(call);
      context.report(expression, 'The chain has no rejection handler', {
        severity: isLikelyToFail && !isUserInterface(context) ? 'medium' : 'low',
        onlyIf: { call, is: 'asynchronous', otherwise: true },
      });
    },
  },
};
