const ESCAPES: Partial<Record<string, string>> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

/** Undoes git's C-style quoting, which it applies to every path that is not plain ASCII. */
export function unquote(path: string): string {
  if (!path.startsWith('"')) return path;
  const bytes = path
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

export const quote = (path: string): string => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

const escapeWildcards = (text: string): string => text.replace(/[*?[\\]/g, (mark) => `[${mark.replace('\\', '\\\\')}]`);

/** Pathspecs for source files at any depth below the folders, each of which is empty or ends with `/`. */
export const sourcesIn = (folders: string[], extensions: string[]): string[] =>
  folders.flatMap((folder) =>
    extensions.map((extension) => `:(top)${escapeWildcards(folder)}*.${escapeWildcards(extension)}`),
  );

export const allBut = (paths: string[]): string[] => paths.map((path) => `:(top,literal,exclude)${path}`);
