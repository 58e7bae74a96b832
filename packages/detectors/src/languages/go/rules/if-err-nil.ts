import type { CallNode, IfNode, Scope, SyntaxNode } from '@debtmap/model';
import type { LanguageRule } from '../../../built-in.js';
import type { RuleContext } from '../../../rule.js';
import { hasCommentIn, isExplained, isProbe } from '../../../syntax/intent.js';
import {
  calledName,
  contains,
  described,
  dotted,
  expressionOf,
  functionAround,
  isEmpty,
  parentOf,
  statementsOf,
} from '../../../syntax/nodes.js';
import { supportsTests } from '../../../syntax/test-support.js';
import { callTestedBy, DOES_WORK, FALLIBLE_FUNCTIONS, KEEPS_DATA, testedError } from '../library.js';

/** Their failure answers a question: it is no number, no URL, or not there. */
const ASKS = /^(?:Atoi|Parse\w*|Remove\w*|ReadDir|Validate\w*|validate\w*)$|[cC]ache/;

const leaves = (node: SyntaxNode): boolean =>
  node.kind === 'return' || node.kind === 'jump' || (node.kind === 'call' && dotted(node.callee) === 'os.Exit');

const functionOf = ({ kind, node, parent }: Scope): SyntaxNode =>
  kind === 'function' || !parent ? node : functionOf(parent);

/** The error is read after the `if` or by a closure, or is a named result. */
function isKept(context: RuleContext, node: IfNode): boolean {
  const tested = node.condition.kind === 'binary' ? node.condition.operands[0] : undefined;
  const binding = context.semantics.bindingOf(tested);
  const around = functionAround(context);
  if (!binding || !around?.body || binding.declarations.some(({ start }) => start < (around.body?.start ?? 0)))
    return true;
  if (binding.references.some(({ scope }) => functionOf(scope) !== around)) return true;
  const next = binding.references.find((reference) => reference.node.start >= node.end);
  return !!next && next.use !== 'write';
}

const isWork = (call: CallNode): boolean =>
  !ASKS.test(calledName(call)) && (FALLIBLE_FUNCTIONS.test(dotted(call.callee)) || DOES_WORK.test(calledName(call)));

export const ifErrNil: LanguageRule = {
  id: 'if-err-nil',
  summary: '`if err == nil` with no `else`, where the error is not looked at again',
  reason: 'The failure leaves no trace, so the missing work is found much later.',
  fix: 'Return the error, or log it in an `else`',
  exemptions: [
    'The call only asks, as `Stat` or `Atoi` do, or has a name that promises no work',
    'The branch leaves early, so that what follows is the fallback',
    'It only sets a variable that has a default',
    'The error is used later, or is a named result',
    'Packages that support tests, and functions named `try…`, `is…` or the like',
    'A comment explains it',
  ],
  group: 'swallowing',
  isLikelyBug: true,
  since: 2,
  grouping: 'widespread',
  examples: {
    firing: [
      'func pay(order Order) {\n\tif err := save(order); err == nil {\n\t\tconfirm(order)\n\t}\n}',
      'func show(path string) { data, err := os.ReadFile(path); if err == nil { draw(data) } }',
    ],
    silent: [
      'func pay(db DB) { if err := db.Save(); err == nil { os.Exit(0) }; fmt.Println("failed") }',
      'func pay(db DB) { var err error; defer func() { report(err) }(); err = db.Save(); if err == nil { confirm() } }',
      'func pay(order Order) error { err := save(order); if err == nil { confirm(order) }; return err }',
      'func pay(order Order) (err error) { if err = save(order); err == nil { confirm(order) }; return }',
      'func theme() Theme { if found, err := loadTheme(); err == nil { return found }; return plain }',
      'func tidy(path string) { if _, err := os.Stat(path); err == nil { archive(path) } }',
    ],
  },
  visit: {
    if(node, context) {
      const { body, otherwise } = node;
      const call = testedError(node, '==') === null ? null : callTestedBy(node, parentOf(context));
      if (!call || !isWork(call) || !isEmpty(otherwise) || contains(body, leaves) || isKept(context, node)) return;
      if (statementsOf(body).every((statement) => expressionOf(statement).kind === 'assign')) return;
      if (isProbe(context) || supportsTests(context) || isExplained(context, node.condition)) return;
      if (isExplained(context, call) || (otherwise && hasCommentIn(context, otherwise))) return;
      context.report(node, `When ${described(context, call)} fails, nothing happens`, {
        severity: KEEPS_DATA.test(calledName(call)) ? 'medium' : 'low',
      });
    },
  },
};
