// go.mod and go.work share one syntax: a verb and its words on a line, or a verb and a block of such lines.
import type { Evidence } from '@debtmap/model/internal';
import { textOf } from '../../evidence/data.js';

const TOKEN = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g;

const wordsOf = (line: string): string[] =>
  (line.match(TOKEN) ?? [])
    .filter((token) => !token.startsWith('//'))
    .map((token) => token.replace(/^["`]|["`]$/g, ''));

/** The words of each directive with this verb. */
export function directivesOf({ content }: Evidence, verb: string): string[][] {
  const directives: string[][] = [];
  let block: string | undefined;
  for (const words of (textOf(content?.text) ?? '').split(/[\r\n]/).map(wordsOf)) {
    if (words[0] === ')') block = undefined;
    else if (words.at(-1) === '(') block = words[0];
    else directives.push(block ? [block, ...words] : words);
  }
  return directives.filter((words) => words[0] === verb && words.length > 1).map((words) => words.slice(1));
}

/** The `replace` directives that lead to a folder, which is written with no version. */
export function localReplacementsOf(manifest: Evidence): { path: string; folder: string }[] {
  return directivesOf(manifest, 'replace').flatMap((words) => {
    const [path, folder] = [words[0], words.at(-1)];
    return path && folder && words.at(-2) === '=>' ? { path, folder: folder.replace(/\\+/g, '/') } : [];
  });
}
