import { notableIf, type LanguageRule } from '../../../built-in.js';
import { mayPanic } from '../may-panic.js';
import { atName, calledName, parentOf, quoted, receiverOf } from '../../../syntax/nodes.js';

const GENERIC =
  /^(?:err(?:or)?|fail(?:ed|ure|s)?|oops|bad|invalid|missing|none|some(?:thing)?|went|wrong|ok|value|result|unwrap|unexpected|should(?:n't)?|not|never|work|happen(?:ed)?|exists?|found|pars(?:e|ing)|to|it|this|an?|be|no|occurred|todo|fixme|impossible|unreachable|bug)$/;

export const vagueExpect: LanguageRule = {
  id: 'vague-expect',
  summary: '`expect` with an empty or generic message',
  reason: 'The message is all that whoever meets the panic has to go on.',
  fix: 'Say what was expected, and why it should hold',
  exemptions: [
    'A message that names something in particular',
    'Build scripts, and functions whose documentation says that they panic',
  ],
  group: 'panics',
  severity: 'low',
  grouping: 'widespread',
  examples: {
    firing: [
      'fn port(text: &str) -> u16 {\n    text.parse().expect("parse failed")\n}',
      'fn host(map: &Map) -> &str { map.get("host").expect("") }',
      'fn host(map: &Map) -> &str { map.get("host").expect("missing") }',
    ],
    silent: ['fn host(map: &Map) -> &str {\n    map.get("host").expect("the defaults always set a host")\n}'],
  },
  visit: {
    call(node, context) {
      const [message] = node.arguments;
      if (
        calledName(node) !== 'expect' ||
        !receiverOf(node) ||
        message?.kind !== 'literal' ||
        message.form !== 'string'
      )
        return;
      const words = message.value.toLowerCase().match(/[\p{L}\p{N}_']+/gu) ?? [];
      // A parser's own `expect(")")` takes a token.
      if ((words.length === 0 && message.value.trim() !== '') || parentOf(context)?.kind === 'propagate') return;
      const isUnderUsersLimit = message.value.length < context.limits.messageLength;
      const isVague = isUnderUsersLimit || words.every((word) => GENERIC.test(word));
      if (isVague && !mayPanic(context))
        context.report(
          atName(node),
          `The message ${quoted(context, message)} does not say what went wrong`,
          notableIf(isUnderUsersLimit),
        );
    },
  },
};
