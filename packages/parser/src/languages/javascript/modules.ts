import type { ExportNode, ImportEntry, Span, SyntaxNode } from '@debtmap/model';
import type { ExportNamedDeclaration, ImportDeclaration, ModuleExportName } from 'oxc-parser';
import * as build from '../../tree/build.js';
import { nameValue, pathOf } from '../../tree/names.js';
import type { Lowering, Rules } from './lowering.js';

const nameOf = (name: ModuleExportName): string => (name.type === 'Literal' ? name.value : name.name);

const spanOf = ({ start, end }: Span): Span => ({ start, end });

function exportNode(
  { start, end }: Span,
  form: ExportNode['form'],
  value: SyntaxNode | null,
  entries: ExportNode['entries'] = [],
): ExportNode {
  return { kind: 'export', start, end, form, entries, value };
}

function lowerImport(node: ImportDeclaration): SyntaxNode {
  const source = node.source.value;
  const entries = node.specifiers.map((specifier): ImportEntry => {
    const isTypeOnly = node.importKind === 'type' || ('importKind' in specifier && specifier.importKind === 'type');
    const fields = { local: specifier.local.name, isTypeOnly, span: spanOf(specifier) };
    if (specifier.type === 'ImportNamespaceSpecifier') return build.importEntry('module', source, fields);
    const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    return build.importEntry('name', source, { imported, ...fields });
  });
  return build.importNode(node, entries.length > 0 ? entries : [build.importEntry('effect', source)]);
}

function lowerNamedExport(node: ExportNamedDeclaration, tree: Lowering): SyntaxNode {
  const { declaration, source, specifiers } = node;
  if (declaration) return exportNode(node, 'declaration', tree.lower(declaration));
  const names = specifiers.map((each) => ({
    local: nameOf(each.local),
    exported: nameOf(each.exported),
    span: spanOf(each),
  }));
  if (!source) return exportNode(node, 'list', null, names);
  const entries = names.map(({ local, exported, span }, index) => {
    const isTypeOnly = node.exportKind === 'type' || specifiers[index]?.exportKind === 'type';
    return build.importEntry('name', source.value, { imported: local, local: exported, isTypeOnly, span });
  });
  return build.importNode(node, entries, 'forward');
}

function exportValue(node: Span, form: 'default' | 'whole', value: SyntaxNode): SyntaxNode {
  nameValue(value, 'default', node.start);
  return exportNode(node, form, value);
}

export const moduleRules: Rules = {
  ImportDeclaration: lowerImport,
  ExportNamedDeclaration: lowerNamedExport,
  ExportDefaultDeclaration: (node, tree) => exportValue(node, 'default', tree.lower(node.declaration)),
  TSExportAssignment: (node, tree) => exportValue(node, 'whole', tree.lower(node.expression)),
  ExportAllDeclaration: (node) => {
    const fields = { local: node.exported && nameOf(node.exported), isTypeOnly: node.exportKind === 'type' };
    return build.importNode(
      node,
      [build.importEntry(node.exported ? 'module' : 'glob', node.source.value, fields)],
      'forward',
    );
  },
  TSImportEqualsDeclaration: (node, tree) => {
    const { id, moduleReference } = node;
    if (moduleReference.type === 'TSExternalModuleReference') {
      return build.importNode(node, [
        build.importEntry('module', moduleReference.expression.value, { local: id.name }),
      ]);
    }
    const value = tree.lower(moduleReference);
    return pathOf(value) && build.variable(node, { isConstant: true, target: build.binding(id, id.name), value });
  },
  TSNamespaceExportDeclaration: () => null,
  ImportExpression: (node, tree) =>
    build.call(node, 'keyword', build.identifier(node, 'import'), tree.lowerAll([node.source, node.options])),
};
