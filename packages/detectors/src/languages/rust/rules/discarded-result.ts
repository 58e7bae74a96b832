import type { Span, SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { keepsData, onlyAnswers } from '../failures.js';
import { ifResult, isDroppedOnPurpose, isFailingAnyway, takesClosure } from '../library.js';
import type { RuleContext } from '../../../rule.js';
import { calledName, described, isWildcard, withoutAwait } from '../../../syntax/nodes.js';

/** They clear the way, tidy up, show something or send a signal. Where that matters, a later step fails and says so. */
const IS_BEST_EFFORT =
  /^(?:remove_(?:file|dir\w*)|create_dir\w*|cleanup|clean_up)$|^(?:show|display)_|signal|(?:re)?set_event|ignore/;

function check(node: Span & { target: SyntaxNode; value: SyntaxNode | null }, context: RuleContext): void {
  const { target, value } = node;
  if (!value || !isWildcard(target) || isDroppedOnPurpose(context, node, value)) return;
  const isOfOutput =
    /print|std(?:out|err)|\bout\.flush/.test(context.textOf(value)) || context.unit?.facts.name === 'flush';
  const isBestEffort = /^force_|best_effort/.test(context.unit?.facts.name ?? '');
  if (isFailingAnyway(context) || isBestEffort || takesClosure(value) || isOfOutput) return;
  if (IS_BEST_EFFORT.test(calledName(withoutAwait(value))) || onlyAnswers(context, value)) return;
  const options = ifResult(context, value);
  if (!options) return;
  context.report(node, `The Result of ${described(context, withoutAwait(value))} is thrown away`, {
    ...options,
    severity: keepsData(value) ? 'medium' : 'low',
  });
}

export const discardedResult: LanguageRule = {
  id: 'discarded-result',
  summary: '`let _ =` on a `Result`',
  reason: 'It silences the one warning that the compiler gives about an ignored failure.',
  fix: 'Pass the error up with `?`, or log it',
  exemptions: [
    'Tidying up on the way out with another error, removing a file, creating a folder, and signalling',
    'A method that is asked about its arguments, does no I/O and has a name that promises no work',
    'The error is logged on the way, or comes from printing or from flushing a log',
    'A call that runs a closure, whose `Err` mostly says that it did not apply',
    'The value is not known to be a `Result`',
    'Sending on a channel, and other errors that are ordinary answers',
    'It is in `drop`, or in a function named `force_…`',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      'fn save(text: &str) {\n    let _ = fs::write("notes.txt", text);\n}',
      {
        'src/lib.rs':
          'mod error;\nuse error::Outcome;\nfn save() -> Outcome<()> { write() }\nfn stop() { let _ = save(); }',
        'src/error.rs': 'pub type Outcome<T> = std::result::Result<T, Fault>;',
      },
      'fn load() -> Result<u8, Error> { Ok(1) }\nfn warm() { _ = load(); }',
    ],
    silent: [
      'type Rows = Vec<Row>;\nfn save() -> Rows { write() }\nfn stop() { let _ = save(); }',
      'fn link(from: &Path, to: &Path) -> io::Result<()> { let _ = fs::remove_file(to); symlink(from, to) }',
      'impl Types { fn unify(&self, n: u8) -> Result<(), ()> { Ok(()) }\nfn infer(&self) { _ = self.unify(1); } }',
      'fn stop(bad: bool) -> Result<(), Error> { if bad { let _ = fs::remove_file("a"); return Err(Error); } Ok(()) }',
      'fn save(text: &str) -> io::Result<()> {\n    fs::write("notes.txt", text)?;\n    Ok(())\n}',
      'fn count() -> u8 { 1 }\nfn run() { let _ = count(); let _ = unknown(); let _ = sender.send(1); }',
    ],
  },
  visit: { variable: check, assign: check },
};
