import type { SyntaxNode } from '@debtmap/model';
import type { Cst, Lowering } from '../tree-sitter/lowering.js';

/** The spaces before a statement, or null where something else stands before it on its line. */
function indentOf({ file: { source } }: Lowering, start: number): number | null {
  let offset = start;
  while (source[offset - 1] === ' ') offset--;
  return offset === 0 || (source[offset - 1] === '\n' && source[offset - 2] !== '\\') ? start - offset : null;
}

function complain(tree: Lowering, start: number, message: string): void {
  tree.file.problems.push({ kind: 'parse_error', start, end: start, message });
}

/** The grammar accepts any indentation, and would quietly put statements in the wrong block. */
export function lowerStatements(tree: Lowering, statements: Cst[], expectedIndent: number | null = null): SyntaxNode[] {
  let expected = expectedIndent;
  for (const statement of statements) {
    const indent = indentOf(tree, tree.start(statement));
    expected ??= indent;
    if (indent !== null && indent !== expected) complain(tree, tree.start(statement), 'Unexpected indentation');
  }
  return tree.lowerAll(statements);
}

export function lowerSuite(tree: Lowering, block: Cst): SyntaxNode[] {
  const statements = tree.children(block);
  if (block && statements.length === 0) complain(tree, tree.start(block), 'Expected an indented block');
  return lowerStatements(tree, statements);
}
