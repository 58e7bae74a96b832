import type { SyntaxNode } from '@debtmap/model';
import { notableIf, rule } from '../../built-in.js';
import { example, knownNames, languagesWith, TRAITS } from '../../languages/index.js';
import { hasCommentIn, tellsSomeone } from '../../syntax/intent.js';
import { ancestorsInFunction, bindingName, calledName, contains, mentions, statementsOf } from '../../syntax/nodes.js';
import { storesOrSends } from '../../syntax/stakes.js';

const PROTOCOL = knownNames('protocolErrors');

const waitsForWork = (node: SyntaxNode): boolean =>
  node.kind === 'await' && !(node.value.kind === 'call' && node.value.form === 'keyword');

export const lostCause = rule({
  id: 'lost-cause',
  summary: 'A handler that throws a new error without the old one',
  reason:
    'The first error is the one that says what went wrong. JavaScript loses it, and Python shows it as a second failure.',
  fix: 'Pass it on: `raise \u2026 from error`, or `{ cause: error }`',
  exemptions: [
    'The handler works out the cause itself, or a comment explains it',
    'The old exception only means "not there", as `KeyError` does',
    'The handler uses or logs the error',
    '`raise \u2026 from None`, which drops it on purpose',
    'The exception that is raised is part of a protocol, such as `StopIteration` or `AttributeError`',
  ],
  languages: languagesWith('exceptions'),
  group: 'context',
  severity: 'low',
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      example.typescript(
        'function parse(text) {\n  try { return JSON.parse(text); } catch (error) { throw new Error("bad settings"); }\n}',
      ),
      example.python('try:\n    port = int(text)\nexcept ValueError:\n    raise SettingsError("bad port")'),
    ],
    silent: [
      example.python('try:\n    user = users[name]\nexcept KeyError:\n    raise UnknownUser(name)'),
      example.typescript(
        'function parse(text) {\n  try { return JSON.parse(text); } catch (error) { throw new Error("bad settings", { cause: error }); }\n}',
      ),
      example.python(
        'try:\n    port = int(text)\nexcept ValueError as error:\n    raise SettingsError("bad port") from error',
      ),
    ],
  },
  visit: {
    throw(node, context) {
      const handler = ancestorsInFunction(context).findLast((around) => around.kind === 'catch');
      const { value, cause } = node;
      if (
        !handler ||
        value?.kind !== 'call' ||
        cause ||
        mentions(handler.body, bindingName(handler.target)) ||
        PROTOCOL.test(calledName(value))
      )
        return;
      const { exceptions } = TRAITS[context.tree.language];
      const onlyAsks = !handler.target && handler.types.some((type) => exceptions?.meansAbsence?.(type));
      const tried = context.ancestors[context.ancestors.indexOf(handler) - 1];
      const onlyUnpacks =
        tried?.kind === 'try' &&
        handler.types.length > 0 &&
        !contains(tried.body, (inner) => inner.kind === 'call' && !/split$/.test(calledName(inner)));
      const isDiagnosed = !statementsOf(handler.body).includes(node) || hasCommentIn(context, handler);
      if (onlyAsks || isDiagnosed || (onlyUnpacks && !handler.target)) return;
      const isLogged = statementsOf(handler.body).some((step) => step.kind === 'statement' && tellsSomeone(step));
      // After a failed conversion or import, the new message says it all. After waiting for others, it cannot.
      const mayFailInManyWays =
        contains(tried?.kind === 'try' ? tried.body : null, waitsForWork) || storesOrSends(tried ?? null);
      if (!isLogged && /^[A-Z]/.test(calledName(value)))
        context.report(
          node,
          `${calledName(value)} is thrown without the error that caused it`,
          notableIf(mayFailInManyWays),
        );
    },
  },
});
