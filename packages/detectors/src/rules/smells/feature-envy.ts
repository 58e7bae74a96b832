import { walk } from '@debtmap/parser';
import { rule } from '../../built-in.js';
import { example } from '../../languages/index.js';
import { atHeader, bindingName } from '../../syntax/nodes.js';

const ENVIED = 5;

export const featureEnvy = rule({
  id: 'feature-envy',
  summary: "A method that works on another object's members and not on its own",
  reason: 'The logic is kept apart from its data, so the two change together in different places.',
  fix: 'Move it to the type whose members it uses',
  exemptions: ['Constructors, and static methods', 'It uses two or more of its own members'],
  severity: 'low',
  offByDefault: 'Most methods that it finds are visitors, renderers and adapters, whose job is to read another object',
  examples: {
    firing: [
      example.python(
        'class Printer:\n    def total(self, order):\n        return order.price * order.count + order.tax + order.freight - order.rebate',
      ),
    ],
    silent: [
      example.python(
        'class Order:\n    def total(self):\n        return self.price * self.count + self.tax + self.freight - self.rebate',
      ),
    ],
  },
  visit: {
    function(node, context) {
      const [first] = node.parameters;
      if (
        context.unit?.node !== node ||
        node.isStatic ||
        (node.form !== 'method' && first?.form !== 'receiver') ||
        /^(?:__init__|new|from\w*)$/.test(node.name ?? '')
      )
        return;
      const own = first?.form === 'receiver' ? (bindingName(first.target) ?? 'self') : 'this';
      const used = new Map(
        [own, ...node.parameters.map(({ target }) => bindingName(target))].map((name) => [name, new Set<string>()]),
      );
      walk(node, (inner) => {
        if (inner.kind === 'member' && inner.object.kind === 'identifier') used.get(inner.object.name)?.add(inner.name);
      });
      const [name, members] = [...used].find(([other, { size }]) => other !== own && size >= ENVIED) ?? [];
      const ownCount = used.get(own)?.size ?? 0;
      if (members && ownCount < 2)
        context.report(
          atHeader(node),
          `It uses ${members.size} members of \`${name ?? ''}\`, and ${ownCount} of its own`,
        );
    },
  },
});
