import { errorRule, python, typescript } from '../../built-in.js';
import { tellsSomeone } from '../../syntax/intent.js';
import { ancestorsInFunction, bindingName, calledName, mentions, statementsOf } from '../../syntax/nodes.js';

const PROTOCOL = /^(?:Stop\w+|AttributeError|KeyError|IndexError|SystemExit|Http404)$/;

export const lostCause = errorRule({
  id: 'lost-cause',
  summary: 'A handler that throws a new error without the old one',
  reason:
    'The first error is the one that says what went wrong. JavaScript loses it, and Python shows it as a second failure.',
  fix: 'Pass it on: `raise \u2026 from error`, or `{ cause: error }`',
  exemptions: [
    'The handler uses or logs the error',
    '`raise \u2026 from None`, which drops it on purpose',
    'The exception that is raised is part of a protocol, such as `StopIteration` or `AttributeError`',
  ],
  languages: ['python', 'javascript', 'typescript'],
  group: 'context',
  severity: 'low',
  examples: {
    firing: [
      typescript(
        'function parse(text) {\n  try { return JSON.parse(text); } catch (error) { throw new Error("bad settings"); }\n}',
      ),
      python('try:\n    port = int(text)\nexcept ValueError:\n    raise SettingsError("bad port")'),
    ],
    silent: [
      typescript(
        'function parse(text) {\n  try { return JSON.parse(text); } catch (error) { throw new Error("bad settings", { cause: error }); }\n}',
      ),
      python('try:\n    port = int(text)\nexcept ValueError as error:\n    raise SettingsError("bad port") from error'),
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
      const isLogged = statementsOf(handler.body).some(
        (statement) => statement.kind === 'statement' && tellsSomeone(statement),
      );
      if (!isLogged && /^[A-Z]/.test(calledName(value)))
        context.report(node, `${calledName(value)} is thrown without the error that caused it`);
    },
  },
});
