const blank = (text: string): string => text.replace(/./g, ' ');

const REWRITES: [RegExp, (text: string) => string][] = [
  // Later editions' keywords, used as names.
  [/\b(?:try(?=\s*!)|(?:gen|raw)\b(?!\s+(?:const|mut|move)\b))/g, (word) => `_${word.slice(1)}`],
  [/\bsafe(?=\s+(?:fn|static)\b)|\bunsafe(?=\s+static\b|\s+extern\s*(?:"[\w-]*"\s*)?\{)/g, blank],
];

export const bridgeGrammarGaps = (text: string): string =>
  REWRITES.reduce((result, [pattern, rewrite]) => result.replace(pattern, rewrite), text);
