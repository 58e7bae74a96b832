// Ordinary mistakes that the grammar lets through.
import { keywordCheck } from '../../tree-sitter/common-rules.js';
import type { Cst, Lowering } from '../../tree-sitter/lowering.js';

export const refuseKeyword = keywordCheck(
  'and as assert break class continue def del elif else except finally for from global if import in is lambda not or pass raise return try while with yield',
);

const BRACKET_STEPS: Partial<Record<string, number>> = { '(': 1, '[': 1, '{': 1, ')': -1, ']': -1, '}': -1 };

function endsLine(source: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++)
    if (source[offset] === '\n' && source[offset - 1] !== '\\') return true;
  return false;
}

/** The children of a node that lie before its block and outside its brackets, or the offset of a line end among them. */
function outerChildren(tree: Lowering, node: Cst): Cst[] | number {
  const found: Cst[] = [];
  let [depth, previousEnd] = [0, tree.start(node)];
  for (const child of tree.tokens(node)) {
    const type = tree.type(child);
    if (type === 'block') break;
    const mayBreak = depth > 0 || type === 'line_continuation' || tree.type(node) === 'decorated_definition';
    if (!mayBreak && endsLine(tree.file.source, previousEnd, tree.start(child))) return previousEnd;
    depth += BRACKET_STEPS[type] ?? 0;
    if (depth === 0 && type !== 'string' && tree.isNamed(child)) found.push(child);
    previousEnd = tree.end(child);
  }
  return found;
}

/** After an unfinished line such as `total =`, the grammar reads on into the next one. */
export function refuseLineBreak(tree: Lowering, statement: Cst): void {
  const lineEnd = tree.file.source.indexOf('\n', tree.start(statement));
  const pending = [statement];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (lineEnd < 0 || tree.end(node) <= lineEnd) continue;
    const children = outerChildren(tree, node);
    if (typeof children === 'number') return tree.reportError(children, 'Unexpected end of line');
    for (const child of children) pending.push(child);
  }
}
