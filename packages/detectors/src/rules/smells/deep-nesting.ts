import { notableIf, rule } from '../../built-in.js';
import { example } from '../../languages/index.js';

/** Below this, the depth is mostly that of callbacks with nothing to decide. */
const HARD_TO_FOLLOW = 25;

export const deepNesting = rule({
  id: 'deep-nesting',
  summary: 'Control flow nested deeper than `thresholds.max_nesting`',
  reason: 'The reader has to keep every enclosing condition in mind.',
  fix: 'Return early, or extract the inner levels',
  exemptions: ['An `else if` adds no level'],
  severity: 'low',
  grouping: 'under-complexity',
  threshold: 'max_nesting',
  examples: {
    firing: [
      example.typescript('function f(a) {\n  if (a) for (const b of a) if (b) while (b.next()) if (b.ready) run();\n}'),
    ],
    silent: [
      example.typescript(
        'function f(a) {\n  if (a) one(); else if (b) two(); else if (c) three(); else if (d) four(); else if (e) five();\n}',
      ),
    ],
  },
  visit: {
    function(node, context) {
      const { unit, limits, tree } = context;
      if (unit?.node !== node || unit.facts.nesting <= limits.nesting) return;
      const start = tree.lineStarts[unit.facts.deepestLine - 1] ?? node.nameStart;
      const { nesting, cognitive } = unit.facts;
      const isNotable = nesting > limits.nesting + 1 && cognitive >= HARD_TO_FOLLOW;
      context.report(
        { start, end: start },
        `It is nested ${nesting} deep (limit ${limits.nesting})`,
        notableIf(isNotable),
      );
    },
  },
});
