import { Bridge, bridgeAll, type Bridged, type Gap } from '../../tree-sitter/bridge.js';

const TOKEN =
  /(\/\/.*|\/\*[^]*?(?:\*\/|$))|`[^`]*`?|"(?:[^"\\\n]+|\\.)*"?|'(?:[^'\\\n]+|\\.)*'?|[\p{L}\p{N}_]+|<-|\S/gu;

/** Deeper types are taken on trust. */
const MAX_TYPE_DEPTH = 20;

/** The token after the type that starts here, or -1 if none does. */
function endOfType(bridge: Bridge, start: number, depth = 0): number {
  let index = start;
  while (bridge.is(index, '*', '[', 'map', 'chan', '<-')) index = bridge.next(index);
  if (bridge.is(index, 'struct', 'interface')) return bridge.next(index + 1);
  if (bridge.is(index, 'func')) {
    const result = bridge.next(index + 1);
    if (bridge.is(result, '(')) return bridge.next(result);
    return depth > MAX_TYPE_DEPTH ? result : Math.max(result, endOfType(bridge, result, depth + 1));
  }
  if (bridge.is(index, '(')) return holdsTypes(bridge, index, depth) ? bridge.next(index) : -1;
  return endOfNamedType(bridge, index, depth);
}

function endOfNamedType(bridge: Bridge, start: number, depth: number): number {
  // Without `chan`, the arrow receives a value.
  if (!bridge.isName(start) || (bridge.is(start - 1, '<-') && !bridge.is(start - 2, 'chan'))) return -1;
  const end = start + (bridge.is(start + 1, '.') && bridge.isName(start + 2) ? 3 : 1);
  return bridge.is(end, '[') && holdsTypes(bridge, end, depth) ? bridge.next(end) : end;
}

function holdsTypes(bridge: Bridge, opener: number, depth: number): boolean {
  if (depth > MAX_TYPE_DEPTH) return true;
  let end = opener;
  do end = endOfType(bridge, end + 1, depth + 1);
  while (bridge.is(end, ',') && end + 1 < bridge.partner(opener));
  return end === bridge.partner(opener) || bridge.is(end, ',');
}

/** The grammar wants a type after `new` and `make`, but Go 1.26 has `new(value)`, and both can be redefined. */
const allocation: Gap = (bridge, index) => {
  if (bridge.is(index + 1, '(') && !bridge.is(endOfType(bridge, index + 2), ',', ')')) bridge.rename(index);
};

/** Go 1.27: `func (l List) Map[U any](…)`. */
const genericMethod: Gap = (bridge, index) => {
  const list = bridge.next(index + 1) + 1;
  const isDeclaration = bridge.parent(index) < 0 && (bridge.startsLine(index) || bridge.is(index - 1, ';'));
  const isMethod = isDeclaration && bridge.is(index + 1, '(') && bridge.isName(list - 1);
  if (isMethod && bridge.is(list, '[') && bridge.is(bridge.next(list), '('))
    bridge.putAside(list, bridge.partner(list));
};

/** A generic method as a value, `a.b.Map[K, []V]`, becomes an index. The grammar knows this only of `a.Map`. */
const methodValue: Gap = (bridge, index) => {
  const list = index + 2;
  const isChained = bridge.is(index - 1, ')', ']', '}') || bridge.is(index - 2, '.');
  if (!isChained || !bridge.is(list, '[') || bridge.is(bridge.next(list), '(') || !holdsTypes(bridge, list, 0)) return;
  for (const inner of bridge.inside(list)) {
    if (bridge.is(inner, ',')) bridge.put(inner, inner + 1 < bridge.partner(list) ? '|' : ' ');
    else if (bridge.is(inner, 'chan') || (bridge.is(inner, '[') && bridge.is(inner + 1, ']')))
      bridge.blank(inner, bridge.partner(inner));
  }
};

/** `struct{ T }.Method` becomes a member of a composite literal. */
const methodOfTypeLiteral: Gap = (bridge, index) => {
  const isParenthesized = bridge.is(index - 1, '(') && bridge.is(index - 2, '=', ',', '(');
  const dot = bridge.next(isParenthesized ? index - 1 : index + 1);
  if (!bridge.is(index + 1, '{') || !bridge.is(dot, '.') || !bridge.isName(dot + 1)) return;
  bridge.rename(index);
  if (bridge.inside(index + 1).length > 1) bridge.blank(index + 2, bridge.partner(index + 1) - 1);
};

const emptyInitializer: Gap = (bridge, index) => {
  if (bridge.is(index + 1, ';')) bridge.blank(index + 1);
};

const GAPS = new Map<string, Gap>([
  ['new', allocation],
  ['make', allocation],
  ['func', genericMethod],
  ['.', methodValue],
  ['struct', methodOfTypeLiteral],
  ['interface', methodOfTypeLiteral],
  ['if', emptyInitializer],
  ['switch', emptyInitializer],
]);

export function bridgeGrammarGaps(source: string): Bridged {
  const tokens = [...source.matchAll(TOKEN)].flatMap(({ 0: text, 1: comment, index }) =>
    comment ? [] : { start: index, end: index + text.length },
  );
  return bridgeAll(new Bridge(source, tokens), GAPS);
}
