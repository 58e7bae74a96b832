import { rule } from '../../built-in.js';
import { example, TRAITS } from '../../languages/index.js';
import { atHeader, bindingName, parentOf } from '../../syntax/nodes.js';

export const longParameterList = rule({
  id: 'long-parameter-list',
  summary: 'More required parameters than `thresholds.max_parameters`',
  reason: 'Callers have to get them all in the right order, and they usually travel together.',
  fix: 'Group those that belong together into a type',
  exemptions: [
    'Parameters with a default',
    'Decorated functions and parameters, injected fields, and methods of a trait',
    'Mostly numbered or unnamed parameters, such as the cells of a matrix',
  ],
  severity: 'low',
  examples: {
    firing: [example.python('def ship(name, street, city, country, weight, carrier, insured):\n    pass')],
    silent: [
      example.python(
        'def ship(address, parcel, carrier=None, insured=False, note="", rush=False, gift=False):\n    pass',
      ),
    ],
  },
  visit: {
    function(node, context) {
      if (node.parameters.length <= context.limits.parameters) return;
      const required = node.parameters.filter(
        ({ form, defaultValue, decorators }) => form === 'plain' && !defaultValue && decorators.length === 0,
      );
      const parent = parentOf(context);
      if (
        context.unit?.node !== node ||
        required.length <= context.limits.parameters ||
        (parent?.kind === 'class' && parent.form === 'impl' && parent.interfaces.length > 0)
      )
        return;
      const isInjected =
        !TRAITS[context.tree.language].hasPassiveDecorators &&
        node.decorators.some((decorator) => !/method$/.test(context.textOf(decorator)));
      const numbered = required.filter(({ target }) => !target || /^[a-z]{1,4}\d+$/i.test(bindingName(target) ?? ''));
      if (isInjected || numbered.length * 2 > required.length) return;
      context.report(atHeader(node), `It takes ${required.length} parameters (limit ${context.limits.parameters})`);
    },
  },
});
