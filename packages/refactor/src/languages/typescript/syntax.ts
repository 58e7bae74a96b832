// Small questions about the compiler's syntax tree.
import ts from 'typescript';

/** A node and all inside it, in the order of the text. */
export function descendants(root: ts.Node, isEntered: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    found.push(node);
    if (node === root || isEntered(node)) ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The nodes that hold a stretch of the text, outermost first. */
export function pathTo(source: ts.SourceFile, start: number, end: number): ts.Node[] {
  const path: ts.Node[] = [];
  for (let node: ts.Node | undefined = source; node;) {
    path.push(node);
    node = node.forEachChild((child) => (end <= child.end && child.getStart(source) <= start ? child : undefined));
  }
  return path;
}

export const hasModifier = (node: ts.Declaration, flags: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node) & flags) !== 0;

export const isHidden = (member: ts.NamedDeclaration): boolean =>
  hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
  (!!member.name && ts.isPrivateIdentifier(member.name));

/** Whether it is written as `=`, `+=` or the like. */
export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

export const isJavaScript = (path: string): boolean => /\.[cm]?jsx?$/.test(path);
