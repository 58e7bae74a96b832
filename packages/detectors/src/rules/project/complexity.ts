import type { CostlyBlock, Priority, UnitFacts } from '@debtmap/model';
import { projectRule, python } from '../../built-in.js';

const DEEP_NESTING = 4;

/** A block must hold this share of the whole before extracting it is the first thing to do. */
const WORTHWHILE_SHARE = 0.15;

const CONSTRUCT_NAMES: Record<CostlyBlock['construct'], string> = {
  if: 'the if branch',
  else: 'the else branch',
  loop: 'the loop',
  switch: 'the switch',
  match: 'the match',
  select: 'the select',
  case: 'the case',
  catch: 'the error handler',
  callback: 'the callback',
};

function severityOf(cognitive: number): Priority {
  if (cognitive >= 100) return 'critical';
  if (cognitive >= 50) return 'high';
  return cognitive >= 20 ? 'medium' : 'low';
}

function whyItMatters({ cognitive, cyclomatic, nesting, codeLines }: UnitFacts): string {
  const depth = nesting > 2 ? `nested ${nesting} deep, ` : '';
  return `Cognitive complexity ${cognitive}, ${cyclomatic} paths, ${depth}${codeLines} ${codeLines === 1 ? 'line' : 'lines'} of code`;
}

function whatToDo(unit: UnitFacts, isFunction: boolean): string {
  const { cognitive, cyclomatic, nesting, nestingCost, deepestLine, heaviestBlock: block, dominantSwitch } = unit;
  if (cognitive * 2 <= cyclomatic) return 'Many paths but flat: test each one, and use a table where they are alike';
  if (block && block.cognitive >= cognitive * WORTHWHILE_SHARE && block.endLine > block.line) {
    const into = unit.context === 'test' ? ' into a helper' : '';
    const place = `${CONSTRUCT_NAMES[block.construct]} at lines ${block.line}-${block.endLine}`;
    return `Extract ${place}${into}: it holds ${block.cognitive} of the ${cognitive}`;
  }
  if (dominantSwitch) {
    return `Give the larger cases of ${CONSTRUCT_NAMES[dominantSwitch.construct]} at line ${dominantSwitch.line} a function each`;
  }
  if (!isFunction) return 'Move the top-level logic into named functions';
  if (nesting >= DEEP_NESTING && nestingCost * 3 > cognitive)
    return `Split it into steps, and flatten the nesting at line ${deepestLine}`;
  return 'Many separate checks: group them into named functions, or drive them from a table';
}

export const complexity = projectRule({
  id: 'complexity',
  summary: 'A function, or top-level code, above `thresholds.cognitive` or `thresholds.complexity`',
  reason: 'Each change to it has to keep many paths right.',
  fix: 'Extract the block that the finding names',
  exemptions: ['Named functions inside it, which are measured on their own'],
  debtType: 'ComplexityHotspot',
  category: 'Architecture',
  appliesTo: 'all',
  examples: {
    firing: [
      python(
        'def ship(orders):\n    for order in orders:\n        if order.paid:\n            for item in order.items:\n                if item.stocked and not item.sent:\n                    send(item)',
      ),
    ],
    silent: [python('def ship(orders):\n    for item in unsent_items(orders):\n        send(item)')],
  },
  conclude({ files, config: { thresholds }, report }) {
    for (const { facts } of files) {
      for (const unit of facts.topLevel ? [facts.topLevel, ...facts.functions] : facts.functions) {
        const { cognitive, cyclomatic } = unit;
        const excesses = [
          cognitive > thresholds.cognitive && `cognitive complexity is ${cognitive} (limit ${thresholds.cognitive})`,
          cyclomatic > thresholds.complexity &&
            `cyclomatic complexity is ${cyclomatic} (limit ${thresholds.complexity})`,
        ].filter(Boolean);
        if (excesses.length === 0) continue;
        const isFunction = unit !== facts.topLevel;
        report(facts, {
          unit,
          line: unit.line,
          isFileWide: !isFunction,
          severity: severityOf(cognitive),
          message: `${isFunction ? 'Its' : "The top-level code's"} ${excesses.join(' and its ')}`,
          details: { category: unit.context === 'test' ? 'Testing' : 'Architecture' },
          figures: { cyclomatic, cognitive },
          recommendation: { action: whatToDo(unit, isFunction), why: whyItMatters(unit) },
        });
      }
    }
  },
});
