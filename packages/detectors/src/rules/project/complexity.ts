import type { Config, Priority, UnitFacts } from '@debtmap/model/internal';
import { counted } from '@debtmap/support';
import { rule } from '../../built-in.js';
import { example } from '../../languages/index.js';

const DEEP_NESTING = 4;

function severityOf({ cognitive, context }: UnitFacts): Priority {
  if (cognitive >= 75 && context === 'production') return 'critical';
  if (cognitive >= 50) return 'high';
  return cognitive >= 20 ? 'medium' : 'low';
}

/** Whether it is over a limit for a reason that restructuring would cure. */
function isWorthChanging({ errorPassing, ...measured }: UnitFacts, limits: Config['thresholds']): boolean {
  const cognitive = measured.cognitive - errorPassing.cognitive;
  const cyclomatic = measured.cyclomatic - errorPassing.cyclomatic;
  const isDispatcher = measured.isOneSwitch && cognitive * 2 <= cyclomatic;
  return cognitive > limits.cognitive || (cyclomatic > limits.complexity && !isDispatcher);
}

function whyItMatters({ cognitive, cyclomatic, nesting, codeLines }: UnitFacts): string {
  const depth = nesting > 2 ? `nested ${nesting} deep, ` : '';
  return `Cognitive complexity ${cognitive}, ${cyclomatic} paths, ${depth}${counted(codeLines, 'line')} of code`;
}

/** For where no extraction or guard clause is found. */
function whatToDo(fn: UnitFacts, isFunction: boolean): string {
  const { cognitive, cyclomatic, nesting, nestingCost, deepestLine, isOneSwitch } = fn;
  if (!isFunction) return 'Move the top-level logic into named functions';
  if (cognitive * 2 <= cyclomatic) return 'Many paths but flat: test each one, and use a table where they are alike';
  if (isOneSwitch) return 'Give the larger cases a function each';
  if (nesting >= DEEP_NESTING && nestingCost * 3 > cognitive)
    return `No block comes out cleanly. Gather the shared variables into one object, then flatten the nesting at line ${deepestLine}`;
  return 'Many separate checks: group them into named functions, or drive them from a table';
}

export const complexity = rule({
  id: 'complexity',
  summary: 'A function, or top-level code, above `thresholds.cognitive` or `thresholds.complexity`',
  reason: 'Each change to it has to keep many paths right.',
  fix: 'Extract the blocks that the advice names',
  exemptions: [
    'Named functions inside it, which are measured on their own',
    "What only passes an error on: Rust's `?`, and Go's `if err != nil { return … }`",
    'One `switch` or `match` with many simple cases, if its cognitive complexity is within the limit',
  ],
  debtType: 'ComplexityHotspot',
  category: 'Architecture',
  appliesTo: 'all',
  examples: {
    firing: [
      example.python(
        'def ship(orders):\n    for order in orders:\n        if order.paid:\n            for item in order.items:\n                if item.stocked and not item.sent:\n                    send(item)',
      ),
    ],
    silent: [
      example.python('def ship(orders):\n    for item in unsent_items(orders):\n        send(item)'),
      example.rust(`pub fn set_up() -> Result<(), Error> {\n${'    step()?;\n'.repeat(12)}    Ok(())\n}`),
      example.go(
        `func SetUp() error {\n${'\tif err := step(); err != nil {\n\t\treturn err\n\t}\n'.repeat(12)}\treturn nil\n}`,
      ),
      example.typescript(`function nameOf(code) {\n  switch (code) {\n${'    case A: return "a";\n'.repeat(12)}  }\n}`),
    ],
  },
  conclude({ files, config: { thresholds }, report }) {
    for (const { facts } of files) {
      for (const fn of facts.topLevel ? [facts.topLevel, ...facts.functions] : facts.functions) {
        if (!isWorthChanging(fn, thresholds)) continue;
        const { cognitive, cyclomatic } = fn;
        const excesses = [
          cognitive > thresholds.cognitive && `cognitive complexity is ${cognitive} (limit ${thresholds.cognitive})`,
          cyclomatic > thresholds.complexity &&
            `cyclomatic complexity is ${cyclomatic} (limit ${thresholds.complexity})`,
        ].filter(Boolean);
        const isFunction = fn !== facts.topLevel;
        report(facts, {
          fn,
          line: fn.line,
          isFileWide: !isFunction,
          severity: severityOf(fn),
          message: `${isFunction ? 'Its' : "The top-level code's"} ${excesses.join(' and its ')}`,
          details: { category: fn.context === 'test' ? 'Testing' : 'Architecture' },
          figures: { cyclomatic, cognitive },
          recommendation: { action: whatToDo(fn, isFunction), why: whyItMatters(fn) },
        });
      }
    }
  },
});
