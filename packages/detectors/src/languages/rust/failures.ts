// Why a call may fail. An error from a file, a server or a text is news to someone. Most others only say "it does not apply".
import type { CallNode, SyntaxNode } from '@debtmap/model';
import type { RuleContext } from '../../rule.js';
import {
  bindingName,
  calledName,
  chainOf,
  declarationOf,
  dotted,
  receiverOf,
  withoutAwait,
} from '../../syntax/nodes.js';
import { isKnownToFail } from './library.js';

/** `outside` is I/O, `parsing` reads a value out of text, and `work` is a function whose name promises some. */
export type Cause = 'outside' | 'parsing' | 'work';

const KEEPS_DATA =
  /(?:^|_)(?:save|store|persist|commit|write|sync|copy|rename|upload|publish|execute|migrate|backup|flush|set_permissions)(?:_|$)/;
const OBTAINS_DATA = /^(?:try_)?(?:(?:re|down)?load|read|open|connect|fetch|request|query)(?:_|$)/;
const DOES_WORK =
  /^(?:run|exec|process|handle|validate|verify|apply|update|insert|create|delete|init|start|stop|send|notify|do|decode|deserialize|put|add|append|remove|set|check)(?:_|$)/;

const isParse = (call: CallNode): boolean => /^(?:parse|from_str(?:_radix)?)$/.test(calledName(call));

/** The value that a local was given, or else the node itself. */
function behind(context: RuleContext, node: SyntaxNode): SyntaxNode {
  return declarationOf(context, bindingName(node), node)?.value ?? node;
}

/** Null when nothing shows that its failure is more than an answer. */
export function causeOf(context: RuleContext, given: SyntaxNode): Cause | null {
  const value = behind(context, given);
  const calls = chainOf(value);
  const isNamed = (names: RegExp): boolean => calls.some((call) => names.test(calledName(call)));
  if (calls.some((call) => calledName(call) !== 'parse' && isKnownToFail(context, call))) return 'outside';
  if (value.kind === 'await' || isNamed(KEEPS_DATA) || isNamed(OBTAINS_DATA)) return 'outside';
  if (calls.some(isParse)) return 'parsing';
  const isResult = /Result$/.test(dotted(declarationOf(context, bindingName(given), given)?.type));
  // A function that is given nothing has no input to reject.
  const isGivenNothing = calls
    .slice(-1)
    .some((call) => call.form === 'call' && !receiverOf(call) && call.arguments.length === 0);
  return isResult || isGivenNothing || isNamed(DOES_WORK) ? 'work' : null;
}

/** A method that is asked about its arguments, and shows no other cause of failure. */
export const onlyAnswers = (context: RuleContext, value: SyntaxNode): boolean =>
  value.kind === 'call' &&
  !!receiverOf(value) &&
  value.arguments.some(({ kind }) => kind !== 'function') &&
  !/^(?:map|and_then)$/.test(calledName(value)) &&
  !causeOf(context, value);

/** If it fails unnoticed, something that was meant to be written is lost. */
export const keepsData = (value: SyntaxNode): boolean =>
  chainOf(value).some((call) => KEEPS_DATA.test(calledName(call)) || /^(?:apply|update|insert)/.test(calledName(call)));

export const isParameter = ({ unit }: RuleContext, node: SyntaxNode | null | undefined): boolean =>
  !!unit?.node.parameters.some(
    ({ form, target }) =>
      form !== 'receiver' && bindingName(target) === dotted(node?.kind === 'unary' ? node.value : node),
  );

/** Whether a chain of calls starts from a parameter just as it was given, as `text.trim().parse()` does. */
export function startsFromParameter(context: RuleContext, value: SyntaxNode): boolean {
  const first = chainOf(withoutAwait(value)).at(-1);
  return !!first && isParameter(context, receiverOf(first) ?? first.arguments[0]);
}
