import { rule } from '../../built-in.js';
import { example, TRAITS } from '../../languages/index.js';
import { loopsAround } from '../../syntax/loops.js';
import { contains, described, isDeclaredIn } from '../../syntax/nodes.js';

export const ioInNestedLoop = rule({
  id: 'io-in-nested-loop',
  summary: 'A query, a request or a file read inside nested loops',
  reason: 'The round trips multiply with both loops.',
  fix: 'Fetch what is needed once, before the loops, or in batches',
  exemptions: [
    'Migrations, which run once',
    'Loops over a few fixed values, and `while` loops',
    'A file whose name comes from the inner loop, as when a tree is walked',
  ],
  debtType: 'NestedLoops',
  category: 'Performance',
  examples: {
    firing: [
      example.python(
        'def totals(users):\n    for user in users:\n        for order in user.orders:\n            cursor.execute(QUERY, order.id)',
      ),
      example.typescript(
        'async function all(users) { for (const user of users) for (const id of user.ids) await fetch(id); }',
      ),
    ],
    silent: [
      example.rust(
        'fn fill(dirs: Dirs, n: u8) { for dir in dirs { for i in 0..n { File::create(format!("f{i}")); } } }',
      ),
      example.python(
        'def scan(root):\n    for folder, _, names in os.walk(root):\n        for name in names:\n            with open(name) as file:\n                count(file)',
      ),
    ],
  },
  visit: {
    call(node, context) {
      const name = context.nameOf(node);
      const loops = TRAITS[context.tree.language].roundTrips.test(name) ? loopsAround(context, node) : [];
      if (loops.length < 2 || /migrat|alembic/.test(context.path)) return;
      // Each file has to be opened once, however the loops are arranged.
      const isOfAFile = /(?:^|\.)(?:[oO]pen|fs|File|os|ioutil)(?:\.|$)/.test(name);
      const inner = loops.at(-1);
      const isFromInnerLoop = node.arguments.some((argument) =>
        contains(
          argument,
          (part) => isDeclaredIn(context, part, inner) || (part.kind === 'literal' && /\{\w+\}/.test(part.value)),
        ),
      );
      if (!isOfAFile || !isFromInnerLoop)
        context.report(node, `${described(context, node)} runs inside ${loops.length} loops`);
    },
  },
});
