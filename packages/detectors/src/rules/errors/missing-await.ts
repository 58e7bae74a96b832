import type { SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { errorRule, python, typescript } from '../../built-in.js';
import type { RuleContext } from '../../rule.js';
import { oncePer } from '../../syntax/memo.js';
import { bindingName, described } from '../../syntax/nodes.js';

const OF_A_PROMISE = /^(?:then|catch|finally|close|send|throw|cancel|abort|__\w+|cr_\w+)$/;

/** For each name in a function: how often it is used, and how often only for a member that no promise has. */
const usesIn = oncePer((unit: SyntaxNode) => {
  const uses = new Map<string, { all: number; asResult: number }>();
  walk(unit, (node) => {
    const isOfResult = node.kind === 'member' && !OF_A_PROMISE.test(node.name);
    const name = node.kind === 'identifier' ? node.name : isOfResult ? bindingName(node.object) : null;
    if (name === null) return node.kind !== 'type';
    const counts = uses.get(name) ?? { all: 0, asResult: 0 };
    counts[isOfResult ? 'asResult' : 'all']++;
    return uses.set(name, counts);
  });
  return uses;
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

export const missingAwait = errorRule({
  id: 'missing-await',
  summary: 'A promise or a coroutine that is used as if it were its result',
  reason: 'It is always true, and has none of the members of what it will give.',
  fix: 'Await it',
  exemptions: [
    'The function is not known to be asynchronous',
    'It is stored, and later awaited, returned or handed on',
    'It is stored in a function that is not `async`',
  ],
  languages: ['python', 'javascript', 'typescript'],
  group: 'async',
  severity: 'high',
  examples: {
    firing: [
      typescript(
        'async function allowed(user) { return await check(user); }\nfunction open(user) {\n  if (allowed(user)) unlock();\n}',
      ),
      typescript('async function load() { const reply = fetch("/a"); return reply.json(); }'),
      python('async def flush(): ...\nasync def close():\n    done = flush()'),
    ],
    silent: [
      typescript(
        'async function load() {\n  const pending = fetch("/a");\n  draw();\n  return (await pending).json();\n}',
      ),
      python(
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
      const { all = 0, asResult = 0 } = usesIn(unit.node).get(target.name) ?? {};
      if (all === asResult)
        report(value, all === 0 ? 'and nothing uses it' : `but \`${target.name}\` is used as its result`, context);
    },
  },
});
