import type { SyntaxNode } from '@debtmap/model';
import type { Cst, Lowering } from '../../tree-sitter/lowering.js';
import { refuseLineBreak } from './syntax-errors.js';

const TAB_WIDTH = 8;

/** The column of a statement, or null where something else stands before it on its line. */
function indentOf({ file: { source } }: Lowering, start: number): number | null {
  let offset = start;
  while (source[offset - 1] === ' ' || source[offset - 1] === '\t') offset--;
  if (offset > 0 && (source[offset - 1] !== '\n' || source[offset - 2] === '\\')) return null;
  let column = 0;
  for (; offset < start; offset++) column += source[offset] === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  return column;
}

/** The grammar accepts any indentation, and would quietly put statements in the wrong block. */
export function lowerStatements(tree: Lowering, statements: Cst[], expectedIndent: number | null = null): SyntaxNode[] {
  let expected = expectedIndent;
  for (const statement of statements) {
    const indent = indentOf(tree, tree.start(statement));
    expected ??= indent;
    if (indent !== null && indent !== expected) tree.reportError(tree.start(statement), 'Unexpected indentation');
    refuseLineBreak(tree, statement);
  }
  return tree.lowerAll(statements);
}

export function lowerSuite(tree: Lowering, block: Cst): SyntaxNode[] {
  const statements = tree.children(block);
  if (block && statements.length === 0) tree.reportError(tree.start(block), 'Expected an indented block');
  return lowerStatements(tree, statements);
}
