import type { LanguageRule } from '../../../built-in.js';
import { isBroad } from '../library.js';
import { handlesError, isCommented, isExplained, mayDropErrors } from '../../../syntax/intent.js';
import { calledName, contains, statementsOf } from '../../../syntax/nodes.js';

export const broadExcept: LanguageRule = {
  id: 'broad-except',
  summary: '`except Exception` that neither logs, raises nor uses the error',
  reason: 'Bugs are swallowed along with the failure that was expected.',
  fix: 'Catch what you expect, or log the traceback',
  exemptions: [
    'The handler works out a fallback',
    'The handler logs, raises or uses the error',
    'Only an import is tried',
    'It is in `__del__`, or in a function named as a probe, such as `is_\u2026`',
    'A comment explains it',
  ],
  group: 'swallowing',
  severity: 'high',
  examples: {
    firing: ['def settings(path):\n    try:\n        return load(path)\n    except Exception:\n        return {}'],
    silent: [
      'def settings(path):\n    try:\n        return load(path)\n    except Exception:\n        log.exception("no settings")\n        return {}',
      'try:\n    run()\nexcept Exception as error:\n    failures.append(error)',
    ],
  },
  visit: {
    try(tried, context) {
      const { body, handlers } = tried;
      for (const node of handlers.filter(({ types }) => types.some(isBroad))) {
        if (handlesError(node) || isCommented(context, node) || mayDropErrors(context)) continue;
        if (statementsOf(body).every(({ kind }) => kind === 'import')) continue;
        const hasPlan = contains(
          node.body,
          (inner) =>
            inner.kind === 'binary' ||
            (inner.kind === 'call' && inner.arguments.length > 0 && calledName(inner) !== 'sleep'),
        );
        if (hasPlan || isExplained(context, tried)) continue;
        context.report(node, 'Every exception is swallowed here, bugs included');
      }
    },
  },
};
