import type { ModuleNode, SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild, lineAt } from '@debtmap/parser';
import { dotted } from '../syntax/nodes.js';

export interface RuntimeImport {
  specifier: string;
  /** The name that is taken from it, if any. In Python that may be a module. */
  name: string | null;
  line: number;
}

/** TypeScript drops an import whose names are used only as types. */
function namesUsedOnlyAsTypes(root: ModuleNode): Set<string | null> {
  const imported = root.body.flatMap((node) => (node.kind === 'import' && node.form === 'import' ? node.entries : []));
  const unseen = new Set(
    imported.filter(({ local, isTypeOnly }) => local !== null && !isTypeOnly).map(({ local }) => local),
  );
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'identifier') return void unseen.delete(node.name);
    if (
      unseen.size === 0 ||
      node.kind === 'type' ||
      (node.kind === 'class' && (node.form === 'interface' || node.form === 'alias'))
    )
      return;
    if (node.kind === 'export') for (const { local } of node.entries) unseen.delete(local);
    const isTyped =
      node.kind === 'variable' || node.kind === 'parameter' || node.kind === 'field' || node.kind === 'cast';
    const type = node.kind === 'function' ? node.returnType : isTyped ? node.type : null;
    const others = node.kind === 'call' ? node.typeArguments : node.kind === 'class' ? node.interfaces : null;
    if (!type && !others?.length) forEachChild(node, visit);
    else forEachChild(node, (child) => child !== type && !others?.includes(child) && visit(child));
  };
  visit(root);
  return unseen;
}

/** The imports that run when a file is loaded: not those in functions, and not those for types. */
export function runtimeImportsOf(tree: SourceTree): RuntimeImport[] {
  const found: RuntimeImport[] = [];
  const erased = tree.language === 'typescript' && tree.markup.length === 0 ? namesUsedOnlyAsTypes(tree.root) : null;
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'import') {
      for (const { source, imported, local, isTypeOnly } of node.entries) {
        const isErased = isTypeOnly || (node.form === 'import' && erased?.has(local));
        if (!isErased) found.push({ specifier: source, name: imported, line: lineAt(tree, node.start) });
      }
    } else if (node.kind === 'call' && dotted(node.callee) === 'require' && node.arguments[0]?.kind === 'literal') {
      found.push({ specifier: node.arguments[0].value, name: null, line: lineAt(tree, node.start) });
    } else if (
      node.kind === 'if' &&
      /TYPE_CHECKING|__main__/.test(tree.text.slice(node.condition.start, node.condition.end))
    ) {
      if (node.otherwise) visit(node.otherwise);
    } else if (node.kind !== 'function' && node.kind !== 'class' && node.kind !== 'type') forEachChild(node, visit);
  };
  visit(tree.root);
  return found;
}
