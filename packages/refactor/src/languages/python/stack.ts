// Code that looks at the call stack, to which a new function adds a frame.
import type { CallNode, FunctionNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { semanticsOf } from '@debtmap/parser';
import { calledName, fullNameOf, pathOf } from '@debtmap/parser/internal';
import { oncePer } from '@debtmap/support';
import { textOf, type Subject } from '../../subject.js';
import type { Tie } from '../language.js';
import { functionsOf, nodesIn } from './nodes.js';

const READS_STACK =
  /(?:^|\.)(?:_getframe(?:modulename)?|currentframe|findCaller|(?:extract|format|print|walk)_stack)$|^inspect\.(?:stack|trace)$/;
const MENTIONS_STACK = /_getframe|currentframe|findCaller|_stack\b|inspect|stack_?(?:level|info)/;
/** What libraries call their own warnings, which are about their caller's caller. */
const WARNS_OF_CALLER =
  /^_?(?:warn_deprecat\w+|deprecat(?:e|ed|ion)(?:_warning)?|\w+_deprecation_warning|find_stack_level)$/;
const LOGS = /^(?:debug|info|warning|warn|error|exception|critical|log)$/;

/** How far up a look is taken to go, where the code does not say. */
const UNKNOWN_REACH = 3;

const numberIn = (node: SyntaxNode | null | undefined): number | null =>
  node?.kind === 'literal' && node.form === 'number' ? Number(node.value) : null;

function stackLevelOf(call: CallNode): SyntaxNode | null | undefined {
  const named = call.arguments.find((each) => each.kind === 'property' && /^stack_?level$/.test(each.name ?? ''));
  if (named?.kind === 'property') return named.value;
  const third = /^(?:_?warnings\.)?warn$/.test(pathOf(call.callee)?.join('.') ?? '') ? call.arguments[2] : null;
  return third?.kind === 'property' ? null : third;
}

/** How many frames a call depends on, counting that of the function that it stands in. */
function ownReach(tree: SourceTree, call: CallNode): number {
  const level = stackLevelOf(call);
  // A warning names a line, which moves with its code. Only the frames above that one count.
  if (level) return (numberIn(level) ?? UNKNOWN_REACH) - 1;
  if (call.arguments.some((each) => each.kind === 'property' && each.name === 'stack_info')) return 1;
  if (!READS_STACK.test(fullNameOf(semanticsOf(tree), call))) return 0;
  return 1 + Math.max(numberIn(call.arguments[0]) ?? UNKNOWN_REACH - 1, Number(tree.text.includes('f_back')) * 2);
}

interface Look {
  reach: number;
  readsVariables: boolean;
}

/** By name, the functions of the file that look at their callers. */
const lookersOf = oncePer((tree: SourceTree): Map<string, Look> => {
  const lookers = new Map<string, Look>();
  const functions = functionsOf(tree).map((fn) => ({ fn, calls: nodesIn([fn], 'call') }));
  for (let round = 0; round < UNKNOWN_REACH; round++)
    for (const { fn, calls } of functions)
      for (const { reach, readsVariables } of calls.map((call) => lookOf(tree, fn, call, lookers)))
        if (fn.name && reach - 1 > (lookers.get(fn.name)?.reach ?? 0))
          lookers.set(fn.name, { reach: reach - 1, readsVariables });
  return lookers;
});

function lookOf(tree: SourceTree, fn: FunctionNode, call: CallNode, lookers: Map<string, Look>): Look {
  const reach = ownReach(tree, call);
  if (reach > 0) return { reach, readsVariables: /f_locals|getargvalues/.test(textOf({ tree }, fn)) };
  const isOwn = /^(?:(?:self|cls)\.)?\w+$/.test(pathOf(call.callee)?.join('.') ?? '');
  return (isOwn ? lookers.get(calledName(call)) : undefined) ?? { reach: 0, readsVariables: false };
}

const mentionsStack = oncePer(({ text }: SourceTree) => MENTIONS_STACK.test(text));
const logsCaller = oncePer(({ text }: SourceTree) => /[({.]funcName\b/.test(text));

export function stackTieOf({ tree, fn }: Subject, call: CallNode): Tie | null {
  if (logsCaller(tree) && LOGS.test(calledName(call))) return { at: call, reason: 'its log records name the function' };
  if (WARNS_OF_CALLER.test(calledName(call)))
    return { at: call, reason: `\`${calledName(call)}\` may look at the call stack` };
  const look = mentionsStack(tree) || calledName(call) === 'warn' ? lookOf(tree, fn, call, lookersOf(tree)) : null;
  return look && look.reach > 0
    ? { at: call, bindsAll: look.readsVariables, reason: `\`${calledName(call)}\` looks at the call stack` }
    : null;
}

/** A generator runs where it is iterated, so one that looks at the stack sees that code's frames. */
const lazyLookerOf = oncePer(
  (tree: SourceTree): string | undefined =>
    functionsOf(tree).find((fn) => lookersOf(tree).has(fn.name ?? '') && nodesIn([fn], 'yield').length > 0)?.name ??
    undefined,
);

/** Why no loop over a parameter, and no code that prepares one, may get another frame. */
export function lazyStackReason({ tree, fn, semantics }: Subject): string | null {
  const looker = mentionsStack(tree) ? lazyLookerOf(tree) : undefined;
  const isParameter = (node: SyntaxNode | null): boolean => semantics.bindingOf(node)?.kind === 'parameter';
  return looker && nodesIn([fn], 'loop').some(({ iterable }) => isParameter(iterable))
    ? `the function may iterate \`${looker}\`, which looks at the call stack`
    : null;
}
