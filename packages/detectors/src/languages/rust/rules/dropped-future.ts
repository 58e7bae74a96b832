import type { SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { isMacro } from '../library.js';
import type { RuleContext } from '../../../rule.js';
import { described, isWildcard } from '../../../syntax/nodes.js';

function check(call: SyntaxNode, context: RuleContext): void {
  // The statements of a macro's arguments may not be statements at all.
  if (call.kind !== 'call' || call.form === 'macro' || context.ancestors.some((around) => isMacro(around, /./))) return;
  const otherwise = /^tokio\.(?:time\.sleep|fs\.\w+)$/.test(context.nameOf(call));
  context.report(call, `${described(context, call)} is never awaited, so it never runs`, {
    onlyIf: { call, is: 'asynchronous', otherwise },
  });
}

export const droppedFuture: LanguageRule = {
  id: 'dropped-future',
  summary: 'A future that is made and never awaited',
  reason: 'A future does nothing until it is polled, so the work is never done.',
  fix: 'Await it, or spawn it',
  exemptions: ['The function is not known to be `async`'],
  group: 'async',
  severity: 'high',
  isLikelyBug: true,
  examples: {
    firing: [
      'async fn flush() {}\nasync fn close() {\n    flush();\n}',
      'async fn flush() {}\nasync fn close() { let _ = flush(); }',
    ],
    silent: ['async fn flush() {}\nasync fn close() {\n    flush().await;\n}'],
  },
  visit: {
    statement: ({ expression }, context) => check(expression, context),
    variable({ target, value }, context) {
      if (value && isWildcard(target)) check(value, context);
    },
  },
};
