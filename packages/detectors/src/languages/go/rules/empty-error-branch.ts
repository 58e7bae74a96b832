import type { LanguageRule } from '../../../built-in.js';
import { isNil, lastOf, returnsError, testedError } from '../library.js';
import { hasCommentIn, isExplained, isProbe } from '../../../syntax/intent.js';
import {
  calledName,
  contains,
  functionAround,
  isBlank,
  mentions,
  parentOf,
  statementsOf,
} from '../../../syntax/nodes.js';
import type { IfNode } from '@debtmap/model';
import type { RuleContext } from '../../../rule.js';

/** These fail to say "no": it is not a number, or it is not there. */
function isAfterQuestion(node: IfNode, context: RuleContext): boolean {
  const parent = parentOf(context);
  const before = node.setup ?? (parent?.kind === 'block' ? parent.body[parent.body.indexOf(node) - 1] : null);
  return contains(before, (inner) => /^(?:Atoi|L?[sS]tat|Verify\w*|Look\w+)$/.test(calledName(inner)));
}

export const emptyErrorBranch: LanguageRule = {
  id: 'empty-error-branch',
  summary: '`if err != nil` that does nothing, or returns `nil` for the error',
  reason: 'The failure is noticed and then reported as success.',
  fix: 'Return the error, or log it',
  exemptions: [
    'The call only asks, as `Stat` or `Atoi` do',
    'The branch logs or uses the error',
    'The function returns no error, or returns a fallback',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  since: 2,
  examples: {
    firing: [
      'func run() {\n\tif err := save(); err != nil {\n\t}\n}',
      'func run() error { if err := save(); err != nil { return nil }; return next() }',
      'func run() *AppError { if err := save(); err != nil { return nil }; return next() }',
    ],
    silent: ['func run() error {\n\tif err := save(); err != nil {\n\t\treturn err\n\t}\n\treturn nil\n}'],
  },
  visit: {
    if(node, context) {
      if (testedError(node) === null || hasCommentIn(context, node.body) || isExplained(context, node)) return;
      const [only, ...rest] = statementsOf(node.body);
      const around = functionAround(context);
      if (!only) context.report(node, 'The branch for the error is empty');
      else if (
        rest.length === 0 &&
        only.kind === 'return' &&
        isNil(lastOf(only.value)) &&
        (only.value?.kind !== 'collection' ||
          only.value.elements.every((value) => isBlank(value) && !/^"[^"]/.test(context.textOf(value)))) &&
        (!!node.setup || testedError(node) === 'err') &&
        around &&
        returnsError(around) &&
        !mentions(only, testedError(node)) &&
        !isProbe(context) &&
        !isAfterQuestion(node, context)
      ) {
        context.report(node, 'The error is checked, and `nil` is returned in its place');
      }
    },
  },
};
