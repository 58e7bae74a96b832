import { errorRule, rust } from '../../built-in.js';
import { hasOrdinaryError, variantPayload } from '../../library/rust.js';
import { hasCommentIn, isExplained, isInDestructor, isProbe } from '../../syntax/intent.js';
import { contains, described, expressionOf, isEmpty, statementsOf } from '../../syntax/nodes.js';

export const ifLetOk = errorRule({
  id: 'if-let-ok',
  summary: '`if let Ok(\u2026)` with no `else`, or an empty one',
  reason: 'The failure leaves no trace, so the missing work is found much later.',
  fix: 'Log the error in an `else`, or pass it up with `?`',
  exemptions: [
    'The result is only borrowed',
    'The branch leaves early, so that what follows is the fallback',
    'It only sets a variable that has a default',
    'An `Err` that is an ordinary answer, as from `env::var` or `try_recv`',
    'A comment explains it',
  ],
  languages: ['rust'],
  group: 'swallowing',
  examples: {
    firing: [
      rust('fn resize(text: &str) {\n    if let Ok(width) = text.parse::<u32>() { apply(width); }\n}'),
      rust('fn show(page: Result<Page, Error>) {\n    if let Ok(page) = page { draw(page); } else {}\n}'),
    ],
    silent: [
      rust(
        'fn show(page: Result<Page, Error>) {\n    if let Ok(page) = page { draw(page); } else { warn!("no page"); }\n}',
      ),
      rust('fn home() { if let Ok(dir) = env::var("HOME") { enter(dir); } }'),
      rust('fn size(text: &str) -> u32 { if let Ok(size) = text.parse() { return size; } 8 }'),
    ],
  },
  visit: {
    if(node, context) {
      const { condition, otherwise, body } = node;
      if (
        condition.kind !== 'variable' ||
        !condition.value ||
        !variantPayload(condition.target, 'Ok') ||
        !isEmpty(otherwise)
      )
        return;
      if (
        hasOrdinaryError(condition.value) ||
        isProbe(context) ||
        isInDestructor(context) ||
        isExplained(context, condition)
      )
        return;
      if (
        otherwise
          ? hasCommentIn(context, otherwise)
          : contains(body, ({ kind }) => kind === 'return' || kind === 'jump')
      )
        return;
      if (!otherwise && statementsOf(body).every((statement) => expressionOf(statement).kind === 'assign')) return;
      // A result that is only borrowed is still there to be handled.
      if (condition.value.kind === 'unary' || /(?:^|\/)build\.rs$/.test(context.path)) return;
      context.report(node, `When ${described(context, condition.value)} fails, nothing happens`);
    },
  },
});
