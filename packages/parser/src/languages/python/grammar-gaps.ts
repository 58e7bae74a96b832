import { Bridge, bridgeAll, type Bridged, type Gap } from '../../tree-sitter/bridge.js';
import { lex } from './lexer.js';

const startsStatement = (bridge: Bridge, index: number): boolean =>
  bridge.parent(index) < 0 && bridge.is(index - 1, '', '\n', ';', ':');

function endOfLine(bridge: Bridge, start: number): number {
  let index = start;
  while (!bridge.is(index, '', '\n')) index = bridge.next(index);
  return index;
}

/** PEP 810. The keyword after `lazy` moves to its place, which keeps the indentation. */
const lazyImport: Gap = (bridge, index) => {
  if (!startsStatement(bridge, index) || !bridge.is(index + 1, 'import', 'from')) return;
  bridge.blank(index, index + 1);
  bridge.put(index, bridge.at(index + 1));
};

/** PEP 696. A default becomes one more parameter, which mentions the same names. */
const typeParameterDefaults: Gap = (bridge, index) => {
  if (!bridge.isName(index + 1) || !bridge.is(index + 2, '[')) return;
  for (const inner of bridge.inside(index + 2).filter((each) => bridge.is(each, '='))) {
    bridge.put(inner, ',');
    if (bridge.is(inner + 1, '*')) bridge.blank(inner + 1);
  }
};

/** A soft keyword, or a keyword of Python 2, as a name. */
const plainName: Gap = (bridge, index) => {
  if (bridge.is(index + 1, '(', '[', '.', '=', ',', ':', '\n')) bridge.rename(index);
};

const typeAlias: Gap = (bridge, index) => {
  typeParameterDefaults(bridge, index);
  plainName(bridge, index);
};

const matchStatement: Gap = (bridge, index) => {
  if (!bridge.is(index - 1, '', '\n') || !bridge.is(endOfLine(bridge, index) - 1, ':')) bridge.rename(index);
};

/** Python 3.15 allows `+1` as a pattern. */
const signedPattern: Gap = (bridge, index) => {
  if (!bridge.is(index - 1, '\n')) return;
  for (let inner = index + 1; !bridge.is(inner, '', '\n', 'if') && !startsStatement(bridge, inner); inner++)
    if (bridge.is(inner, '+') && bridge.is(inner - 1, 'case', '(', '[', '{', ',', '|', '=', ':')) bridge.blank(inner);
};

/** Outside calls and displays, the grammar allows only a name after a star. A plus takes the same operands. */
const needsPlus = (bridge: Bridge, star: number): boolean => !bridge.isName(star + 1) || bridge.is(star + 1, 'await');

/** PEP 798: `[*items for items in lists]`. One of dictionaries becomes one of sets. */
const unpackingComprehension: Gap = (bridge, index) => {
  const star = index + 1;
  if (!bridge.is(star, '*', '**') || !bridge.inside(index).some((inner) => bridge.is(inner, 'for'))) return;
  bridge.blank(star);
  bridge.put(star, needsPlus(bridge, star) ? '+' : '*');
};

const isSubscript = (bridge: Bridge, opener: number): boolean =>
  bridge.is(opener, '[') &&
  bridge.isName(opener - 1) &&
  !bridge.is(opener - 1, 'in', 'return', 'yield', 'or', 'and', 'else', 'case');

const starredExpression: Gap = (bridge, index) => {
  const parent = bridge.parent(index);
  const isStarred = bridge.is(index - 1, '', '\n', '=', ',', '[', 'return', 'yield', 'in', 'for', 'match');
  const isAwkward = isStarred && (parent < 0 || isSubscript(bridge, parent)) && !bridge.is(index + 1, ',');
  const isAnnotation = bridge.is(index - 1, ':') && bridge.is(index - 3, '*');
  if ((isAnnotation || isAwkward) && needsPlus(bridge, index)) bridge.put(index, '+');
};

/** An annotation that starts as `A[B]` is taken for a type, and then cannot go on as an expression. It becomes a call. */
const expressionAsAnnotation: Gap = (bridge, index) => {
  const list = index + 2;
  const isAnnotation =
    bridge.is(index, '->') || startsStatement(bridge, index - 1) || bridge.is(bridge.parent(index) - 2, 'def');
  if (!isAnnotation || !isSubscript(bridge, list) || bridge.is(index - 1, 'else', 'try', 'finally', 'except')) return;
  if (bridge.is(bridge.next(list), '', '\n', ';', '=', ',', ')', ':', '|', '.')) return;
  bridge.put(list, '(');
  bridge.put(bridge.partner(list), ')');
};

const GAPS = new Map<string, Gap>([
  ['lazy', lazyImport],
  ['def', typeParameterDefaults],
  ['class', typeParameterDefaults],
  ['type', typeAlias],
  ['print', plainName],
  ['exec', plainName],
  ['match', matchStatement],
  ['case', signedPattern],
  ['(', unpackingComprehension],
  ['[', unpackingComprehension],
  ['{', unpackingComprehension],
  [':', expressionAsAnnotation],
  ['->', expressionAsAnnotation],
  ['*', starredExpression],
]);

export function bridgeGrammarGaps(source: string): Bridged {
  const { tokens, comments, misread } = lex(source);
  const bridge = new Bridge(source, tokens);
  // The grammar takes a line in brackets, or a comment, that is indented less than its block for the end of that block.
  for (const span of misread) bridge.blankText(span);
  for (const span of comments) bridge.blankComment(span);
  return bridgeAll(bridge, GAPS);
}
