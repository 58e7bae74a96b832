import type { CallNode, SyntaxNode } from '@debtmap/model';
import { errorRule, go } from '../../built-in.js';
import { FALLIBLE_FUNCTIONS, lastOf, testedError } from '../../library/go.js';
import type { RuleContext } from '../../rule.js';
import { isExplained } from '../../syntax/intent.js';
import {
  bindingName,
  calledName,
  declarationOf,
  described,
  dotted,
  expressionOf,
  isWildcard,
} from '../../syntax/nodes.js';

const CUSTOMARY =
  /^(?:F?[pP]rint\w*|[wW]rite(?:String|Byte|Rune)?|[cC]lose\w*|Rollback|Kill|Set\w*Deadline|Unread\w+|(?:Set|Unset)env|Register\w*Completion\w*|MarkHidden|MarkFlag\w+|MarkDeprecated)$/;

/** The next statement returns another error, or ends the program. */
function isOnWayOut(call: SyntaxNode, { ancestors }: RuleContext): boolean {
  const block = ancestors.findLast((around) => around.kind === 'block' || around.kind === 'case');
  const next = block?.body.find(({ start }) => start >= call.end);
  const last = next?.kind === 'return' ? lastOf(next.value) : null;
  return (
    /^(?:Exit|panic|Fatal\w*)$/.test(calledName(next && expressionOf(next))) ||
    (!!last && /[eE]rr/.test(last.kind === 'call' ? dotted(last.callee) : dotted(last)))
  );
}

const HABITUAL = 4;

/** A file that drops the same function's error again and again knows that it does not fail there. */
const isHabit = (call: CallNode, { tree, textOf }: RuleContext): boolean =>
  tree.text.split(`\t${textOf(call.callee)}(`).length > HABITUAL;

function writesToMemory({ arguments: [first] }: CallNode, context: RuleContext): boolean {
  const name = bindingName(first?.kind === 'unary' ? first.value : first);
  const { type, value } = (first && declarationOf(context, name, first)) ?? {};
  return (
    [type, value].some(
      (node) => node && /Buffer|Builder|bufio|[hH]ash|Discard|ResponseWriter/.test(context.textOf(node)),
    ) || /Discard$/.test(dotted(first))
  );
}

function check(call: SyntaxNode | null, context: RuleContext): void {
  if (call?.kind !== 'call' || CUSTOMARY.test(calledName(call))) return;
  const isCleaningUp = context.ancestors.some(
    (around) =>
      (around.kind === 'schedule' && around.form === 'defer') ||
      (around.kind === 'if' &&
        testedError(around) !== null &&
        call.start > around.body.start &&
        call.end < around.body.end),
  );
  if (
    isCleaningUp ||
    isOnWayOut(call, context) ||
    isHabit(call, context) ||
    /^(?:log|warn|debug|print)/i.test(calledName(call)) ||
    writesToMemory(call, context) ||
    isExplained(context, call)
  )
    return;
  context.report(call, `The error of ${described(context, call)} is dropped`, {
    onlyIf: { call, is: 'fallible', otherwise: FALLIBLE_FUNCTIONS.test(dotted(call.callee)) },
  });
}

function checkAssignment(
  { target, value }: { target: SyntaxNode; value: SyntaxNode | null },
  context: RuleContext,
): void {
  if (isWildcard(target.kind === 'pattern' && target.form === 'sequence' ? target.elements.at(-1) : target))
    check(value, context);
}

export const droppedError = errorRule({
  id: 'dropped-error',
  summary: 'An `error` that is not looked at',
  reason: 'The code goes on with a zero value, or as if the work had been done.',
  fix: 'Check the error and return it',
  exemptions: [
    'The next statement returns another error or exits',
    'Logging, writing to memory, and a function whose error the file drops four times or more',
    'The function is not known to return an error, or always returns `nil`',
    'Printing, writing to a stream and closing',
    'Cleaning up while another error is handled, or in a `defer`',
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
      go('func save() error { return write() }\nfunc run() error {\n\treturn save()\n}'),
      go(
        'func run(b *strings.Builder, m map[string]int) { b.WriteString("a"); fmt.Println(1); n, _ := m["a"]; use(n) }',
      ),
      go('func note() error { return nil }\nfunc run() { note() }'),
    ],
  },
  visit: {
    statement: ({ expression }, context) => check(expression, context),
    variable: checkAssignment,
    assign: checkAssignment,
  },
});
