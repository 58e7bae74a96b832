import type { LanguageRule } from '../../../built-in.js';
import { exceptionName, isBroad, losesWork } from '../library.js';
import { hasCommentIn, isExplained, mayDropErrors } from '../../../syntax/intent.js';
import { contains, isEmpty, namesCalledBy } from '../../../syntax/nodes.js';
import { storesOrSends } from '../../../syntax/stakes.js';

const REMOVES_FILE = /^(?:unlink|rmdir|rmtree)$/;

export const silentExcept: LanguageRule = {
  id: 'silent-except',
  summary: 'A handler that does nothing',
  reason: 'The operation fails, and the program goes on as if it had not.',
  fix: 'Log it, or say in a comment why it does not matter',
  exemptions: [
    'Exceptions that mean "not there", such as `KeyError` or `ImportError`',
    'The `try` has an `else` or leaves early, so that what follows is the fallback',
    'The `try` only converts a value, closes something, or removes a file',
    'It is in `__del__`, or in a function named as a probe',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: ['def store(record):\n    try:\n        db.save(record)\n    except DatabaseError:\n        pass'],
    silent: [
      'try:\n    lock.unlink()\nexcept OSError:\n    pass',
      'def store(record):\n    try:\n        db.save(record)\n    except DatabaseError as error:\n        log.error("not saved: %s", error)\n        raise',
      'try:\n    import ujson\nexcept ImportError:\n    pass',
      'try:\n    size = int(size)\nexcept ValueError:\n    pass',
    ],
  },
  visit: {
    try(node, context) {
      if (
        node.otherwise ||
        (contains(node.body, ({ kind }) => kind === 'return' || kind === 'jump') &&
          context.unit?.node.body?.end !== node.end) ||
        mayDropErrors(context)
      )
        return;
      if (namesCalledBy(node.body).every((name) => REMOVES_FILE.test(name))) return;
      const severity = storesOrSends(node.body) ? 'medium' : 'low';
      for (const handler of node.handlers) {
        const { types, body } = handler;
        if (!isEmpty(body) || types.length === 0 || types.some(isBroad) || !losesWork(node.body, types)) continue;
        if (hasCommentIn(context, { start: node.start, end: handler.end }) || isExplained(context, node)) continue;
        context.report(handler, `${types.map(exceptionName).join(' or ')} is caught and nothing is done`, { severity });
      }
    },
  },
};
