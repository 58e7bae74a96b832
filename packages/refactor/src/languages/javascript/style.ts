// A file's habits, which new code follows.
import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { walk } from '@debtmap/parser';
import { isArrow } from './syntax.js';
import { indentAt, startsLine } from './tokens.js';

export interface Style {
  /** One level. */
  indent: string;
  width: number;
  semicolon: string;
  quote: string;
  /** Inside parentheses. */
  pad: string;
  /** Inside the braces of an object. */
  bracePad: string;
  /** Between `if` and its parenthesis. */
  afterKeyword: string;
  /** Between a function's name and its parameters. */
  afterName: string;
  not: string;
  trailingComma: string;
  /** A block starts and ends with a blank line. */
  padsBlocks: boolean;
  bracesOnOwnLine: boolean;
  /** A guard is written as `if (done) return`. */
  hasShortGuards: boolean;
  indentsCases: boolean;
  /** It uses syntax that is newer than ES5, or has no `var` that suggests otherwise. */
  isModern: boolean;
}

const WIDTHS = [80, 100, 120];
const UNLIMITED = 160;

function commonest(values: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((left, right) => right[1] - left[1])[0]?.[0];
}

function indentOf(text: string, nodes: SyntaxNode[]): string {
  const steps = nodes.flatMap((node) => {
    const first = node.kind === 'block' ? node.body[0] : undefined;
    if (!first || !startsLine(text, node.end - 1)) return [];
    return indentAt(text, first.start).slice(indentAt(text, node.end - 1).length) || [];
  });
  return commonest(steps) ?? '  ';
}

function widthOf(text: string): number {
  const lines = text.split('\n').filter((line) => !/^\s*(?:\/[/*]|\*|import\b)/.test(line));
  const fits = (width: number): boolean => lines.filter(({ length }) => length > width).length <= lines.length / 200;
  return WIDTHS.find(fits) ?? UNLIMITED;
}

function hasNewSyntax(tree: SourceTree, node: SyntaxNode): boolean {
  if (node.kind === 'function') return node.isAsync || isArrow(tree, node);
  if (node.kind === 'variable') return node.target.kind !== 'binding' || !node.target.isHoisted;
  return node.kind === 'class' || node.kind === 'template';
}

function readStyle(tree: SourceTree): Style {
  const { text } = tree;
  const nodes: SyntaxNode[] = [];
  walk(tree.root, (node) => void nodes.push(node));
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const prefers = (pattern: RegExp, rival: RegExp, mark = ' '): string => (count(pattern) > count(rival) ? mark : '');
  const simple = nodes.filter(({ kind }) => kind === 'statement' || kind === 'return');
  const strings = nodes.filter((node) => node.kind === 'literal' && /['"]/.test(text.charAt(node.start)));
  const cases = nodes.flatMap((node) =>
    node.kind === 'switch' ? String(indentAt(text, node.cases[0]?.start ?? 0) !== indentAt(text, node.start)) : [],
  );
  return {
    indent: indentOf(text, nodes),
    width: widthOf(text),
    semicolon: simple.filter(({ end }) => text[end - 1] === ';').length * 2 >= simple.length ? ';' : '',
    quote: commonest(strings.map(({ start }) => text.charAt(start))) ?? "'",
    pad: prefers(/\b(?:if|for|while) ?\( /g, /\b(?:if|for|while) ?\(\S/g),
    bracePad: prefers(/[(=,n] ?\{\w.*\S\}/g, /\{ \w.* \}/g) ? '' : ' ',
    afterKeyword: prefers(/\b(?:if|for|while)\(/g, /\b(?:if|for|while) \(/g) ? '' : ' ',
    afterName: prefers(
      /(?:function |^[ \t]+)(?!if|for|while|switch|function)\w+ \(.*\) \{$/gm,
      /(?:function |^[ \t]+)\w+\(.*\{$/gm,
    ),
    not: `!${prefers(/[( ]! [\w(]/g, /[( ]![\w(]/g)}`,
    trailingComma: prefers(/,\n\s*\)/g, /[\w'"\]]\n\s*\)/g, ','),
    padsBlocks: !!prefers(/\) \{\n\n/g, /\) \{\n[^\n]/g),
    bracesOnOwnLine: !!prefers(/\)\n\s*\{\n/g, /\) ?\{\n/g),
    hasShortGuards: !!prefers(/\) (?:return|continue|break)\b/g, /\)\s*\{\s*(?:return|continue|break)\b/g),
    indentsCases: commonest(cases) !== 'false',
    isModern: nodes.some((node) => hasNewSyntax(tree, node)) || !/\bvar\s/.test(text),
  };
}

const styles = new WeakMap<SourceTree, Style>();

export function styleOf({ tree }: { tree: SourceTree }): Style {
  const style = styles.get(tree) ?? readStyle(tree);
  styles.set(tree, style);
  return style;
}
