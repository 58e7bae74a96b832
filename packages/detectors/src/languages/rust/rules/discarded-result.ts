import type { Span, SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { ifResult, isDroppedOnPurpose, takesClosure } from '../library.js';
import type { RuleContext } from '../../../rule.js';
import { calledName, described, expressionOf, isWildcard, statementsOf, withoutAwait } from '../../../syntax/nodes.js';

function isFailingAnyway({ ancestors }: RuleContext): boolean {
  const last = statementsOf(ancestors.at(-1)).map(expressionOf).at(-1);
  return (
    (last?.kind === 'return' && calledName(last.value) === 'Err') ||
    ancestors.some((around) => /^(?:inspect|map)_err$/.test(calledName(around)))
  );
}

function check(node: Span & { target: SyntaxNode; value: SyntaxNode | null }, context: RuleContext): void {
  const { target, value } = node;
  if (!value || !isWildcard(target) || isDroppedOnPurpose(context, node, value)) return;
  const isOfOutput = /print|std(?:out|err)/.test(context.textOf(value)) || context.unit?.facts.name === 'flush';
  const isBestEffort = /^force_|best_effort/.test(context.unit?.facts.name ?? '');
  if (isFailingAnyway(context) || isBestEffort || takesClosure(value) || isOfOutput) return;
  const options = ifResult(context, value);
  if (options) context.report(node, `The Result of ${described(context, withoutAwait(value))} is thrown away`, options);
}

export const discardedResult: LanguageRule = {
  id: 'discarded-result',
  summary: '`let _ =` on a `Result`',
  reason: 'It silences the one warning that the compiler gives about an ignored failure.',
  fix: 'Pass the error up with `?`, or log it',
  exemptions: [
    'Tidying up on the way out with another error',
    'The error is logged on the way, or comes from printing or from flushing a log',
    'A call that runs a closure, whose `Err` mostly says that it did not apply',
    'The value is not known to be a `Result`',
    'Sending on a channel, and other errors that are ordinary answers',
    'It is in `drop`, or in a function named `force_…`',
    'A comment explains it',
  ],
  group: 'swallowing',
  examples: {
    firing: [
      'fn save(text: &str) {\n    let _ = fs::write("notes.txt", text);\n}',
      'fn load() -> Result<u8, Error> { Ok(1) }\nfn warm() { _ = load(); }',
    ],
    silent: [
      'fn stop(bad: bool) -> Result<(), Error> { if bad { let _ = fs::remove_file("a"); return Err(Error); } Ok(()) }',
      'fn save(text: &str) -> io::Result<()> {\n    fs::write("notes.txt", text)?;\n    Ok(())\n}',
      'fn count() -> u8 { 1 }\nfn run() { let _ = count(); let _ = unknown(); let _ = sender.send(1); }',
    ],
  },
  visit: { variable: check, assign: check },
};
