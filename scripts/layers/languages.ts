// Finds knowledge of a language that lies outside the `languages` folders.
import ts from 'typescript';
import { LANGUAGES } from '@debtmap/model';

const NAMES = new Set<string>(LANGUAGES);

/** The extensions and manifests that give a language away, as they are written in a string or a pattern. */
const FILE_NAMES = /\.(?:rs|pyi?|go)\b|(?:cargo|pyproject)\\?\.toml|package\\?\.json|tsconfig|\bgo\\?\.(?:mod|work)/i;

const IN_PATTERN = /\b(?:rust|python)\b|(?:java|type)\)?script/;

const wordsOf = (identifier: string): string[] =>
  identifier
    .replace(/(java|type)(script)/gi, (_, first: string) => `${first}script`)
    .split(/_|(?<=[a-z\d])(?=[A-Z])/)
    .map((word) => word.toLowerCase());

function namesLanguage(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return wordsOf(node.text).some((word) => NAMES.has(word));
  if (ts.isRegularExpressionLiteral(node)) return FILE_NAMES.test(node.text) || IN_PATTERN.test(node.text);
  if (!ts.isStringLiteralLike(node)) return false;
  const isSentence = node.text.includes(' ');
  const isOwnManifest = node.text === '../package.json';
  return (
    !isSentence &&
    !isOwnManifest &&
    (NAMES.has(node.text) || FILE_NAMES.test(node.text) || /\blanguages\/\w+\//.test(node.text))
  );
}

/** A rule's examples are its tests and its documentation, and each has to be in some language. */
const isExamples = (node: ts.Node): boolean => ts.isPropertyAssignment(node) && node.name.getText() === 'examples';

/** The places in a source file that name a language. Comments and sentences for users may do so. */
export function findLanguageNames(path: string, text: string): { line: number; name: string }[] {
  if (/(?:^|\/)languages\/(?:index\.ts$|\w+\/)/.test(path)) return [];
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const found: { line: number; name: string }[] = [];
  const visit = (node: ts.Node): void => {
    if (namesLanguage(node)) {
      found.push({ line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1, name: node.getText() });
    }
    if (!isExamples(node)) ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}
