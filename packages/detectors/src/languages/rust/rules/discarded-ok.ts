import type { LanguageRule } from '../../../built-in.js';
import { keepsData } from '../failures.js';
import { isDroppedOnPurpose, isFailingAnyway } from '../library.js';
import { atName, calledName, described, receiverOf, withoutAwait } from '../../../syntax/nodes.js';

export const discardedOk: LanguageRule = {
  id: 'discarded-ok',
  summary: '`.ok()` as a statement',
  reason: 'It looks like a check, but only throws the error away.',
  fix: 'Handle the `Result`, or say in a comment why a failure does not matter',
  exemptions: [
    'The error is logged on the way',
    'Sending on a channel, and other errors that are ordinary answers',
    'It is in `drop`, or tidies up on the way out with another error',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  grouping: 'widespread',
  examples: {
    firing: ['fn save(file: &mut File) {\n    file.sync_all().ok();\n}'],
    silent: [
      'fn stop(bad: bool) -> Result<(), Error> { if bad { undo().ok(); return Err(Error); } Ok(()) }',
      'fn port(text: &str) -> Option<u16> {\n    text.parse().ok()\n}',
      'fn run() { save().map_err(|e| warn!("{e}")).ok(); }',
    ],
  },
  visit: {
    statement({ expression }, context) {
      const value = receiverOf(expression);
      if (expression.kind !== 'call' || !value || calledName(expression) !== 'ok' || expression.arguments.length > 0)
        return;
      const isOptional = /^(?:dotenv|write(?:ln)?$)/.test(calledName(value));
      if (isOptional || isFailingAnyway(context) || isDroppedOnPurpose(context, expression, value)) return;
      const source = described(context, withoutAwait(value));
      context.report(atName(expression), `\`.ok()\` throws away the error of ${source}`, {
        severity: keepsData(value) ? 'medium' : 'low',
      });
    },
  },
};
