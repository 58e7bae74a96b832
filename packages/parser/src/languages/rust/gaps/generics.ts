// Rarer forms of bounds and generic arguments.
import type { Bridge, Gap } from '../../../tree-sitter/bridge.js';
import { follows, MAX_HEADER_TOKENS } from './context.js';

const isLifetime = (bridge: Bridge, index: number): boolean => /^'[^']+$/.test(bridge.at(index));

/** `for<'a>` before a closure or a bare trait. It names nothing but lifetimes. */
const binder: Gap = (bridge, index) => {
  if (!bridge.is(index + 1, '<')) return;
  let end = index + 2;
  while (isLifetime(bridge, end) || bridge.is(end, ',')) end++;
  const isUnknown = bridge.is(end + 1, '|', 'move', 'async', 'static') || bridge.is(index - 1, '=');
  if (bridge.is(end, '>') && isUnknown) bridge.blank(index, end);
};

/** `dyn 'a + Trait`. */
export const leadingLifetime: Gap = (bridge, index) => {
  if (isLifetime(bridge, index + 1) && bridge.is(index + 2, '+')) bridge.blank(index + 1, index + 2);
};

const emptyList: Gap = (bridge, index) => {
  if (bridge.is(index + 1, '>') && !bridge.is(index - 1, 'use'))
    bridge.blank(index - Number(bridge.is(index - 1, '::')), index + 1);
};

/** Whether only the tokens of generic arguments lie between this one and an angle bracket, going one way. */
function reachesAngle(bridge: Bridge, start: number, step: 1 | -1): boolean {
  for (let index = start + step; Math.abs(index - start) < MAX_HEADER_TOKENS; index += step) {
    if (bridge.is(index, step > 0 ? '>' : '<')) return true;
    if (bridge.is(index, ...(step > 0 ? ['(', '[', '{'] : [')', ']', '}']))) index = bridge.partner(index);
    else if (!/^(?:[\p{L}\p{N}_']|(?:[-+?,&<>=:]|::)$)/u.test(bridge.at(index))) return false;
  }
  return false;
}

/** `f::<-1>()`. */
const negativeArgument: Gap = (bridge, index) => {
  const isAlone =
    bridge.is(index - 1, '<', ',', '=') && /^\d/.test(bridge.at(index + 1)) && bridge.is(index + 2, '>', ',');
  if (isAlone && reachesAngle(bridge, index, -1) && reachesAngle(bridge, index, 1)) bridge.blank(index);
};

/** `<T:>` and `trait T: {}`. */
const emptyBounds: Gap = (bridge, index) => {
  const isParameter =
    bridge.is(index + 1, '>', ',') && bridge.is(index - 2, '<', ',') && reachesAngle(bridge, index, -1);
  if (isParameter || (bridge.is(index + 1, '{') && bridge.is(index - 2, 'trait'))) bridge.blank(index);
};

const trailingPlus: Gap = (bridge, index) => {
  const isLast = bridge.is(index + 1, '>', ',', ')', '{', 'where');
  const isBound = (): boolean =>
    follows(bridge, index, 'trait', 'struct', 'enum', 'impl', 'fn', 'dyn') &&
    !follows(bridge, index, 'let', 'const', 'static');
  if (isLast && isBound()) bridge.blank(index);
};

/** `Point::<u8> { x } => …`. */
const turbofishInPattern: Gap = (bridge, index) => {
  if (!bridge.is(index + 1, '<')) return;
  let [end, depth] = [index + 1, 1];
  while (depth > 0 && end - index < MAX_HEADER_TOKENS) {
    end = bridge.next(end);
    depth += Number(bridge.is(end, '<')) - Number(bridge.is(end, '>'));
  }
  if (bridge.is(end + 1, '{') && bridge.is(bridge.next(end + 1), '=>', '=', '|', 'if', ':', 'in'))
    bridge.blank(index, end);
};

/** In `fn(&_)` the grammar sees a pattern. */
const inferredParameter: Gap = (bridge, index) => {
  const isType = bridge.is(index - 1, '&', 'mut') && bridge.is(index + 1, ',', ')');
  if (isType && bridge.is(bridge.parent(index) - 1, 'fn', 'Fn', 'FnMut', 'FnOnce')) bridge.put(index, 'T');
};

/** `(): Trait`, a type with no bounds, and a clause where the grammar expects none. */
const whereClause: Gap = (bridge, index) => {
  let isAwkward = false;
  let end = index + 1;
  for (; !bridge.is(end, '', '{', ';', '}', 'where'); end = bridge.next(end)) {
    if (bridge.is(end, '=') && !reachesAngle(bridge, end, 1)) break;
    const isUnit = bridge.is(end - 2, '(');
    isAwkward ||= bridge.is(end, '#') || (bridge.is(end, ':') && (isUnit || bridge.is(end + 1, ',', '{', ';')));
  }
  const isUnitStruct = bridge.is(end, ';') && follows(bridge, index, 'struct') && !bridge.is(index - 1, ')');
  if (isAwkward || isUnitStruct) bridge.putAside(index, end - 1);
};

export const GENERIC_GAPS: [string, Gap][] = [
  ['for', binder],
  ['<', emptyList],
  ['-', negativeArgument],
  [':', emptyBounds],
  ['+', trailingPlus],
  ['::', turbofishInPattern],
  ['_', inferredParameter],
  ['where', whereClause],
];
