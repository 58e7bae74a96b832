const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** An integer that a number would round stays text. */
export const parseExactly = (text: string): unknown =>
  JSON.parse(
    /\d{16}/.test(text)
      ? text.replace(STRING_OR_LONG_INTEGER, (token) =>
          token.startsWith('"') || Number.isSafeInteger(Number(token)) ? token : `"${token}"`,
        )
      : text,
  );

export function parseJson(text: string): unknown {
  try {
    return parseExactly(text);
  } catch {
    return undefined;
  }
}

export const MAX_DEPTH = 100;

/** Also true of data that holds itself, as YAML can. */
export function isNestedTooDeeply(data: unknown): boolean {
  const isHolder = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
  let level = [data].filter(isHolder);
  for (let depth = 0; level.length > 0 && depth < MAX_DEPTH; depth++)
    level = [...new Set(level.flatMap((holder) => Object.values(holder).filter(isHolder)))];
  return level.length > 0;
}
