import { errorRule, rust } from '../../built-in.js';
import { hasOrdinaryError, variantPayload } from '../../library/rust.js';
import { commentsAbove, hasCommentIn, isInDestructor, isProbe } from '../../syntax/intent.js';
import { described, expressionOf, isBlank, isWildcard, statementsOf, withoutAwait } from '../../syntax/nodes.js';

export const ignoredErrArm = errorRule({
  id: 'ignored-err-arm',
  summary: 'A `match` arm that ignores the error and gives nothing',
  reason: 'The caller cannot tell a failure from an empty result, and nobody learns the cause.',
  fix: 'Bind the error and log it, or return it',
  exemptions: [
    'The arm ends a loop, or the `match` is a test that gives a boolean',
    'The arm logs, returns an error or does real work',
    'Another arm looks at the error',
    'An `Err` that is an ordinary answer',
    'The function is named as a probe, such as `is_\u2026`, and answers with a boolean',
    'A comment explains it',
  ],
  languages: ['rust'],
  group: 'swallowing',
  examples: {
    firing: [
      rust(
        'fn notes(path: &Path) -> Option<String> {\n    match fs::read_to_string(path) {\n        Ok(text) => Some(text),\n        Err(_) => None,\n    }\n}',
      ),
    ],
    silent: [
      rust(
        'fn notes(path: &Path) -> Option<String> {\n    match fs::read_to_string(path) {\n        Ok(text) => Some(text),\n        Err(error) => { warn!("{error}"); None }\n    }\n}',
      ),
      rust('fn run() { match inbox.recv() { Ok(job) => work(job), Err(_) => return } }'),
    ],
  },
  visit: {
    switch({ subject, cases }, context) {
      const failures = cases.filter(({ patterns }) => variantPayload(patterns[0], 'Err'));
      const [arm] = failures;
      if (!subject || !arm || failures.length > 1 || arm.guard || hasOrdinaryError(subject) || isInDestructor(context))
        return;
      const payload = variantPayload(arm.patterns[0], 'Err');
      const values = arm.body
        .flatMap(statementsOf)
        .map(expressionOf)
        .map((node) => (node.kind === 'return' || node.kind === 'jump' ? node.value : node));
      if ((!isWildcard(payload) && payload?.kind !== 'binding') || !values.every(isBlank)) return;
      if (isProbe(context) && values.some((value) => value?.kind === 'literal' && value.form === 'boolean')) return;
      const [answer] = arm.body;
      if (
        (answer?.kind === 'jump' && answer.form === 'break') ||
        (answer?.kind === 'literal' && answer.form === 'boolean')
      )
        return;
      if (hasCommentIn(context, arm) || commentsAbove(context, arm.start).length > 0) return;
      context.report(arm, `The error of ${described(context, withoutAwait(subject))} is ignored`);
    },
  },
});
