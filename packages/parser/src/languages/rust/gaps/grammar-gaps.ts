import { Bridge, type Bridged, type Gap } from '../../../tree-sitter/bridge.js';
import { attributes } from './attributes.js';
import { follows } from './context.js';
import { GENERIC_GAPS, leadingLifetime } from './generics.js';
import { lex } from './lexer.js';
import {
  blankMatchers,
  bodyOfDeclaration,
  bridgeTokens,
  groupOfMacro,
  macroDeclaration,
  macroRules,
} from './macros.js';

/** The manifest at the top of a Cargo script. */
const FRONTMATTER = /^(?:#![^[\n].*\n)?\s*?(?<=^|\n)((-{3,}).*\n[^]*?(?<=\n)\2)[ \t]*$/dmy;
const PRIMITIVE = /^(?:str|char|bool|[iuf](?:8|16|32|64|128|size))$/;

type Test = (bridge: Bridge, index: number) => boolean;

const before =
  (...words: string[]): Test =>
  (bridge, index) =>
    bridge.is(index + 1, ...words);

/** A word that is a keyword only in some places or editions. */
const nameUnless =
  (isKeyword: Test): Gap =>
  (bridge, index) => {
    if (!isKeyword(bridge, index)) bridge.rename(index);
  };

/** A modifier that changes nothing for the analysis. */
const dropIf =
  (isModifier: Test): Gap =>
  (bridge, index) => {
    if (isModifier(bridge, index)) bridge.blank(index);
  };

const beforeName: Test = (bridge, index) =>
  bridge.isName(index + 1) && !bridge.is(index + 1, 'as', 'in', 'if', 'for', 'else', 'where');

const startsBlock: Test = (bridge, index) =>
  bridge.is(index + 1, 'move') ||
  (bridge.is(index + 1, '{') && bridge.is(index - 1, '=', '(', '{', '}', ';', ',', '|', '=>', 'async'));

const isExternBlock: Test = (bridge, index) =>
  bridge.is(index + 1, 'extern') && bridge.is(index + 2 + Number(bridge.at(index + 2).startsWith('"')), '{');

const specialization: Gap = (bridge, index) =>
  before('impl', 'unsafe', 'type', 'const', 'fn', 'async')(bridge, index) ? bridge.blank(index) : bridge.rename(index);

const dynamic: Gap = (bridge, index) =>
  before('.', ',', ')', ';', '=', ':')(bridge, index) ? bridge.rename(index) : leadingLifetime(bridge, index);

/** Nightly: `const trait`, `impl const Trait`, `T: [const] Trait`. */
const constTrait: Gap = (bridge, index) => {
  if (bridge.is(index - 1, '[') && bridge.is(index + 1, ']')) return bridge.blank(index - 1, index + 1);
  const isBound =
    bridge.is(index - 1, 'impl', '~', ':', '+') || (bridge.is(index - 1, '>') && follows(bridge, index, 'impl'));
  const isItem = bridge.is(index + 1 + Number(bridge.is(index + 1, 'unsafe')), 'trait', 'impl');
  if (isItem || (isBound && !bridge.is(index + 1, '{'))) bridge.blank(index);
};

/** `Point { x, .. } = point;` assigns to a pattern, which the grammar reads as a value. */
const restInAssignment: Gap = (bridge, index) => {
  if (!bridge.is(index + 1, '}')) return;
  let group = bridge.parent(index);
  while (group >= 0 && bridge.is(bridge.next(group), ',', ')', ']', '}')) group = bridge.parent(group);
  if (group >= 0 && bridge.is(bridge.next(group), '=') && !follows(bridge, group, 'let')) bridge.blank(index);
};

/** An arm's block needs no comma, but the grammar may then take the next pattern's `&` or `-` for an operator. */
const armWithoutComma: Gap = (bridge, index) => {
  if (bridge.is(index + 1, '{') && bridge.is(bridge.next(index + 1), '&', '-', '<', '|', '(', '[', '..', '..='))
    bridge.append(bridge.partner(index + 1), ',');
};

const GAPS = new Map<string, Gap>([
  ...GENERIC_GAPS,
  ['#', attributes],
  ['..', restInAssignment],
  ['=>', armWithoutComma],
  ['macro', macroDeclaration],
  ['default', specialization],
  ['dyn', dynamic],
  ['const', constTrait],
  ['try', nameUnless(before('{'))],
  ['gen', nameUnless(startsBlock)],
  ['raw', nameUnless(before('const', 'mut'))],
  ['union', nameUnless(beforeName)],
  ['async', nameUnless((bridge, index) => beforeName(bridge, index) || bridge.is(index + 1, '{', '|'))],
  ['await', nameUnless((bridge, index) => bridge.is(index - 1, '.') && !bridge.is(index + 1, '('))],
  ['macro_rules', macroRules],
  ['safe', dropIf(before('fn', 'static'))],
  ['unsafe', dropIf((bridge, index) => bridge.is(index + 1, 'static') || isExternBlock(bridge, index))],
  ['auto', dropIf(before('trait'))],
  ['box', dropIf(beforeName)],
  ['~', dropIf(before('const'))],
]);

/** The gaps that start with a kind of token, and not with one word. */
const bridgeByKind: Gap = (bridge, index) => {
  const word = bridge.at(index);
  const isNumberedField = /^\d+$/.test(word) && bridge.is(index - 1, '{', ',', ']') && bridge.is(index + 1, ':');
  if (PRIMITIVE.test(word) && bridge.is(index + 1, '!', '@', '(', '{')) bridge.rename(index);
  else if (isNumberedField) bridge.put(index, 'n');
  else if (/^\d[\d_eE]*f(?:16|128)$/.test(word)) bridge.put(index, word.replace('f', '0'));
  else if (word.startsWith("'r#")) bridge.put(index, "'r_");
};

export function bridgeGrammarGaps(source: string): Bridged {
  FRONTMATTER.lastIndex = 0;
  const [start = 0, end = 0] = FRONTMATTER.exec(source)?.indices?.[1] ?? [];
  const bridge = new Bridge(source, lex(source, end));
  if (end > 0) bridge.blankComment({ start, end });
  for (let index = 0; index < bridge.length; index++) {
    (GAPS.get(bridge.at(index)) ?? bridgeByKind)(bridge, index);
    const isAttribute = bridge.is(index, '(') && bridge.is(bridge.parent(index) - 1, '#');
    const group = isAttribute ? index : (groupOfMacro(bridge, index) ?? bodyOfDeclaration(bridge, index));
    if (group === undefined) continue;
    bridgeTokens(bridge, group);
    if (bridge.is(index - 1, 'macro_rules')) blankMatchers(bridge, group);
    index = bridge.partner(group);
  }
  return bridge.finish();
}
