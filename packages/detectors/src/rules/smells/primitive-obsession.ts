import { notableIf, rule } from '../../built-in.js';
import { example, TRAITS } from '../../languages/index.js';
import { atHeader } from '../../syntax/nodes.js';
import { positionalParametersOf } from '../../syntax/parameters.js';

export const primitiveObsession = rule({
  id: 'primitive-obsession',
  summary: 'Four strings or three flags side by side among the parameters',
  reason: 'Two of them can be swapped at a call, and no compiler will notice.',
  fix: 'Give them types of their own, or pass one record',
  exemptions: [
    'Python, where callers can name their arguments, unless the types are written and none has a default',
    'Keyword-only parameters',
    'Numbers',
  ],
  severity: 'low',
  grouping: 'minor',
  examples: {
    firing: [
      example.go('func Ship(name, street, city, country string) {}'),
      example.rust('fn open(read: bool, write: bool, create: bool) {}'),
    ],
    silent: [
      example.python('def dump(value, *, typed: bool, compact: bool, ordered: bool):\n    pass'),
      example.go('func Ship(to Address, note string) {}'),
      example.typescript('function box(x: number, y: number, width: number, height: number) {}'),
    ],
  },
  visit: {
    function(node, context) {
      if (context.unit?.node !== node || node.parameters.length < 3) return;
      const types = positionalParametersOf(node, context).map(({ type, defaultValue }) =>
        type && !(defaultValue && TRAITS[context.tree.language].hasKeywordArguments) ? context.textOf(type) : '',
      );
      const kinds = types
        .map((type) =>
          /^(?:&(?:'\w+ )?)?(?:str|[sS]tring)$/.test(type) ? 's' : /^bool(?:ean)?$/.test(type) ? 'b' : '-',
        )
        .join('');
      const [run] = /s{4,}|b{3,}/.exec(kinds) ?? [];
      if (run)
        context.report(
          atHeader(node),
          `It takes ${run.length} ${run.startsWith('s') ? 'strings' : 'flags'} in a row`,
          notableIf(/s{7}|b{4}/.test(kinds)),
        );
    },
  },
});
