import type { CatchNode, SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { severityOfCatchAll } from '../catch-all.js';
import { exceptionName, isBroad } from '../library.js';
import { handlesError, isCommented, isExplained, mayDropErrors } from '../../../syntax/intent.js';
import { calledName, contains, statementsOf } from '../../../syntax/nodes.js';

const INSPECTS = /^(?:repr|str|getattr|hasattr|iter|issubclass|isinstance)$/;

const inspects = (node: SyntaxNode): boolean => node.kind === 'call' && INSPECTS.test(calledName(node));

/** Importing a module or looking at an object runs someone else's code, which may raise anything. */
const onlyProbes = (body: SyntaxNode): boolean =>
  statementsOf(body).every(({ kind }) => kind === 'import') ||
  (contains(body, inspects) &&
    !contains(body, (inner) => inner.kind === 'call' && !inspects(inner) && calledName(inner) !== 'append'));

const letsInterruptThrough = ({ types, body }: CatchNode): boolean =>
  types.some((type) => exceptionName(type) === 'KeyboardInterrupt') && statementsOf(body).at(-1)?.kind === 'throw';

const hasPlan = ({ body }: CatchNode): boolean =>
  contains(
    body,
    (inner) =>
      inner.kind === 'binary' || (inner.kind === 'call' && inner.arguments.length > 0 && calledName(inner) !== 'sleep'),
  );

export const broadExcept: LanguageRule = {
  id: 'broad-except',
  summary: '`except Exception` that neither logs, raises nor uses the error',
  reason: 'Bugs are swallowed along with the failure that was expected.',
  fix: 'Catch what you expect, or log the traceback',
  exemptions: [
    'The handler works out a fallback',
    'The handler logs, raises or uses the error',
    'Only an import is tried, or a look at an object with `repr`, `getattr` or the like',
    'Another handler lets `KeyboardInterrupt` through, so the rest is caught on purpose',
    'It is in `__del__`, or in a function named as a probe, such as `is_\u2026`',
    'A comment explains it',
  ],
  group: 'swallowing',
  severity: 'high',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: ['def settings(path):\n    try:\n        return load(path)\n    except Exception:\n        return {}'],
    silent: [
      'try:\n    run(code)\nexcept Exception:\n    shell.showtraceback()',
      'try:\n    run(code)\nexcept Exception:\n    shell.showsyntaxerror()',
      'try:\n    fields.append(getattr(value, name))\nexcept Exception:\n    pass',
      'try:\n    text = repr(value)\nexcept Exception:\n    text = "?"',
      'try:\n    line = read()\nexcept KeyboardInterrupt:\n    raise\nexcept BaseException:\n    line = "?"',
      'try:\n    run()\nexcept runner.skip.Exception:\n    skipped = True',
      'def settings(path):\n    try:\n        return load(path)\n    except Exception:\n        log.exception("no settings")\n        return {}',
      'try:\n    run()\nexcept Exception as error:\n    failures.append(error)',
    ],
  },
  visit: {
    try(tried, context) {
      const { body, handlers } = tried;
      for (const node of handlers.filter(({ types }) => types.some(isBroad))) {
        if (handlesError(node) || isCommented(context, node) || mayDropErrors(context)) continue;
        if (onlyProbes(body) || handlers.some(letsInterruptThrough) || hasPlan(node) || isExplained(context, tried))
          continue;
        const severity = severityOfCatchAll(tried, node, context);
        context.report(node, 'Every exception is swallowed here, bugs included', { severity });
      }
    },
  },
};
