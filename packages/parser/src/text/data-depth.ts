export const MAX_DATA_DEPTH = 100;

/** For parsed JSON or TOML, before anything recurses into it. */
export function isNestedTooDeeply(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= MAX_DATA_DEPTH || Object.values(value).some((inner) => isNestedTooDeeply(inner, depth + 1));
}
