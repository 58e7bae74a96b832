import type { CallNode, FunctionNode, IfNode, Span, SyntaxNode } from '@debtmap/model';
import type { FindingOptions, RuleContext } from '../../rule.js';
import { isExplained, isInDestructor, tellsSomeone } from '../../syntax/intent.js';
import {
  calledName,
  chainOf,
  declarationOf,
  dotted,
  expressionOf,
  receiverOf,
  statementsOf,
  withoutAwait,
} from '../../syntax/nodes.js';

/** These take a path, which their errors leave out. */
export const OPENS_A_PATH =
  /^(?:(?:std|tokio|async_std)\.)?(?:fs\.(?:read\w*|write|copy|rename|remove_\w+|create_dir\w*|metadata|canonicalize|set_permissions)|(?:fs\.)?File\.(?:open|create))$/;

const FALLIBLE_FUNCTIONS =
  /(?:^|\.)(?:(?:serde_\w+|toml|bincode)\.(?:from|to)_\w+|env\.(?:set_)?current_\w+|TcpStream\.connect|TcpListener\.bind|io\.copy)$/;
const FALLIBLE_METHODS =
  /^(?:parse|write_all|flush|sync_(?:all|data)|read_(?:to_string|to_end|line|exact)|commit|execute|output|status)$/;

/** They hand on a `Result` as a `Result`, and an `Option` as an `Option`. */
const ADAPTERS = /^(?:map|and_then|or_else|map_err|as_ref|as_mut|as_deref|cloned|copied)$/;

/** Their `Err` is an ordinary answer, or holds nothing: the other end is gone, or the value does not fit. */
const ORDINARY_ERRORS =
  /^(?:(?:blocking_|unbounded_)?(?:send|recv)(?:_timeout|_replace|_event)?|try_\w+|lock|acquire\w*|reserve\w*|var|strip_prefix|downcast\w*|binary_search\w*|compare_exchange\w*|fetch_update|duration_since|elapsed|timeout|catch_unwind|join|into_inner|into_string|to_str|from_utf8|(?:de|un)register|(?:symlink_)?metadata|canonicalize|read_link|modified|(?:to|from)_file_path|kill|shutdown|set|changed|available_parallelism)$/;

export const takesLock = (value: SyntaxNode): boolean =>
  value.kind === 'call' && /^(?:read|write)$/.test(calledName(value)) && value.arguments.length === 0;

export const hasOrdinaryError = (value: SyntaxNode): boolean =>
  chainOf(value).some((call) => ORDINARY_ERRORS.test(calledName(call)) || takesLock(call));

/** A closure or a function in its chain logs the error, as in `inspect_err(|e| warn!(…))`. */
export const logsOnTheWay = (value: SyntaxNode): boolean =>
  chainOf(value).some((call) =>
    call.arguments.some((argument) => argument.kind === 'function' && tellsSomeone(argument)),
  );

/** The function is on its way out with another error. */
export function isFailingAnyway({ ancestors }: RuleContext): boolean {
  const last = statementsOf(ancestors.at(-1)).map(expressionOf).at(-1);
  return (
    (last?.kind === 'return' && calledName(last.value) === 'Err') ||
    ancestors.some((around) => /^(?:inspect|map)_err$/.test(calledName(around)))
  );
}

export const isDroppedOnPurpose = (context: RuleContext, statement: Span, value: SyntaxNode): boolean =>
  hasOrdinaryError(value) || logsOnTheWay(value) || isInDestructor(context) || isExplained(context, statement);

export const takesClosure = (value: SyntaxNode): boolean =>
  !!chainOf(value)
    .at(-1)
    ?.arguments.some(({ kind }) => kind === 'function');

export const isMacro = (node: SyntaxNode, names: RegExp): boolean =>
  node.kind === 'call' && node.form === 'macro' && names.test(calledName(node));

/** The visited node is in an `impl` of a trait, which sets what methods there are and what they return. */
export const implementsTrait = ({ ancestors }: RuleContext): boolean =>
  ancestors.some((around) => around.kind === 'class' && around.interfaces.length > 0);

export const isBuildScript = ({ path }: RuleContext): boolean => /(?:^|\/)(?:build\.rs$|xtask\/)|^build\//.test(path);

/** Inside `quote!` it is text for another program, and inside an assertion a panic is the point. */
export const isQuotedOrAsserted = ({ ancestors }: RuleContext): boolean =>
  ancestors.some((around) => isMacro(around, /quote|assert/));

/** Turning a value into JSON or text, which fails only for a faulty `Serialize`. */
export const serializes = (value: SyntaxNode): boolean =>
  value.kind === 'call' && !receiverOf(value) && /^to_(?:value|string\w*|vec)$/.test(calledName(value));

/** A function or a method of the standard library, or of a well-known crate, that returns a `Result`. */
export function isKnownToFail(context: RuleContext, call: CallNode): boolean {
  if (receiverOf(call)) return FALLIBLE_METHODS.test(calledName(call));
  return OPENS_A_PATH.test(context.nameOf(call)) || FALLIBLE_FUNCTIONS.test(context.nameOf(call));
}

/** The options under which to report something about a value only if it is a `Result`. Null when it cannot be shown to be. */
export function ifResult(context: RuleContext, given: SyntaxNode): FindingOptions | null {
  const value = withoutAwait(given);
  if (value.kind === 'identifier') {
    const declared = declarationOf(context, value.name, value);
    if (declared?.type) return /Result$/.test(dotted(declared.type)) ? {} : null;
    return declared?.value && !hasOrdinaryError(declared.value) ? ifResult(context, declared.value) : null;
  }
  if (value.kind !== 'call' || value.form === 'macro') return null;
  const receiver = receiverOf(value);
  if (receiver && ADAPTERS.test(calledName(value))) return ifResult(context, receiver);
  return { onlyIf: { call: value, is: 'fallible', otherwise: isKnownToFail(context, value) } };
}

/** The inside of `Ok(…)` or `Err(…)` in a pattern. */
export const variantPayload = (pattern: SyntaxNode | undefined, variant: string): SyntaxNode | undefined =>
  pattern?.kind === 'pattern' && dotted(pattern.type) === variant ? pattern.elements[0] : undefined;

/** The value that `if let Variant(…) = value` takes apart. */
export const valueMatchedAs = ({ condition }: IfNode, variant: string): SyntaxNode | null =>
  condition.kind === 'variable' && variantPayload(condition.target, variant) ? condition.value : null;

/** The closure that `map_err` is given. */
export function errorMapper(call: CallNode): FunctionNode | null {
  const [mapper] = call.arguments;
  return calledName(call) === 'map_err' && mapper?.kind === 'function' ? mapper : null;
}

/** What a task is given to run, if a statement spawns one and drops its handle. */
export function taskSpawnedBy(context: RuleContext, node: SyntaxNode): SyntaxNode | undefined {
  const isSpawn =
    node.kind === 'call' &&
    /^(?:tokio|async_std|smol)\.(?:task\.)?spawn(?:_blocking|_local)?$/.test(context.nameOf(node));
  return isSpawn ? node.arguments[0] : undefined;
}
