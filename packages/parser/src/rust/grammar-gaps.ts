const blank = (text: string): string => text.replace(/./g, ' ');

const REWRITES: [RegExp, (text: string) => string][] = [
  // Keywords of later editions and primitive types, used as names.
  [
    /\b(?:(?:try|str|char|bool|[iuf](?:8|16|32|64|128|size))(?=\s*![^=])|(?:gen|raw)\b(?!\s+(?:const|mut|move)\b))/g,
    (word) => `_${word.slice(1)}`,
  ],
  [/\bsafe(?=\s+(?:fn|static)\b)|\bunsafe(?=\s+static\b|\s+extern\s*(?:"[\w-]*"\s*)?\{)/g, blank],
  [/\bfor<[\w', ]+>(?=\s*(?:move\s*)?\|)|~/g, blank],
  // A parameter with more than one attribute.
  [
    /(?<=[(,\]]\s{0,80})#\[(?:rustfmt::skip|(?:allow|expect|cfg)\([^\]\n]*\))\](?=\s*#\[[^\]\n]*\]\s*(?:mut\s+)?\w+\s*:[^:])/g,
    blank,
  ],
  // An attribute on a field of a pattern.
  [/#\[cfg\([^\]\n]*\)\](?=\s*(?:ref\s+|mut\s+)*[a-z_]\w*\s*[,}])/g, blank],
];

export const bridgeGrammarGaps = (text: string): string =>
  REWRITES.reduce((result, [pattern, rewrite]) => result.replace(pattern, rewrite), text);
