import type { Priority, SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { exceptionName, isBroad, losesWork } from '../library.js';
import { documentationOf, isCommented, mayDropErrors } from '../../../syntax/intent.js';
import { storesOrSends } from '../../../syntax/stakes.js';

function severityOf(body: SyntaxNode | null, types: SyntaxNode[]): Priority {
  if (!storesOrSends(body)) return 'low';
  return types.some(isBroad) ? 'high' : 'medium';
}

export const suppressedException: LanguageRule = {
  id: 'suppressed-exception',
  summary: '`contextlib.suppress` of real failures',
  reason: 'It is an empty handler in fewer words.',
  fix: 'Catch and log the error, or say why it does not matter',
  exemptions: [
    'The body only converts a value, closes something, or tidies up after another error',
    'Exceptions that mean "not there", such as `KeyError`',
    'The docstring or a comment says that failure is acceptable',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: ['def tidy(path):\n    with suppress(FileNotFoundError, PermissionError):\n        os.remove(path)'],
    silent: [
      'def tidy(path):\n    """Best effort: a file that stays does no harm."""\n    with suppress(OSError):\n        os.remove(path)',
      'with contextlib.suppress(KeyError):\n    del cache[key]',
    ],
  },
  visit: {
    with(node, context) {
      for (const call of node.resources.filter((resource) => resource.kind === 'call')) {
        const types = call.arguments;
        if (!/^(?:contextlib\.)?suppress$/.test(context.nameOf(call)) || !losesWork(node.body, types)) continue;
        const documentation = context.unit ? documentationOf(context, context.unit.node) : '';
        if (/best.effort|ignor|suppress|fail/i.test(documentation) || isCommented(context, node)) continue;
        if (mayDropErrors(context) || context.ancestors.some(({ kind }) => kind === 'catch')) continue;
        const severity = severityOf(node.body, types);
        context.report(call, `${types.map(exceptionName).join(' or ')} is suppressed with no trace`, { severity });
      }
    },
  },
};
