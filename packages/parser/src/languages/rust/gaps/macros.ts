// A macro's brackets may hold any tokens. The grammar knows only the usual ones.
import type { Bridge, Gap } from '../../../tree-sitter/bridge.js';

const OPENERS = ['(', '[', '{'];

/** The bracket that holds a macro's tokens, if this is the `!` of a call or of `macro_rules!`. */
export function groupOfMacro(bridge: Bridge, index: number): number | undefined {
  if (!bridge.is(index, '!') || !bridge.isName(index - 1)) return undefined;
  if (bridge.is(index - 1, 'if', 'while', 'match', 'return', 'in', 'else', 'break', 'mut', 'for')) return undefined;
  const group = bridge.is(index - 1, 'macro_rules') && bridge.isName(index + 1) ? index + 2 : index + 1;
  return bridge.is(group, ...OPENERS) ? group : undefined;
}

function isRepetition(bridge: Bridge, dollar: number): boolean {
  const after = bridge.next(dollar + 1);
  return bridge.is(dollar + 1, '(') && [0, 1].some((skipped) => bridge.is(after + skipped, '*', '+', '?'));
}

export function bridgeTokens(bridge: Bridge, group: number): void {
  for (let index = group; index < bridge.partner(group); index++) {
    const isVariable = bridge.isName(index + 1) && bridge.span(index).end === bridge.span(index + 1).start;
    const isLoose = bridge.is(index, '$') && !isVariable && !isRepetition(bridge, index);
    if (isLoose || bridge.is(index, '~')) bridge.blank(index);
  }
}

/** To the grammar, `macro_rules!` is one word, and always starts a definition. */
export const macroRules: Gap = (bridge, index) => {
  if (!bridge.is(index + 1, '!') || !bridge.isName(index + 2)) return bridge.rename(index);
  bridge.blank(index + 1);
  bridge.put(index, 'macro_rules!');
};

/** Nothing is read from the patterns of `macro_rules!`, so they can go, with whatever kinds of fragment they name. */
export function blankMatchers(bridge: Bridge, group: number): void {
  for (const inner of bridge.inside(group))
    if (bridge.is(inner, ...OPENERS) && bridge.is(bridge.next(inner), '=>'))
      bridge.blank(inner + 1, bridge.partner(inner) - 1);
}

/** The body of the nightly `pub macro name(…) { … }`, if this is its keyword. */
export function bodyOfDeclaration(bridge: Bridge, index: number): number | undefined {
  if (!bridge.is(index, 'macro') || !bridge.isName(index + 1)) return undefined;
  const body = bridge.is(index + 2, '(') ? bridge.next(index + 2) : index + 2;
  return bridge.is(body, '{') ? body : undefined;
}

/** It becomes a call, `macro! { … }`, so that the names in its body count as used. */
export const macroDeclaration: Gap = (bridge, index) => {
  const body = bodyOfDeclaration(bridge, index);
  if (body === undefined) return;
  const visibility = bridge.is(index - 1, ')') ? bridge.partner(index - 1) - 1 : index - 1;
  if (bridge.is(visibility, 'pub')) bridge.blank(visibility, index - 1);
  bridge.blank(index + 1, body - 1);
  bridge.put(index + 1, '!');
};
