// Where Go code drops an error and loses nothing by it.
import type { CallNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { oncePer } from '@debtmap/support';
import { documentationOf, tellsSomeone } from '../../syntax/intent.js';
import { FALLIBLE_FUNCTIONS, lastOf, testedError } from './library.js';
import type { RuleContext } from '../../rule.js';
import {
  bindingName,
  calledName,
  contains,
  declarationOf,
  dotted,
  expressionOf,
  mentions,
  statementsOf,
} from '../../syntax/nodes.js';

const HABITUAL = 4;
const NEARBY_LINES = 4;
const STATEMENTS_OF_REAL_WORK = 5;

/** After the last statement of an `if` comes what follows the `if`. */
function statementAfter(call: SyntaxNode, { ancestors }: RuleContext): SyntaxNode | undefined {
  for (const around of ancestors.toReversed()) {
    if (around.kind === 'loop' || around.kind === 'function') break;
    const next =
      (around.kind === 'block' || around.kind === 'case') && around.body.find(({ start }) => start >= call.end);
    if (next) return next;
  }
  return undefined;
}

const nameBehind = (argument: SyntaxNode | undefined): string | null =>
  bindingName(argument?.kind === 'unary' ? argument.value : argument);

/** The next statement returns another error, or ends the program. */
function isOnWayOut(call: SyntaxNode, context: RuleContext): boolean {
  const next = statementAfter(call, context);
  const last = next?.kind === 'return' ? lastOf(next.value) : null;
  return (
    /^(?:Exit|panic|Fatal\w*)$/.test(calledName(next && expressionOf(next))) ||
    /[eE]rr/.test(dotted(last?.kind === 'call' ? last.callee : last))
  );
}

export function isTidyingUp(call: CallNode, context: RuleContext): boolean {
  const isAfterWork =
    statementsOf(context.unit?.node.body).length >= STATEMENTS_OF_REAL_WORK ||
    /clean|remove|exit/i.test(context.unit?.facts.name ?? '') ||
    context.ancestors.some(({ kind }) => kind === 'case');
  return (
    (/^(?:Remove|Mkdir)/.test(calledName(call)) && isAfterWork) ||
    isOnWayOut(call, context) ||
    context.ancestors.some(
      (around) =>
        (around.kind === 'schedule' && around.form === 'defer') ||
        (around.kind === 'if' &&
          (testedError(around) !== null || /err != nil$/.test(context.textOf(around.condition))) &&
          call.start > around.body.start &&
          call.end < around.body.end),
    )
  );
}

/** As in `v, _ := f()` and then `if v == nil`: something other than the error tells of the failure. */
export function isJudgedOtherwise(call: CallNode, kept: SyntaxNode[], context: RuleContext): boolean {
  const filled = call.arguments.filter(({ kind }) => kind === 'unary');
  const names = [...kept, ...filled].map(nameBehind);
  const next = statementAfter(call, context);
  const isOfAMatch = /^Parse|^Atoi$/.test(calledName(call)) && call.arguments[0]?.kind === 'index';
  const isHandedOn =
    next?.kind === 'return' && names.includes(dotted(next.value)) && !FALLIBLE_FUNCTIONS.test(dotted(call.callee));
  const testsKeptError = next?.kind === 'if' && !next.setup && /\.\w*[eE]rr\b/.test(context.textOf(next.condition));
  const testsValue = (node: SyntaxNode): boolean =>
    node.kind === 'if' &&
    node.condition.start > call.start &&
    context.lineOf(node.start) <= context.lineOf(call.end) + NEARBY_LINES &&
    names.some((name) => mentions(node.condition, name));
  return isOfAMatch || isHandedOn || testsKeptError || (names.length > 0 && contains(context.unit?.node, testsValue));
}

export function staysInMemory(call: CallNode, context: RuleContext): boolean {
  const [first] = call.arguments;
  const { type, value } = (first && declarationOf(context, nameBehind(first), first)) ?? {};
  const receiver = call.callee.kind === 'member' ? call.callee.object : call.callee;
  const writer = declarationOf(context, nameBehind(receiver), receiver)?.value ?? receiver;
  return (
    /New(?:Writer|Encoder)\(&/.test(context.textOf(writer)) ||
    [type, value].some(
      (node) => node && /Buffer|Builder|bufio|[hH]ash|sha\d|md5|ResponseWriter/.test(context.textOf(node)),
    ) ||
    /(?:Discard|Std(?:err|out)|ErrOut)$/.test(dotted(first)) ||
    (calledName(call) === 'Copy' && call.arguments.some(({ kind }) => kind === 'unary'))
  );
}

/** As in `data, _ := os.ReadFile(name)` and then `json.Unmarshal(data, &config)`: what cannot be read counts as empty. */
export function isOptionalInput(call: CallNode, kept: SyntaxNode[], context: RuleContext): boolean {
  const isParsedBlindly = (node: SyntaxNode): boolean => {
    const value = node.kind === 'statement' ? node.expression : null;
    return /^(?:parse|Unmarshal)/.test(calledName(value)) && mentions(node, nameBehind(kept[0]));
  };
  return /^Read(?:File|All)$/.test(calledName(call)) && contains(context.unit?.node, isParsedBlindly);
}

const isFixed = (node: SyntaxNode): boolean =>
  node.kind === 'literal' || /(?:^|\.)[dD]efault[A-Z]/.test(dotted(node)) || calledName(node) === 'Sprintf';

/** It parses what the program itself has written, or a header that may be missing, or the documentation promises a zero. */
export function isSafeToParse(call: CallNode, context: RuleContext): boolean {
  const [text] = call.arguments;
  if (!text || !/^Parse|^Atoi$/.test(calledName(call))) return false;
  const documentation = context.unit ? documentationOf(context, context.unit.node) : '';
  return isFixed(text) || /Header\.Get\(/.test(context.textOf(text)) || /\b(?:0|zero|false)\b/.test(documentation);
}

/** A body that is read only to be shown, or a stream that is relayed until one end closes. */
export function isOnlyPassedOn(call: CallNode, kept: SyntaxNode[], context: RuleContext): boolean {
  const next = statementAfter(call, context);
  const name = calledName(next && expressionOf(next));
  if (calledName(call) === 'Copy')
    return /^Close/.test(name) && !contains(context.unit?.node, (node) => /^(?:Create|Open)/.test(calledName(node)));
  return calledName(call) === 'ReadAll' && tellsSomeone(next) && mentions(next, nameBehind(kept[0]));
}

/** Where system calls are wrapped, most of them cannot fail in any way that the caller could act on. */
export const wrapsSystemCalls = ({ text }: SourceTree): boolean => text.includes('"unsafe"');

const dropsIn = oncePer((root: SyntaxNode) => {
  const counts = new Map<string, number>();
  walk(root, (node) => {
    const name = node.kind === 'statement' && node.expression.kind === 'call' ? dotted(node.expression.callee) : '';
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  });
  return counts;
});

/** A file that drops the same function's error again and again knows that it does not fail there. */
export const isHabit = (call: CallNode, { tree }: RuleContext): boolean =>
  (dropsIn(tree.root).get(dotted(call.callee)) ?? 0) >= HABITUAL;
