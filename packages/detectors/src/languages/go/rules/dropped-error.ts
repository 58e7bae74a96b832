import type { CallNode, Priority, SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import { DOES_WORK, FALLIBLE_FUNCTIONS, KEEPS_DATA } from '../library.js';
import type { RuleContext } from '../../../rule.js';
import { isExplained, isProbe } from '../../../syntax/intent.js';
import { calledName, described, dotted, isWildcard } from '../../../syntax/nodes.js';
import { supportsTests } from '../../../syntax/test-support.js';
import {
  isHabit,
  isJudgedOtherwise,
  isOnlyPassedOn,
  isOptionalInput,
  isSafeToParse,
  isTidyingUp,
  staysInMemory,
  wrapsSystemCalls,
} from '../harmless-drops.js';

const CUSTOMARY =
  /^(?:F?[pP]rint\w*|[wW]rite(?:String|Byte|Rune)?|[cC]lose\w*|Flush|Seek|Read(?:Full|Dir)?|Marshal\w*|Rollback|Kill|exit|(?:log|warn|debug)\w*|\w*Logger)$/;

const BEST_EFFORT = /^(?:set|is|has|try|maybe|escape|free|release|cache|lookup)/i;

const OBTAINS = /^(?:get|read|parse|open|find|query|new|do)/i;

/** Many methods return an error only to fit an interface, and `v, _ :=` is mostly meant. There the name has to promise work. */
function mayLoseWork(call: CallNode, kept: SyntaxNode[]): boolean {
  const name = calledName(call);
  if (DOES_WORK.test(name)) return true;
  return call.callee.kind === 'identifier' && (kept.length > 0 ? OBTAINS.test(name) : !BEST_EFFORT.test(name));
}

/** A `_` shows that the author saw the error. It is then a likely bug only where data is lost, or a nil value is used. */
function severityOf(call: CallNode, isSeen: boolean): Priority {
  const name = calledName(call);
  if (/^(?:Remove|Mkdir|Copy)/.test(name) || (isSeen && /^run/i.test(name))) return 'low';
  return !isSeen || KEEPS_DATA.test(name) || /^(?:Open|Dial|NewRequest|Get$|Post$|Query)/.test(name) ? 'medium' : 'low';
}

/** `kept` are the names that take the call's other results. `_ = f()` is a choice, and is questioned only where data may be lost. */
function check(call: SyntaxNode | null, kept: SyntaxNode[], context: RuleContext, isChosen = false): void {
  if (call?.kind !== 'call' || !context.unit || CUSTOMARY.test(calledName(call))) return;
  const isKnownToFail = FALLIBLE_FUNCTIONS.test(dotted(call.callee));
  if (!isKnownToFail && !(isChosen ? KEEPS_DATA.test(calledName(call)) : mayLoseWork(call, kept))) return;
  if (/cache/i.test(`${calledName(call)} ${context.unit.facts.name}`)) return;
  // What runs a closure mostly hands back the closure's own error.
  if (!isKnownToFail && call.arguments.some(({ kind }) => kind === 'function')) return;
  if (isTidyingUp(call, context) || isJudgedOtherwise(call, kept, context) || staysInMemory(call, context)) return;
  if (isProbe(context) || isExplained(context, call) || (!isKnownToFail && isHabit(call, context))) return;
  if (isOptionalInput(call, kept, context) || (!isKnownToFail && wrapsSystemCalls(context.tree))) return;
  if (isSafeToParse(call, context) || isOnlyPassedOn(call, kept, context) || supportsTests(context)) return;
  context.report(call, `The error of ${described(context, call)} is dropped`, {
    severity: severityOf(call, isChosen || kept.length > 0),
    onlyIf: { call, is: 'fallible', otherwise: isKnownToFail },
  });
}

const targetsOf = (target: SyntaxNode): SyntaxNode[] =>
  (target.kind === 'pattern' && target.form === 'sequence') || target.kind === 'collection'
    ? target.elements
    : [target];

export const droppedError: LanguageRule = {
  id: 'dropped-error',
  summary: 'An `error` that is not looked at',
  reason: 'The code goes on with a zero value, or as if the work had been done.',
  fix: 'Check the error and return it',
  exemptions: [
    'A function named `set…`, `is…`, `try…` or the like, and a method of the project, or a function whose value is kept, unless its name promises work, as `Save…` or `load…` do',
    '`v, _ = f()`, where `v` is already there and `f` parses no number',
    '`_ = f()` with a function of the project, unless its name says that it keeps or sends data',
    'Filling a cache, and reading an optional file whose content is parsed without a check either',
    'A function of the project, in a file that imports `unsafe`',
    'The next statement returns another error or exits',
    'Logging, writing to memory, and a function of the project whose error the file drops four times or more',
    'The function is not known to return an error, or always returns `nil`',
    'Printing, writing to a stream, flushing, seeking, marshalling and closing',
    'The value is tested in place of the error, or is parsed from a piece of a match',
    'Cleaning up while another error is handled, in a `defer`, or by removing a file after other work',
    'Parsing a constant or a header, or in a function whose documentation promises a zero value',
    'Reading a body only to log it, and relaying a stream until it closes',
    'Packages that support tests',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      'func save() error { return write() }\nfunc run() {\n\tsave()\n}',
      'type AppError struct{}\nfunc (e *AppError) Error() string { return "" }\nfunc save() *AppError { return write() }\nfunc run() { save() }',
      'type Coded interface { error; Code() int }\ntype Store interface { Save() (int, Coded) }\nfunc run(s Store) { s.Save() }',
      'func size(text string) int { n, _ := strconv.Atoi(text); return n }',
      'func run() { _ = os.WriteFile("a", nil, 0o600) }',
    ],
    silent: [
      'type Log struct{}\nfunc (l *Log) Error(text string) {}\nfunc start() *Log { return shared() }\nfunc run() { start() }',
      'func home() *url.URL { u, _ := url.Parse(DefaultURL); return u }',
      '// Size is 0 if the text is no number.\nfunc Size(text string) int { n, _ := strconv.Atoi(text); return n }',
      'func show(r *http.Response) { body, _ := io.ReadAll(r.Body); log.Printf("got %s", body) }',
      'func run(path string) { file, _ := os.Open(path); if file != nil { use(file) } }',
      'func save() error { return write() }\nfunc run() error {\n\treturn save()\n}',
      'func run(b *strings.Builder, m map[string]int) { b.WriteString("a"); fmt.Println(1); n, _ := m["a"]; use(n) }',
      'func waitForEnter() error { return read() }\nfunc run() { _ = waitForEnter() }',
      'func note() error { return nil }\nfunc run() { note() }',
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
      const targets = targetsOf(target);
      const isParse = value?.kind === 'call' && dotted(value.callee).startsWith('strconv.');
      if (targets.every(isWildcard) || (isParse && isWildcard(targets.at(-1))))
        check(value, targets.slice(0, -1), context, !isParse);
    },
  },
};
