import type { SyntaxNode } from '@debtmap/model';
import { pathOf } from '@debtmap/parser/internal';
import { rule } from '../../built-in.js';
import { example, TRAITS } from '../../languages/index.js';
import type { RuleContext } from '../../rule.js';
import { loopsAround } from '../../syntax/loops.js';
import { bindingName, calledName, contains, declarationOf, dotted, quoted, receiverOf } from '../../syntax/nodes.js';

const SEARCH_METHODS = /^(?:includes|indexOf|find(?:Index)?|some|any|contains|position|index)$/;

/** By its type, or by being filled in the loop. A list that is made once beforehand is mostly a handful of options. */
function isList(context: RuleContext, list: SyntaxNode, loop: SyntaxNode | undefined): boolean {
  const { type, value } = declarationOf(context, bindingName(list), list) ?? {};
  if (type) return /^(?:&(?:mut )?)?(?:Vec<|\[|[lL]ist\b|(?:Readonly)?Array<)|\[\]$/.test(context.textOf(type));
  return (
    !!value &&
    contains(loop, (node) => /^(?:append|push)$/.test(calledName(node)) && dotted(receiverOf(node)) === dotted(list))
  );
}

function check(search: SyntaxNode, list: SyntaxNode | null, isSurelyList: boolean, context: RuleContext): void {
  const loops = loopsAround(context, search);
  const [name] = pathOf(list) ?? [];
  if (loops.length < 2 || !list || !name || /^[A-Z]/.test(name)) return;
  if (contains(loops[0], (node) => node.kind === 'binding' && node.name === name)) return;
  if (isSurelyList || isList(context, list, loops[0]))
    context.report(search, `${quoted(context, list)} is searched inside ${loops.length} loops`);
}

export const searchInNestedLoop = rule({
  id: 'search-in-nested-loop',
  summary: 'A linear search of one list, inside nested loops',
  reason: 'The search is a third loop, so the time grows with the cube of the input.',
  fix: 'Build a set or a map before the loops',
  exemptions: [
    'The list changes with the loops, is a constant, or is not known to be a list',
    'Searching a string, or for a fixed value',
  ],
  debtType: 'NestedLoops',
  category: 'Performance',
  severity: 'low',
  grouping: 'minor',
  examples: {
    firing: [
      example.typescript(
        'function pairs(teams, users) {\n  for (const team of teams) for (const id of team.ids) show(users.find((user) => user.id === id));\n}',
      ),
      example.python(
        'def unique(rows):\n    seen = []\n    for row in rows:\n        for cell in row:\n            if cell not in seen:\n                seen.append(cell)',
      ),
    ],
    silent: [
      example.go(
        'func f(a, opts []string) { for _, x := range a { for range x { use(slices.Contains(opts, "quiet")) } } }',
      ),
      example.python(
        'def unique(rows):\n    seen = set()\n    for row in rows:\n        for cell in row:\n            if cell not in seen:\n                seen.add(cell)',
      ),
    ],
  },
  visit: {
    call(node, context) {
      const receiver = receiverOf(node);
      const [first = null] = node.arguments;
      // A list that is asked for a fixed value is a handful of options.
      if (node.arguments.at(-1)?.kind === 'literal') return;
      if (TRAITS[context.tree.language].searchFunctions?.test(dotted(node.callee))) check(node, first, true, context);
      else if (SEARCH_METHODS.test(calledName(node))) {
        const list = calledName(receiver) === 'iter' ? receiverOf(receiver) : receiver;
        check(node, list, first?.kind === 'function', context);
      }
    },
    binary(node, context) {
      if (TRAITS[context.tree.language].searchOperators?.test(node.operator))
        check(node, node.operands[1] ?? null, false, context);
    },
  },
});
