import type { SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { hasOrdinaryError, isMacro, valueMatchedAs } from '../library.js';
import { hasCommentIn, isExplained, mayDropErrors } from '../../../syntax/intent.js';
import {
  bindingName,
  calledName,
  contains,
  declarationOf,
  described,
  expressionOf,
  isEmpty,
  statementsOf,
} from '../../../syntax/nodes.js';

const leavesEarly = (node: SyntaxNode): boolean =>
  node.kind === 'return' || node.kind === 'jump' || isMacro(node, /^bail$/);

export const ifLetOk: LanguageRule = {
  id: 'if-let-ok',
  summary: '`if let Ok(\u2026)` with no `else`, or an empty one',
  reason: 'The failure leaves no trace, so the missing work is found much later.',
  fix: 'Log the error in an `else`, or pass it up with `?`',
  exemptions: [
    'A conversion such as `to_str`',
    'The result is only borrowed',
    'The branch leaves early, so that what follows is the fallback',
    'It only sets a variable that has a default',
    'An `Err` that is an ordinary answer, as from `env::var` or `try_recv`',
    'A comment explains it',
  ],
  group: 'swallowing',
  examples: {
    firing: [
      'fn resize(text: &str) {\n    if let Ok(width) = text.parse::<u32>() { apply(width); }\n}',
      'fn show(page: Result<Page, Error>) {\n    if let Ok(page) = page { draw(page); } else {}\n}',
    ],
    silent: [
      'fn show(page: Result<Page, Error>) {\n    if let Ok(page) = page { draw(page); } else { warn!("no page"); }\n}',
      'fn home() { if let Ok(dir) = env::var("HOME") { enter(dir); } }',
      'fn size(text: &str) -> u32 { if let Ok(size) = text.parse() { return size; } 8 }',
    ],
  },
  visit: {
    if(node, context) {
      const { condition, otherwise, body } = node;
      const value = valueMatchedAs(node, 'Ok');
      if (!value || !isEmpty(otherwise) || hasOrdinaryError(value)) return;
      if (mayDropErrors(context) || isExplained(context, condition)) return;
      if (otherwise ? hasCommentIn(context, otherwise) : contains(body, leavesEarly)) return;
      if (!otherwise && statementsOf(body).every((statement) => expressionOf(statement).kind === 'assign')) return;
      // A result that is only borrowed is still there to be handled.
      if (value.kind === 'unary' || /(?:^|\/)build\.rs$/.test(context.path)) return;
      // A conversion, or a piece of something matched further up, only asks which kind of value it is.
      const name = bindingName(value);
      const declared = declarationOf(context, name, node);
      const isEitherOr = !!declared?.type && /,\s*&/.test(context.textOf(declared.type));
      if (name === null ? /^(?:to|as)_/.test(calledName(value)) : !declared || isEitherOr) return;
      context.report(node, `When ${described(context, value)} fails, nothing happens`);
    },
  },
};
