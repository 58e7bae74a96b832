import type { AssignNode, CallNode, SyntaxNode, VariableNode } from '@debtmap/model';
import { errorRule, go } from '../../built-in.js';
import { FALLIBLE_FUNCTIONS, lastOf, testedError } from '../../library/go.js';
import type { RuleContext } from '../../rule.js';
import { commentsAbove, isExplained } from '../../syntax/intent.js';
import {
  bindingName,
  calledName,
  contains,
  declarationOf,
  described,
  dotted,
  expressionOf,
  isWildcard,
  mentions,
} from '../../syntax/nodes.js';

const CUSTOMARY =
  /^(?:F?[pP]rint\w*|[wW]rite(?:String|Byte|Rune)?|[cC]lose\w*|Flush|Seek|Read|Marshal\w*|Rollback|Kill|Set\w*Deadline|Unread\w+|(?:Set|Unset)env|Register\w*Completion\w*|MarkHidden|MarkFlag\w+|MarkDeprecated)$/;

const statementAfter = (call: SyntaxNode, { ancestors }: RuleContext): SyntaxNode | undefined =>
  ancestors
    .findLast((around) => around.kind === 'block' || around.kind === 'case')
    ?.body.find(({ start }) => start >= call.end);

/** The next statement returns another error, or ends the program. */
function isOnWayOut(call: SyntaxNode, context: RuleContext): boolean {
  const next = statementAfter(call, context);
  const last = next?.kind === 'return' ? lastOf(next.value) : null;
  return (
    /^(?:Exit|panic|Fatal\w*)$/.test(calledName(next && expressionOf(next))) ||
    (!!last && /[eE]rr/.test(last.kind === 'call' ? dotted(last.callee) : dotted(last)))
  );
}

const HABITUAL = 4;
const NEARBY_LINES = 4;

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

const DOES_WORK =
  /^(?:save|store|persist|commit|insert|update|delete|create|put|send|publish|notify|exec|run|sync|load|fetch|process|validate|connect|start|apply|migrate|charge|(?:en|de)code|[wW]rite[A-Z]\w*File)/i;
const BEST_EFFORT = /^(?:set|is|has|try|maybe|read|write|escape|free|release|cache|add|get|find|lookup|copy)/i;

/** Much code returns an error only to fit an interface, or to say "no". The name has to promise work that can be lost. */
const matters = (call: CallNode, keepsValue: boolean): boolean =>
  DOES_WORK.test(calledName(call)) ||
  (/^[a-z]/.test(bindingName(call.callee) ?? '') && !BEST_EFFORT.test(calledName(call)) && !keepsValue);

const isTidying = (call: CallNode, { unit }: RuleContext): boolean =>
  calledName(call).startsWith('Remove') && /clean|remove|clear|close|purge|prune|trim/i.test(unit?.facts.name ?? '');

function check(call: SyntaxNode | null, context: RuleContext, keepsValue = false): void {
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
    (/^Parse|^Atoi$/.test(calledName(call)) && call.arguments[0]?.kind === 'index') ||
    isHabit(call, context) ||
    /^(?:log|warn|debug|print)/i.test(calledName(call)) ||
    writesToMemory(call, context) ||
    isExplained(context, call) ||
    commentsAbove(context, call.start).length > 0
  )
    return;
  const otherwise = FALLIBLE_FUNCTIONS.test(dotted(call.callee));
  if (otherwise ? !isTidying(call, context) : matters(call, keepsValue))
    context.report(call, `The error of ${described(context, call)} is dropped`, {
      onlyIf: { call, is: 'fallible', otherwise },
    });
}

/** `v, _ := f()` and then `if v == nil`, or a `return v` that leaves the asking to the caller: the value tells of the failure. */
function isJudgedByValue(targets: SyntaxNode[], call: SyntaxNode, context: RuleContext): boolean {
  const names = targets.slice(0, -1).map(bindingName);
  const next = statementAfter(call, context);
  const isHandedOn = next?.kind === 'return' && names.includes(dotted(next.value));
  return (
    (isHandedOn && !FALLIBLE_FUNCTIONS.test(call.kind === 'call' ? dotted(call.callee) : '')) ||
    contains(
      context.unit?.node,
      (node) =>
        node.kind === 'if' &&
        node.condition.start > call.start &&
        context.lineOf(node.start) <= context.lineOf(call.end) + NEARBY_LINES &&
        names.some((name) => mentions(node.condition, name)),
    )
  );
}

function checkAssignment({ kind, target, value }: AssignNode | VariableNode, context: RuleContext): void {
  const targets =
    (target.kind === 'pattern' && target.form === 'sequence') || target.kind === 'collection'
      ? target.elements
      : [target];
  // A variable that is already there keeps a zero value that the code has reckoned with.
  if (
    kind === 'assign' &&
    targets.length > 1 &&
    !FALLIBLE_FUNCTIONS.test(value?.kind === 'call' ? dotted(value.callee) : '')
  )
    return;
  if (value && context.unit && isWildcard(targets.at(-1)) && !isJudgedByValue(targets, value, context))
    check(value, context, targets.length > 1);
}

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
    'Cleaning up while another error is handled, in a `defer`, or in a function named for it',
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
    statement: ({ expression }, context) => check(expression, context),
    variable: checkAssignment,
    assign: checkAssignment,
  },
});
