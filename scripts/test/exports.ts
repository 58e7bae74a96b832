// What the entry files export, as the compiler sees it.
import { join } from 'node:path';
import ts from 'typescript';
import { repository } from '../support/commands.js';

/** Types are given as written: the compiler would spell out all that a zod schema declares. */
const written = (node) =>
  node
    ?.getText()
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ');

const signatureOf = ({ parameters, type }) =>
  `(${parameters.map((each) => `${written(each.type ?? each.name)}${each.questionToken || each.initializer ? '?' : ''}`).join(', ')}): ${written(type)}`;

const isOurs = ({ declarations = [] }) =>
  !declarations.some((node) => node.getSourceFile().fileName.includes('/node_modules/'));

const isPrivate = ({ valueDeclaration: node }) => node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;

/** Its signatures, the members of its union, or its fields with those that it inherits. */
function shapeOf(checker, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Type))
    return checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .map(({ declaration }) => signatureOf(declaration));
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion()) return type.types.map((each) => `| ${checker.typeToString(each)}`).sort();
  return checker
    .getPropertiesOfType(type)
    .filter((member) => isOurs(member) && !isPrivate(member))
    .map(({ name, flags, declarations: [node] = [] }) => {
      const shape = node?.parameters ? signatureOf(node) : node?.type ? `: ${written(node.type)}` : '';
      return `${name}${flags & ts.SymbolFlags.Optional ? '?' : ''}${shape}`;
    })
    .sort();
}

/** For each file, its exports. A shape is given only where the name is first met. */
export function exportsOf(files) {
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.json'), ts.sys.readFile);
  const program = ts.createProgram(files, ts.parseJsonConfigFileContent(config, ts.sys, repository).options);
  const checker = program.getTypeChecker();
  const met = new Set();
  return files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const shape = met.has(symbol) ? [] : shapeOf(checker, symbol);
      met.add(symbol);
      return { name: exported.name, shape, isDocumented: symbol.getDocumentationComment(checker).length > 0 };
    }),
  );
}
