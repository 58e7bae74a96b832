import type { LanguageRule } from '../../../built-in.js';
import { implementsTrait, isMacro, isQuotedOrAsserted } from '../library.js';
import { mayPanic } from '../may-panic.js';
import { isCommented } from '../../../syntax/intent.js';
import { calledName, quoted } from '../../../syntax/nodes.js';

export const unfinishedCode: LanguageRule = {
  id: 'unfinished-code',
  summary: '`todo!` or `unimplemented!` outside tests',
  reason: 'It compiles like finished code, and panics when it is reached.',
  fix: 'Write it, or return an error that says that it is not supported',
  exemptions: [
    'Code inside `quote!`',
    'Code that is built only for documentation',
    '`unimplemented!` in a method that a trait demands, in a function that returns `!`, or under a comment',
  ],
  group: 'panics',
  grouping: 'widespread',
  examples: {
    firing: ['fn tax(amount: u32) -> u32 {\n    todo!("rates by country")\n}', 'fn undo() { unimplemented!() }'],
    silent: [
      'impl Seek for Pipe { fn seek(&mut self, to: SeekFrom) -> io::Result<u64> { unimplemented!() } }',
      'fn stub() -> TokenStream { quote! { fn run() { unimplemented!() } } }',
      '#[cfg(doc)]\nfn handle() -> Handle {\n    unimplemented!()\n}',
    ],
  },
  visit: {
    call(node, context) {
      if (!isMacro(node, /^(?:todo|unimplemented)$/) || isQuotedOrAsserted(context)) return;
      const isForDocs = context.ancestors.some(
        (around) =>
          'decorators' in around &&
          around.decorators.some((attribute) => /^#\[cfg\((?:all\()?doc(?:srs)?\b/.test(context.textOf(attribute))),
      );
      const isPlanned = calledName(node) === 'todo';
      if (isForDocs || (!isPlanned && (implementsTrait(context) || mayPanic(context) || isCommented(context, node))))
        return;
      context.report(node, `${quoted(context, node)} panics when it is reached`, {
        severity: isPlanned ? 'medium' : 'low',
      });
    },
  },
};
