import { walk } from '@debtmap/parser';
import { notableIf, rule } from '../../built-in.js';
import { example } from '../../languages/index.js';
import { atHeader } from '../../syntax/nodes.js';
import { isWellOver } from './well-over.js';

/** Below this it is a list of steps, such as routes or assignments, which reads well at any length. */
const BRANCHING = 15;

export const longFunction = rule({
  id: 'long-function',
  summary: 'A function with more lines of code than `thresholds.max_function_length`',
  reason: 'It cannot be read at one sitting, and its steps have no names.',
  fix: 'Extract its steps into named functions',
  exemptions: [
    'Data and markup: under one statement for each four lines',
    'One long `switch` or `match`',
    'The lines of functions inside it',
  ],
  severity: 'low',
  grouping: 'under-complexity',
  threshold: 'max_function_length',
  examples: {
    firing: [example.typescript(`function run(total) {\n${'  total = step(total);\n'.repeat(90)}}`)],
    silent: [example.typescript(`function names() {\n  return [\n${'    "name",\n'.repeat(90)}  ];\n}`)],
  },
  visit: {
    function(node, context) {
      const { unit, limits } = context;
      if (unit?.node !== node || unit.facts.codeLines <= limits.functionLines || unit.facts.isOneSwitch) return;
      let statements = 0;
      walk(node, (inner) => {
        if (inner.kind === 'block') statements += inner.body.length;
        return inner === node || inner.kind !== 'function' || inner.name === null;
      });
      const { codeLines, cognitive } = unit.facts;
      const isNotable = isWellOver(codeLines, limits.functionLines) && cognitive > BRANCHING;
      if (statements * 4 >= codeLines)
        context.report(
          atHeader(node),
          `It has ${codeLines} lines of code (limit ${limits.functionLines})`,
          notableIf(isNotable),
        );
    },
  },
});
