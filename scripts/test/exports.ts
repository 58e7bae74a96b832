// Reads what an entry file exports, from the syntax alone.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { repository } from '../support/commands.js';

const fileOf = (from, specifier) =>
  specifier.startsWith('.')
    ? join(dirname(from), specifier.replace(/\.js$/, '.ts'))
    : join(repository, specifier.replace('@debtmap', 'packages'), 'src/index.ts');

const has = (node, keyword) => node.modifiers?.some(({ kind }) => kind === keyword);

const parametersOf = ({ parameters }) =>
  `(${parameters.map((each) => `${each.type?.getText().replace(/\s+/g, ' ') ?? each.name.getText()}${each.questionToken || each.initializer ? '?' : ''}`).join(', ')})`;

const memberOf = (member) =>
  `${member.name?.getText() ?? 'new'}${member.questionToken ? '?' : ''}${member.parameters ? parametersOf(member) : ''}`;

/** Its parameters, or its public members. */
function shapeOf(node) {
  const callable = node.initializer ?? node;
  if (callable.parameters) return parametersOf(callable);
  const members = node.members?.filter((member) => !has(member, ts.SyntaxKind.PrivateKeyword));
  return members ? ` { ${members.map(memberOf).join(', ')} }` : '';
}

function declaredBy(statement) {
  const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  return (statement.declarationList?.declarations ?? [statement]).map((node) => ({
    name: node.name.text,
    shape: shapeOf(node),
    isType,
    isDocumented: !!statement.jsDoc,
  }));
}

function forwardedBy(file, { moduleSpecifier, exportClause, isTypeOnly }) {
  const all = exportsOf(fileOf(file, moduleSpecifier.text));
  if (!exportClause) return all.filter(({ isType }) => isType || !isTypeOnly);
  return exportClause.elements.map(({ name, propertyName = name }) => ({
    ...all.find((entry) => entry.name === propertyName.text),
    name: name.text,
  }));
}

const known = new Map();

export function exportsOf(file) {
  if (!known.has(file)) {
    const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
    const entriesOf = (statement) => {
      if (ts.isExportDeclaration(statement)) return statement.moduleSpecifier ? forwardedBy(file, statement) : [];
      return has(statement, ts.SyntaxKind.ExportKeyword) ? declaredBy(statement) : [];
    };
    known.set(file, statements.flatMap(entriesOf));
  }
  return known.get(file);
}
