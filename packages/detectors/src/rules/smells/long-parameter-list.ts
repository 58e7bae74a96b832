import type { FunctionNode, ParameterNode } from '@debtmap/model';
import { addedIn, notableIf, rule } from '../../built-in.js';
import { example, TRAITS } from '../../languages/index.js';
import type { RuleContext } from '../../rule.js';
import { atHeader, bindingName, parentOf } from '../../syntax/nodes.js';
import { positionalParametersOf } from '../../syntax/parameters.js';
import { isWellOver } from './well-over.js';

/** Callers leave most options out, so this many times the limit are allowed in all. */
const WITH_OPTIONS = 2.5;

/** A trait or a decorator decides what it takes. */
function isDictated({ decorators }: FunctionNode, context: RuleContext): boolean {
  const parent = parentOf(context);
  if (parent?.kind === 'class' && parent.form === 'impl' && parent.interfaces.length > 0) return true;
  return (
    !TRAITS[context.tree.language].hasPassiveDecorators &&
    decorators.some((decorator) => !/method$/.test(context.textOf(decorator)))
  );
}

const areMostlyNumbered = (parameters: ParameterNode[]): boolean =>
  parameters.filter(({ target }) => !target || /^[a-z]{1,4}\d+$/i.test(bindingName(target) ?? '')).length * 2 >
  parameters.length;

export const longParameterList = rule({
  id: 'long-parameter-list',
  summary: 'More parameters than `thresholds.max_parameters`',
  reason: 'Callers have to get them all in the right order, and they usually travel together.',
  fix: 'Group those that belong together into a type',
  exemptions: [
    'Keyword-only parameters and those with a default, unless the whole list is over 2.5 times the limit',
    'Decorated functions and parameters, injected fields, and methods of a trait',
    'Mostly numbered or unnamed parameters, such as the cells of a matrix',
  ],
  severity: 'low',
  since: 2,
  grouping: 'minor',
  threshold: 'max_parameters',
  examples: {
    firing: [
      example.python('def ship(name, street, city, country, weight, carrier, insured):\n    pass'),
      example.python(`def send(${'abcdefghijklmnop'.replace(/./g, '$&=None, ')}):\n    pass`),
    ],
    silent: [
      example.python('def ship(name, *, street, city, country, weight, carrier, insured):\n    pass'),
      example.python(
        'def ship(address, parcel, carrier=None, insured=False, note="", rush=False, gift=False):\n    pass',
      ),
    ],
  },
  visit: {
    function(node, context) {
      const limit = context.limits.parameters;
      if (node.parameters.length <= limit || context.unit?.node !== node || isDictated(node, context)) return;
      const all = node.parameters.filter(({ form, decorators }) => form === 'plain' && decorators.length === 0);
      const positional = positionalParametersOf(node, context);
      const required = all.filter((each) => !each.defaultValue && positional.includes(each));
      const withOptions = Math.floor(limit * WITH_OPTIONS);
      if (required.length > limit && !areMostlyNumbered(required))
        context.report(
          atHeader(node),
          `It takes ${required.length} parameters (limit ${limit})`,
          notableIf(isWellOver(required.length, limit)),
        );
      else if (all.length > withOptions && !areMostlyNumbered(all))
        context.report(
          atHeader(node),
          `It takes ${all.length} parameters, options included (limit ${withOptions})`,
          // Options by name are how a public API is meant to grow.
          notableIf(node.visibility !== 'public' || all.length >= withOptions * 2, addedIn(2)),
        );
    },
  },
});
