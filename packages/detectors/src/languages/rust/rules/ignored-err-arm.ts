import type { LanguageRule } from '../../../built-in.js';
import { causeOf } from '../failures.js';
import { hasOrdinaryError, valueMatchedAs, variantPayload } from '../library.js';
import { hasCommentIn, isCommented, isInDestructor, isProbe } from '../../../syntax/intent.js';
import {
  calledName,
  described,
  expressionOf,
  isBlank,
  isBoolean,
  isEmpty,
  isWildcard,
  statementsOf,
  withoutAwait,
} from '../../../syntax/nodes.js';

export const ignoredErrArm: LanguageRule = {
  id: 'ignored-err-arm',
  summary: 'A `match` arm that ignores the error and gives nothing',
  reason: 'The caller cannot tell a failure from an empty result, and nobody learns the cause.',
  fix: 'Bind the error and log it, or return it',
  exemptions: [
    'A look-up whose key does not parse',
    'A call that does no I/O, parses nothing and has a name that promises no work',
    'The arm ends a loop, or the `match` is a test that gives a boolean',
    'The arm logs, returns an error or does real work',
    'Another arm looks at the error',
    'An `Err` that is an ordinary answer',
    'The function is named as a probe, such as `is_\u2026`, and answers with a boolean',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  grouping: 'widespread',
  examples: {
    firing: [
      'fn notes(path: &Path) -> Option<String> {\n    match fs::read_to_string(path) {\n        Ok(text) => Some(text),\n        Err(_) => None,\n    }\n}',
      'fn run() { if let Err(_) = save() {} }',
      'fn run() { match load() { Ok(page) => draw(page), _ => {} } }',
    ],
    silent: [
      'fn label(ty: &Type) -> Option<String> { match ty.source_code() { Ok(text) => Some(text), Err(_) => None } }',
      'fn notes(path: &Path) -> Option<String> {\n    match fs::read_to_string(path) {\n        Ok(text) => Some(text),\n        Err(error) => { warn!("{error}"); None }\n    }\n}',
      'fn run() { match inbox.recv() { Ok(job) => work(job), Err(_) => return } }',
    ],
  },
  visit: {
    if(node, context) {
      const value = valueMatchedAs(node, 'Err');
      if (value && !node.otherwise && isEmpty(node.body) && !hasCommentIn(context, node))
        context.report(node, `The error of ${described(context, withoutAwait(value))} is ignored`);
    },
    switch({ subject, cases }, context) {
      const isOnlyOfSuccess =
        cases.length === 2 && variantPayload(cases[0]?.patterns[0], 'Ok')?.kind === 'binding' && !cases[0]?.guard;
      const failures = cases.filter(
        ({ patterns, isDefault }) => variantPayload(patterns[0], 'Err') ?? (isDefault && isOnlyOfSuccess),
      );
      const [arm] = failures;
      if (!subject || !arm || failures.length > 1 || arm.guard || hasOrdinaryError(subject) || isInDestructor(context))
        return;
      const payload = variantPayload(arm.patterns[0], 'Err') ?? arm.patterns[0];
      const values = arm.body
        .flatMap(statementsOf)
        .map(expressionOf)
        .map((node) => (node.kind === 'return' || node.kind === 'jump' ? node.value : node));
      if ((!isWildcard(payload) && payload?.kind !== 'binding') || !values.every(isBlank)) return;
      if (isProbe(context) && values.some(isBoolean)) return;
      // A key that does not even parse is not found.
      if (/^(?:find|lookup)/.test(context.unit?.facts.name ?? '') && /^(?:parse|from_)/.test(calledName(subject)))
        return;
      const [answer] = arm.body;
      if ((answer?.kind === 'jump' && answer.form === 'break') || isBoolean(answer)) return;
      const cause = causeOf(context, subject);
      if (!cause || isCommented(context, arm)) return;
      context.report(arm, `The error of ${described(context, withoutAwait(subject))} is ignored`, {
        severity: cause === 'parsing' ? 'low' : 'medium',
      });
    },
  },
};
