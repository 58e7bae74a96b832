import type { FunctionNode, SwitchNode, SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { isMacro, isQuotedOrAsserted } from '../library.js';
import { isCommented } from '../../../syntax/intent.js';
import { bindingName, contains, dotted, functionAround, statementsOf } from '../../../syntax/nodes.js';

function isOnUncheckedParameter({ subject, start }: SwitchNode, { parameters, body }: FunctionNode): boolean {
  const name = dotted(subject);
  const isLookedAt = (node: SyntaxNode): boolean =>
    node.kind === 'identifier' && node.name === name && node.start < start;
  return parameters.some(({ target }) => bindingName(target) === name) && !contains(body, isLookedAt);
}

/** It decides nothing, and is not the implementation of a trait. */
const leavesItAStub = (around: SyntaxNode): boolean =>
  around.kind === 'class' ? around.interfaces.length === 0 : !/^(?:loop|if|variable)$/.test(around.kind);

export const bareUnreachable: LanguageRule = {
  id: 'bare-unreachable',
  summary: '`unreachable!()` with no reason given',
  reason: 'When a change makes it reachable, nothing says which assumption broke.',
  fix: 'Say why it cannot be reached, or change the types so that the case cannot arise',
  exemptions: [
    'A case that the function has itself ruled out: only a `match` on a parameter, or a stub, counts',
    'It has a message, or its arm names a variant',
    'A method that only fills in a trait',
    'A comment explains it',
  ],
  group: 'panics',
  severity: 'low',
  grouping: 'widespread',
  examples: {
    firing: ["fn name(side: u8) -> char {\n    match side { 0 => 'l', 1 => 'r', _ => unreachable!() }\n}"],
    silent: [
      'fn shape(kind: Cursor) -> u8 { match kind { Cursor::Bar => 1, Cursor::Hidden => unreachable!() } }',
      "fn name(side: u8) -> char {\n    match side % 2 { 0 => 'l', 1 => 'r', _ => unreachable!(\"taken modulo 2\") }\n}",
    ],
  },
  visit: {
    call(node, context) {
      if (!isMacro(node, /^unreachable$/) || node.arguments.length > 0 || isCommented(context, node)) return;
      if (!context.unit || functionAround(context) !== context.unit.node || isQuotedOrAsserted(context)) return;
      const match = context.ancestors.findLast((around) => around.kind === 'switch');
      const { node: around } = context.unit;
      const isStub = statementsOf(around.body).length === 1 && context.ancestors.every(leavesItAStub);
      // An arm that names its variant says what cannot come.
      const isCatchAll = context.ancestors.findLast((outer) => outer.kind === 'case')?.isDefault;
      if (match ? !isCatchAll || !isOnUncheckedParameter(match, around) : !isStub) return;
      context.report(node, '`unreachable!()` does not say why it cannot be reached');
    },
  },
};
