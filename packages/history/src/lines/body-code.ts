import { inAnyLanguage } from '../languages/index.js';

const COMMENT_OR_BLANK = /^\s*(?:$|\/[/*]|\*(?:[\s/]|$)|#(?:\s|$))/;
const BY_KEYWORD = `(?:${inAnyLanguage('modifiers')} )*${inAnyLanguage('keywords')}[ <*]`;
const DEFINITION = new RegExp(`^\\s*(?:${BY_KEYWORD}|${inAnyLanguage('definitionStarts')})`);
const METHOD = /^\s*(?:[gs]et )?(?!(?:if|for|while|switch|catch|match)\b)[#\w$]+(?:<[^(]*>)?\([^(]*\)(?::.*)? \{\s*$/;

/** A minified line says nothing about structure, and would be slow to match. */
const MAX_LINE_LENGTH = 300;

const indentOf = (line: string): number => line.search(/\S/);
const isDefinition = (line: string): boolean =>
  line.length <= MAX_LINE_LENGTH && (DEFINITION.test(line) || METHOD.test(line));

/** Whether lines look like statements in a body, and not like whole definitions. */
export function isBodyCode(lines: string[]): boolean {
  const first = lines.find((line) => !COMMENT_OR_BLANK.test(line));
  if (first === undefined) return false;
  const depth = indentOf(first);
  return depth > 0 && !isDefinition(first) && !lines.some((line) => indentOf(line) < depth && isDefinition(line));
}
