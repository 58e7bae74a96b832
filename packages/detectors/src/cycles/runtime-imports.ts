import type { Scope, SourceTree, SyntaxNode } from '@debtmap/model';
import { forEachChild, lineAt, semanticsOf } from '@debtmap/parser';
import { TRAITS } from '../languages/index.js';
import { dotted } from '../syntax/nodes.js';

export interface RuntimeImport {
  specifier: string;
  /** The name that is taken from it, if any. In Python that may be a module. */
  name: string | null;
  line: number;
  /** What it brings is used while the file loads, and not only later, in functions. */
  isUsedOnLoad: boolean;
}

const runsOnLoad = (scope: Scope | null): boolean => !scope || (scope.kind !== 'function' && runsOnLoad(scope.parent));

function namesUsedOnLoad(tree: SourceTree): Set<string | null> {
  const used = (semanticsOf(tree).scopes[0]?.bindings ?? []).filter(
    ({ imported, references }) =>
      imported &&
      references.some(({ node, scope, use }) => use !== 'type' && node.kind === 'identifier' && runsOnLoad(scope)),
  );
  return new Set(used.map(({ name }) => name));
}

function namesUsedOnlyAsTypes(tree: SourceTree): Set<string | null> {
  const bindings = semanticsOf(tree).scopes[0]?.bindings ?? [];
  const unused = bindings.filter(
    ({ imported, references }) => imported && references.every(({ use }) => use === 'type'),
  );
  return new Set(unused.map(({ name }) => name));
}

/** The imports that run when a file is loaded: not those in functions, and not those for types. */
export function runtimeImportsOf(tree: SourceTree): RuntimeImport[] {
  const found: RuntimeImport[] = [];
  const { erasesTypeImports, skippedCondition } = TRAITS[tree.language].loading ?? {};
  const erased = erasesTypeImports && tree.markup.length === 0 ? namesUsedOnlyAsTypes(tree) : null;
  const usedOnLoad = namesUsedOnLoad(tree);
  const visit = (node: SyntaxNode): void => {
    if (node.kind === 'import') {
      for (const { source, imported, local, isTypeOnly } of node.entries) {
        const isErased = isTypeOnly || (node.form === 'import' && erased?.has(local));
        if (!isErased)
          found.push({
            specifier: source,
            name: imported,
            line: lineAt(tree, node.start),
            isUsedOnLoad: usedOnLoad.has(local),
          });
      }
    } else if (node.kind === 'call' && dotted(node.callee) === 'require' && node.arguments[0]?.kind === 'literal') {
      // It returns whatever has been exported so far.
      found.push({
        specifier: node.arguments[0].value,
        name: null,
        line: lineAt(tree, node.start),
        isUsedOnLoad: true,
      });
    } else if (
      node.kind === 'if' &&
      skippedCondition?.test(tree.text.slice(node.condition.start, node.condition.end))
    ) {
      if (node.otherwise) visit(node.otherwise);
    } else if (node.kind !== 'function' && node.kind !== 'class' && node.kind !== 'type') forEachChild(node, visit);
  };
  visit(tree.root);
  return found;
}
