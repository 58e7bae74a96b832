import type { SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild, lineAt } from '@debtmap/parser';
import { dotted } from '../syntax/nodes.js';

export interface RuntimeImport {
  specifier: string;
  /** The name that is taken from it, if any. In Python that may be a module. */
  name: string | null;
  line: number;
}

/** TypeScript drops an import whose names are used only as types. */
function namesUsedAsValues(root: SyntaxNode): Set<string> {
  const names = new Set<string>();
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'identifier') return void names.add(node.name);
    if (node.kind === 'literal' || node.kind === 'binding') return;
    if (node.kind === 'export') for (const { local } of node.entries) names.add(local);
    if (node.kind === 'type' || (node.kind === 'class' && (node.form === 'interface' || node.form === 'alias'))) return;
    const type = node.kind === 'function' ? node.returnType : 'type' in node ? node.type : null;
    const others = node.kind === 'call' ? node.typeArguments : node.kind === 'class' ? node.interfaces : null;
    if (!type && !others?.length) forEachChild(node, visit);
    else forEachChild(node, (child) => child !== type && !others?.includes(child) && visit(child));
  };
  visit(root);
  return names;
}

/** The imports that run when a file is loaded: not those in functions, and not those for types. */
export function runtimeImportsOf(tree: SourceTree): RuntimeImport[] {
  const found: RuntimeImport[] = [];
  const values = tree.language === 'typescript' && tree.markup.length === 0 ? namesUsedAsValues(tree.root) : null;
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'import') {
      for (const { source, imported, local, isTypeOnly } of node.entries) {
        const isErased = isTypeOnly || (node.form === 'import' && local !== null && values?.has(local) === false);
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
