import type { CatchNode, TryNode } from '@debtmap/model';
import { errorRule, python } from '../../built-in.js';
import { exceptionName, isAnAnswer, isBroad } from '../../library/python.js';
import { hasCommentIn, isExplained, isInDestructor, isProbe } from '../../syntax/intent.js';
import { calledName, contains, expressionOf, isEmpty, statementsOf } from '../../syntax/nodes.js';

/** `x = int(x)` and `items.remove(x)` keep things as they were when they do not apply. */
function isTrial({ body }: TryNode, { types }: CatchNode): boolean {
  const [only, ...rest] = statementsOf(body).map(expressionOf);
  const isAboutValues = types.every(
    (type) => isAnAnswer(type) || /^(?:Value|Type|Unicode\w*|Overflow)Error$/.test(exceptionName(type)),
  );
  return (
    rest.length === 0 &&
    ((isAboutValues && (only?.kind === 'variable' || only?.kind === 'assign' || calledName(only) === 'remove')) ||
      /^(?:close|shutdown|kill|terminate)$/.test(calledName(only)))
  );
}

export const silentExcept = errorRule({
  id: 'silent-except',
  summary: 'A handler that does nothing',
  reason: 'The operation fails, and the program goes on as if it had not.',
  fix: 'Log it, or say in a comment why it does not matter',
  exemptions: [
    'Exceptions that mean "not there", such as `KeyError` or `ImportError`',
    'The `try` has an `else` or leaves early, so that what follows is the fallback',
    'A conversion or a removal is tried on one line',
    'It is in `__del__`, or in a function named as a probe',
    'A comment explains it',
  ],
  languages: ['python'],
  group: 'swallowing',
  examples: {
    firing: [python('def store(record):\n    try:\n        db.save(record)\n    except DatabaseError:\n        pass')],
    silent: [
      python(
        'def store(record):\n    try:\n        db.save(record)\n    except DatabaseError as error:\n        log.error("not saved: %s", error)\n        raise',
      ),
      python('try:\n    import ujson\nexcept ImportError:\n    pass'),
      python('try:\n    size = int(size)\nexcept ValueError:\n    pass'),
    ],
  },
  visit: {
    try(node, context) {
      if (
        node.otherwise ||
        contains(node.body, ({ kind }) => kind === 'return' || kind === 'jump') ||
        isProbe(context) ||
        isInDestructor(context)
      )
        return;
      for (const handler of node.handlers) {
        const { types, body } = handler;
        if (
          !isEmpty(body) ||
          types.length === 0 ||
          types.some(isBroad) ||
          types.every(isAnAnswer) ||
          isTrial(node, handler)
        )
          continue;
        if (hasCommentIn(context, { start: node.start, end: handler.end }) || isExplained(context, node)) continue;
        context.report(handler, `${types.map(exceptionName).join(' or ')} is caught and nothing is done`);
      }
    },
  },
});
