const blank = (text: string): string => text.replace(/./g, ' ');

/** Makes one attribute of several. Their arguments stay, since they may name functions. */
const joinAttributes = (attributes: string): string =>
  attributes.replace(/#\[[\w:]+\]/g, blank).replace(/\)\](\s*)#\[([\w:]+)\(/g, ', $1  $2 ');

const REWRITES: [RegExp, (text: string) => string][] = [
  // Keywords of later editions and primitive types, used as names.
  [
    /\b(?:(?:try|str|char|bool|[iuf](?:8|16|32|64|128|size))(?=\s*![^=])|(?:gen|raw)\b(?!\s+(?:const|mut|move)\b))/g,
    (word) => `_${word.slice(1)}`,
  ],
  [/\bsafe(?=\s+(?:fn|static)\b)|\bunsafe(?=\s+static\b|\s+extern\s*(?:"[\w-]*"\s*)?\{)/g, blank],
  [/\bfor<[\w', ]+>(?=\s*(?:move\s*)?\|)|~/g, blank],
  // A parameter with more than one attribute.
  [/(?<=[(,]\s{0,80})(?:#\[[^\]\n]{1,300}\]\s*){2,8}(?=(?:mut\s+)?(?:\w+|\([\w\s,]*\))\s*:[^:])/g, joinAttributes],
  // A numbered field of a pattern.
  [/(?<=[{,]\s{0,80})\d(?=:\s*(?:ref\s+|mut\s+)*\w+\s*[,}])/g, () => 'n'],
  // An attribute on a field of a pattern.
  [/#\[cfg\([^\]\n]*\)\](?=\s*(?:ref\s+|mut\s+)*[a-z_]\w*\s*[,}])/g, blank],
];

export const bridgeGrammarGaps = (text: string): string =>
  REWRITES.reduce((result, [pattern, rewrite]) => result.replace(pattern, rewrite), text);
