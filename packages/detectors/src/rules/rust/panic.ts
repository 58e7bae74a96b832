import { errorRule, rust } from '../../built-in.js';
import { isMacro } from '../../library/rust.js';
import { mayPanic } from './may-panic.js';
import { isExplained } from '../../syntax/intent.js';
import { quoted } from '../../syntax/nodes.js';

const NAMES_A_BUG =
  /\bbug\b|invariant|unreachable|impossible|inconsistent|internal error|(?:should|must|can) ?(?:never|not)|polled|after (?:completion|ready)|(?:unexpected|invalid) \w* ?state|overflow/i;

export const panic = errorRule({
  id: 'panic',
  summary: '`panic!` outside tests',
  reason: 'The caller gets no chance to recover.',
  fix: 'Return an error, or document the panic under `# Panics`',
  exemptions: [
    'The documentation says that it panics, or the function is `#[track_caller]` or returns `!`',
    'The message names a bug, or misuse such as polling after completion',
    'Build scripts and constants',
    'A comment explains it',
  ],
  languages: ['rust'],
  group: 'panics',
  severity: 'critical',
  examples: {
    firing: [rust('pub fn width(text: &str) -> u32 {\n    if text.is_empty() { panic!("no width given"); }\n    8\n}')],
    silent: [
      rust(
        '/// # Panics\n/// If the text is empty.\npub fn width(text: &str) -> u32 {\n    if text.is_empty() { panic!("no width given"); }\n    8\n}',
      ),
      rust('#[cfg(test)]\nmod tests { fn fail() { panic!("no"); } }'),
    ],
  },
  visit: {
    call(node, context) {
      if (
        !isMacro(node, /^panic$/) ||
        mayPanic(context) ||
        isExplained(context, node) ||
        NAMES_A_BUG.test(context.textOf(node))
      )
        return;
      context.report(node, `${quoted(context, node)} stops the thread`);
    },
  },
});
