import type { SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { isMacro, isQuotedOrAsserted } from '../library.js';
import { commentsAbove, hasCommentIn } from '../../../syntax/intent.js';
import { bindingName, contains, dotted, functionAround } from '../../../syntax/nodes.js';

export const bareUnreachable: LanguageRule = {
  id: 'bare-unreachable',
  summary: '`unreachable!()` with no reason given',
  reason: 'When a change makes it reachable, nothing says which assumption broke.',
  fix: 'Say why it cannot be reached, or change the types so that the case cannot arise',
  exemptions: [
    'A case that the function has itself ruled out: only a `match` on a parameter, or a stub, counts',
    'It has a message',
    'A method that only fills in a trait',
    'A comment explains it',
  ],
  group: 'panics',
  severity: 'low',
  examples: {
    firing: ["fn name(side: u8) -> char {\n    match side { 0 => 'l', 1 => 'r', _ => unreachable!() }\n}"],
    silent: [
      "fn name(side: u8) -> char {\n    match side % 2 { 0 => 'l', 1 => 'r', _ => unreachable!(\"taken modulo 2\") }\n}",
    ],
  },
  visit: {
    call(node, context) {
      if (
        !isMacro(node, /^unreachable$/) ||
        node.arguments.length > 0 ||
        hasCommentIn(context, node) ||
        commentsAbove(context, node.start).length > 0
      )
        return;
      if (!context.unit || functionAround(context) !== context.unit.node || isQuotedOrAsserted(context)) return;
      const match = context.ancestors.findLast((around) => around.kind === 'switch');
      const subject = dotted(match?.subject);
      const isLookedAt = (other: SyntaxNode): boolean =>
        other.kind === 'identifier' && other.name === subject && other.start < (match?.start ?? 0);
      const isOnInput =
        context.unit.node.parameters.some(({ target }) => bindingName(target) === subject) &&
        !contains(context.unit.node.body, isLookedAt);
      if (
        match
          ? !isOnInput
          : context.ancestors.some(({ kind }) => kind === 'loop' || kind === 'if' || kind === 'variable')
      )
        return;
      if (!match && context.ancestors.some((around) => around.kind === 'class' && around.interfaces.length > 0)) return;
      context.report(node, '`unreachable!()` does not say why it cannot be reached');
    },
  },
};
