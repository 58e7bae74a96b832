import type { LanguageRule } from '../../../built-in.js';
import { atName, calledName, contains, parentOf } from '../../../syntax/nodes.js';

export const asyncForEach: LanguageRule = {
  id: 'async-for-each',
  summary: 'An `async` callback given to `forEach`, or to a `map` whose result is dropped',
  reason: '`forEach` does not wait, so the code after it runs first and failures go unhandled.',
  fix: 'Use `for \u2026 of` with `await`, or `Promise.all` over `map`',
  exemptions: ['The callback awaits nothing'],
  group: 'async',
  severity: 'high',
  isLikelyBug: true,
  examples: {
    firing: ['orders.forEach(async (order) => { await ship(order); });'],
    silent: ['await Promise.all(orders.map(async (order) => { await ship(order); }));'],
  },
  visit: {
    call(node, context) {
      const [callback] = node.arguments;
      const isDiscardedMap = calledName(node) === 'map' && parentOf(context)?.kind === 'statement';
      if ((calledName(node) !== 'forEach' && !isDiscardedMap) || callback?.kind !== 'function' || !callback.isAsync)
        return;
      if (callback.body?.kind === 'call' || contains(callback.body, ({ kind }) => kind === 'await'))
        context.report(atName(node), `\`${calledName(node)}\` does not wait for its \`async\` callback`);
    },
  },
};
