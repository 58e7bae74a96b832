import type { SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { oncePer } from '@debtmap/support';
import { rule } from '../../built-in.js';
import { example, knownNames, languagesWith } from '../../languages/index.js';
import type { RuleContext } from '../../rule.js';
import { described } from '../../syntax/nodes.js';

const OF_A_PROMISE = knownNames('awaitableMembers');

/** The names in a function that are used for a member that no promise has. */
const usedAsResults = oncePer((fn: SyntaxNode) => {
  const found = new Set<SyntaxNode>();
  walk(fn, (node) => (node.kind === 'member' && !OF_A_PROMISE.test(node.name) ? found.add(node.object) : true));
  return found;
});

function report(call: SyntaxNode | null, what: string, context: RuleContext): void {
  if (call?.kind !== 'call' || call.form !== 'call') return;
  const onlyIf = { call, is: 'asynchronous', otherwise: context.nameOf(call) === 'fetch' } as const;
  context.report(call, `${described(context, call)} is not awaited, ${what}`, { onlyIf });
}

function checkCondition(node: SyntaxNode, context: RuleContext): void {
  if (node.kind === 'logical') for (const operand of node.operands) checkCondition(operand, context);
  else if (node.kind === 'unary' && node.operator === '!') checkCondition(node.value, context);
  else report(node, 'so the condition does not depend on its result', context);
}

export const missingAwait = rule({
  id: 'missing-await',
  summary: 'A promise or a coroutine that is used as if it were its result',
  reason: 'It is always true, and has none of the members of what it will give.',
  fix: 'Await it',
  exemptions: [
    'The function is not known to be asynchronous',
    'It is stored, and later awaited, returned or handed on',
    'It is stored in a function that is not `async`',
  ],
  languages: languagesWith('acceptsUnawaitedValues'),
  group: 'async',
  severity: 'high',
  isLikelyBug: true,
  examples: {
    firing: [
      example.typescript(
        'async function allowed(user) { return await check(user); }\nfunction open(user) {\n  if (allowed(user)) unlock();\n}',
      ),
      example.typescript('async function load() { const reply = fetch("/a"); return reply.json(); }'),
      example.python('async def flush(): ...\nasync def close():\n    done = flush()'),
    ],
    silent: [
      example.typescript(
        'async function load() {\n  const pending = fetch("/a");\n  draw();\n  return (await pending).json();\n}',
      ),
      example.python(
        'async def flush(): ...\nasync def close():\n    pending = flush()\n    await asyncio.wait_for(pending, 1)',
      ),
    ],
  },
  visit: {
    if: ({ condition }, context) => checkCondition(condition, context),
    variable({ target, value }, context) {
      const { unit } = context;
      if (!unit?.node.isAsync || target.kind !== 'binding' || value?.kind !== 'call' || target.name.startsWith('_'))
        return;
      const references = context.semantics.bindingOf(target)?.references ?? [];
      const uses = references.filter(({ node, use }) => node.kind !== 'binding' && use !== 'type');
      const fault = uses.length === 0 ? 'and nothing uses it' : `but \`${target.name}\` is used as its result`;
      if (uses.every(({ node }) => usedAsResults(unit.node).has(node))) report(value, fault, context);
    },
  },
});
