import type { SyntaxNode } from '@debtmap/model';
import { errorRule, go } from '../../built-in.js';
import { FALLIBLE_FUNCTIONS } from '../../library/go.js';
import type { RuleContext } from '../../rule.js';
import { commentsAbove, isExplained, isProbe } from '../../syntax/intent.js';
import { bindingName, calledName, described, dotted, isWildcard } from '../../syntax/nodes.js';
import { isHabit, isJudgedOtherwise, isTidyingUp, staysInMemory } from './harmless-drops.js';

const CUSTOMARY =
  /^(?:F?[pP]rint\w*|[wW]rite(?:String|Byte|Rune)?|[cC]lose\w*|Flush|Seek|Read(?:Full|Dir)?|Marshal\w*|Rollback|Kill|exit|(?:log|warn|debug)\w*)$/;

const DOES_WORK =
  /^(?:save|store|persist|commit|insert|update|delete|create|send|publish|notify|exec(?:ute|Context)?$|run|sync|load|fetch|process|validate|connect|start|apply|migrate|(?:en|de)code|write\w*File)/i;
const BEST_EFFORT = /^(?:set|is|has|try|maybe|read|write|escape|free|release|cache|add|get|find|lookup|copy)/;

/** `kept` are the names that take the call's other results. */
function check(call: SyntaxNode | null, kept: SyntaxNode[], context: RuleContext): void {
  if (call?.kind !== 'call' || !context.unit || CUSTOMARY.test(calledName(call))) return;
  const otherwise = FALLIBLE_FUNCTIONS.test(dotted(call.callee));
  const local = kept.length === 0 ? (bindingName(call.callee) ?? '') : '';
  // Much code returns an error only to fit an interface, or to say "no". The name has to promise work that can be lost.
  if (!otherwise && !DOES_WORK.test(calledName(call)) && (!/^[a-z]/.test(local) || BEST_EFFORT.test(local))) return;
  if (isTidyingUp(call, context) || isJudgedOtherwise(call, kept, context) || staysInMemory(call, context)) return;
  if (
    isProbe(context) ||
    isExplained(context, call) ||
    commentsAbove(context, call.start).length > 0 ||
    isHabit(call, context)
  )
    return;
  context.report(call, `The error of ${described(context, call)} is dropped`, {
    onlyIf: { call, is: 'fallible', otherwise },
  });
}

const targetsOf = (target: SyntaxNode): SyntaxNode[] =>
  (target.kind === 'pattern' && target.form === 'sequence') || target.kind === 'collection'
    ? target.elements
    : [target];

export const droppedError = errorRule({
  id: 'dropped-error',
  summary: 'An `error` that is not looked at',
  reason: 'The code goes on with a zero value, or as if the work had been done.',
  fix: 'Check the error and return it',
  exemptions: [
    'A function of the project whose name promises no work that can be lost, such as `set…` or `Is…`',
    'The next statement returns another error or exits',
    'Logging, writing to memory, and a function whose error the file drops four times or more',
    'The function is not known to return an error, or always returns `nil`',
    'Printing, writing to a stream, flushing, seeking, marshalling and closing',
    'The value is tested in place of the error, or is parsed from a piece of a match',
    'Cleaning up while another error is handled, in a `defer`, or by removing a file after other work',
    'A comment explains it',
  ],
  languages: ['go'],
  group: 'swallowing',
  examples: {
    firing: [
      go('func save() error { return write() }\nfunc run() {\n\tsave()\n}'),
      go('func size(text string) int { n, _ := strconv.Atoi(text); return n }'),
      go('func run() { _ = os.WriteFile("a", nil, 0o600) }'),
    ],
    silent: [
      go('func run(path string) { file, _ := os.Open(path); if file != nil { use(file) } }'),
      go('func save() error { return write() }\nfunc run() error {\n\treturn save()\n}'),
      go(
        'func run(b *strings.Builder, m map[string]int) { b.WriteString("a"); fmt.Println(1); n, _ := m["a"]; use(n) }',
      ),
      go('func note() error { return nil }\nfunc run() { note() }'),
    ],
  },
  visit: {
    statement: ({ expression }, context) => check(expression, [], context),
    variable({ target, value }, context) {
      const targets = targetsOf(target);
      if (isWildcard(targets.at(-1))) check(value, targets.slice(0, -1), context);
    },
    // With `v, _ = f()`, a variable that is already there keeps a zero value that the code has reckoned with.
    assign({ target, value }, context) {
      if (targetsOf(target).every(isWildcard)) check(value, [], context);
    },
  },
});
