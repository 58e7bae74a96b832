import type { LanguageRule } from '../../../built-in.js';
import { lastOf, testedError } from '../library.js';
import { isExplained } from '../../../syntax/intent.js';
import { dotted, mentions } from '../../../syntax/nodes.js';

export const unwrappedError: LanguageRule = {
  id: 'unwrapped-error',
  summary: 'A new error that loses the one that caused it',
  reason: '`errors.Is` and `errors.As` no longer see the cause.',
  fix: 'Wrap it with `%w`',
  exemptions: ['The format has a `%w`', 'The branch logs or otherwise uses the error', 'A comment explains it'],
  group: 'context',
  severity: 'low',
  examples: {
    firing: [
      'func run() error {\n\tif err := save(); err != nil {\n\t\treturn fmt.Errorf("saving: %v", err)\n\t}\n\treturn nil\n}',
      'func run() error { if err := save(); err != nil { return errors.New("not saved") }; return nil }',
    ],
    silent: [
      'func run() error {\n\tif err := save(); err != nil {\n\t\treturn fmt.Errorf("saving: %w", err)\n\t}\n\treturn nil\n}',
    ],
  },
  visit: {
    return({ value }, context) {
      const call = lastOf(value);
      if (
        call?.kind !== 'call' ||
        !/^(?:fmt\.Errorf|errors\.New)$/.test(dotted(call.callee)) ||
        context.textOf(call).includes('%w') ||
        isExplained(context, call)
      )
        return;
      const [branch, block] = context.ancestors.slice(-2);
      const name = branch?.kind === 'if' && branch.body === block ? testedError(branch) : null;
      if (name === null) return;
      if (mentions(call, name)) context.report(call, `\`${name}\` is formatted as text, and not wrapped`);
      else if (!mentions(block, name))
        context.report(call, `The new error leaves out \`${name}\``, { severity: 'medium' });
    },
  },
};
