import type { SourceTree, SyntaxNode } from '@debtmap/model';

/** `if __name__ == "__main__"`, whose body runs only when the file is the program. */
export const isMainGuard = (node: SyntaxNode, { text }: SourceTree): boolean =>
  node.kind === 'if' && text.slice(node.condition.start, node.condition.end).includes('__main__');
