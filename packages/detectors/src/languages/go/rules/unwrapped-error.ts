import type { LanguageRule } from '../../../built-in.js';
import { callTestedBy, lastOf, testedError } from '../library.js';
import { isExplained } from '../../../syntax/intent.js';
import { calledName, dotted, mentions } from '../../../syntax/nodes.js';
import { supportsTests } from '../../../syntax/test-support.js';

const SAYS_NO = /^(?:Atoi|Unquote|[pP]arse\w*|Split\w*|Get|Look\w+|Compile)$/;
const NAMES_THE_CAUSE = /\b(?:invalid|malformed|bad|unknown|unsupported|not found|must be)\b/i;

export const unwrappedError: LanguageRule = {
  id: 'unwrapped-error',
  since: 2,
  summary: 'A new error that loses the one that caused it',
  reason: '`errors.Is` and `errors.As` no longer see the cause.',
  fix: 'Wrap it with `%w`',
  exemptions: [
    'The format has a `%w`',
    'The branch logs or otherwise uses the error',
    'A failed parse or look-up, with a message that quotes a value',
    'Packages that support tests',
    'A comment explains it',
  ],
  group: 'context',
  severity: 'low',
  grouping: 'widespread',
  examples: {
    firing: [
      'func run() error {\n\tif err := save(); err != nil {\n\t\treturn fmt.Errorf("saving: %v", err)\n\t}\n\treturn nil\n}',
      'func run() error { if err := save(); err != nil { return errors.New("not saved") }; return nil }',
    ],
    silent: [
      'func port(text string) error { _, err := strconv.Atoi(text); if err != nil { return fmt.Errorf("no port: %q", text) }; return nil }',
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
      if (branch?.kind !== 'if' || branch.body !== block || supportsTests(context)) return;
      const name = testedError(branch);
      const source = callTestedBy(branch, context.ancestors.at(-3));
      // Nobody asks for the cause of a text that did not parse, or of a key that was not found.
      if (name === null || (SAYS_NO.test(calledName(source)) && call.arguments.length > 1)) return;
      if (mentions(call, name)) context.report(call, `\`${name}\` is formatted as text, and not wrapped`);
      else if (!mentions(block, name)) {
        const namesCause = SAYS_NO.test(calledName(source)) || NAMES_THE_CAUSE.test(context.textOf(call));
        context.report(call, `The new error leaves out \`${name}\``, { severity: namesCause ? 'low' : 'medium' });
      }
    },
  },
};
