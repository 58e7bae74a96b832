import type { SyntaxNode } from '@debtmap/model';
import { Lowering, type Cst, type Rule, type Rules } from '../../tree-sitter/lowering.js';
import * as build from '../../tree/build.js';
import { pathOf } from '../../tree/names.js';
import { lowerWithAttributes } from './attributes.js';
import { lowerTokens } from './tokens.js';

/** These take code as data: it is not part of this program. */
const QUOTING_MACROS = /^(?:(?:parse_)?quote(?:_spanned)?|stringify)$/;

/** Reading tokens finds names and calls. Only what holds one of these is worth a second parse. */
const STRUCTURE = new Set([
  'fn',
  'let',
  'if',
  'match',
  'for',
  'while',
  'loop',
  'return',
  'await',
  '&&',
  '||',
  '|',
  '?',
]);

/** Each level parses its text once more, so deep nests of macros would take quadratic time. */
const MAX_REPARSE_LEVELS = 6;

const ITEM_KINDS = new Set<SyntaxNode['kind']>(['function', 'class', 'namespace', 'import', 'macro']);

/** The content of a bracket as code: a block's statements for braces, else a list of expressions. */
function reparse(tree: Lowering, group: Cst, text = tree.text(group)): SyntaxNode[] | null {
  const isBlock = text.startsWith('{');
  if (tree.level >= MAX_REPARSE_LEVELS || text.length <= 2) return null;
  if (!isBlock && !tree.someDescendant(group, (type) => STRUCTURE.has(type))) return null;

  const parsed = tree.file.grammar.parse(isBlock ? text : `[${text.slice(1, -1)}];`, { stopAtError: true });
  if (!parsed || parsed.errors.length > 0) return null;
  const inner = new Lowering(tree.file, parsed.cells, tree.start(group), tree.level + 1);
  const content = inner.first(inner.tokens(0)[0] ?? 0);
  return lowerWithAttributes(inner, inner.children(content));
}

/** Property tests declare `fn name(value in strategy)`. With the parameters blanked, that is a function. */
function reparseFunctions(tree: Lowering, group: Cst): SyntaxNode[] | null {
  const tokens = tree.tokens(group);
  const lists = tokens.filter(
    (token, index) => tree.type(tokens[index - 2] ?? 0) === 'fn' && tree.type(token) === 'token_tree',
  );
  if (lists.length === 0) return null;
  let text = '';
  for (const list of lists) {
    text += tree.file.source.slice(tree.start(group) + text.length, tree.start(list) + 1);
    text = text.padEnd(tree.end(list) - 1 - tree.start(group));
  }
  const functions = reparse(tree, group, text + tree.text(group).slice(text.length));
  return functions && [...functions, ...lists.flatMap((list) => lowerTokens(tree, list))];
}

/** What is not code as a whole, such as `select!` or `cfg_if!`, often has code in its brackets. */
function lowerArguments(tree: Lowering, group: Cst, attemptsLeft = MAX_REPARSE_LEVELS): SyntaxNode[] {
  if (attemptsLeft === 0) return lowerTokens(tree, group);
  return (
    reparse(tree, group) ??
    reparseFunctions(tree, group) ??
    lowerTokens(tree, group, (inner) => lowerArguments(tree, inner, attemptsLeft - 1))
  );
}

const isItem = (node: SyntaxNode): boolean =>
  node.kind === 'variable' ? node.isConstant : ITEM_KINDS.has(node.kind) && !('form' in node && node.form === 'lambda');

const lowerInvocation: Rule = (tree, node) => {
  const span = tree.span(node);
  const callee = tree.lowerField(node, 'macro');
  const group = tree.find(node, 'token_tree');
  const isQuoted = QUOTING_MACROS.test(pathOf(callee)?.at(-1) ?? '');
  const content = isQuoted ? lowerTokens(tree, group) : lowerArguments(tree, group);

  // Items inside `cfg_rt! { … }` belong to the scope around the macro.
  const parts = content.flatMap((part) => (part.kind === 'group' && part.parts.some(isItem) ? part.parts : part));
  if (!parts.some(isItem)) return build.call(span, 'macro', callee, content);
  // The macro is free to make tests or exports of its functions, just as an attribute on them would be.
  for (const part of parts) {
    const place = { start: part.start, end: part.start };
    if (part.kind === 'function')
      part.decorators.push(build.decorator(place, build.identifier(place, pathOf(callee)?.at(-1) ?? '')));
  }
  return build.group(span, [build.call(callee, 'macro', callee, []), ...parts]);
};

const lowerDefinition: Rule = (tree, node) => ({
  kind: 'macro',
  ...tree.span(node),
  name: tree.text(tree.field(node, 'name')),
  decorators: [],
  body: tree.children(node).flatMap((rule) => lowerTokens(tree, tree.field(rule, 'right'))),
});

export const macroRules: Rules = { macro_invocation: lowerInvocation, macro_definition: lowerDefinition };
