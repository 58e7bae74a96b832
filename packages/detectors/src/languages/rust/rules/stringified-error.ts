import type { LanguageRule } from '../../../built-in.js';
import { errorMapper, implementsTrait, isMacro } from '../library.js';
import { atName, bindingName, calledName, dotted, receiverOf, statementsOf } from '../../../syntax/nodes.js';

export const stringifiedError: LanguageRule = {
  id: 'stringified-error',
  summary: 'An error that is turned into a string',
  reason: 'Its type and its chain of causes are gone, so callers can no longer tell failures apart.',
  fix: 'Wrap the error in your own type, or add context to it',
  exemptions: [
    'The string is given to an error type or a function',
    'The message adds words of its own',
    'A trait sets the type of the error',
    'It is inside a macro',
  ],
  group: 'context',
  severity: 'low',
  grouping: 'widespread',
  examples: {
    firing: [
      'fn port(text: &str) -> Result<u16, String> {\n    text.parse::<u16>().map_err(|error| error.to_string())\n}',
      'fn run() { load().map_err(|error| format!("{error:?}")); }',
    ],
    silent: [
      'impl Choice for Size { fn read(text: &str) -> Result<Size, String> { text.parse().map_err(|e| e.to_string()) } }',
      'fn port(text: &str) -> Result<u16, Error> {\n    text.parse().map_err(Error::BadPort)\n}',
    ],
  },
  visit: {
    call(node, context) {
      const mapper = errorMapper(node);
      const [value, ...rest] = statementsOf(mapper?.body);
      if (!mapper || value?.kind !== 'call' || rest.length > 0) return;
      const [format] = value.arguments;
      const isPlain = isMacro(value, /^format$/)
        ? format?.kind === 'literal' && /^\{[^{}]*\}$/.test(format.value)
        : calledName(value) === 'to_string' && dotted(receiverOf(value)) === bindingName(mapper.parameters[0]?.target);
      if (isPlain && !implementsTrait(context) && !context.ancestors.some((around) => isMacro(around, /./)))
        context.report(atName(node), 'The error is flattened into a string');
    },
  },
};
