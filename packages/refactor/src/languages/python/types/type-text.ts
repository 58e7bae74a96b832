// Annotations as text.

/** Splits at a separator that is outside all brackets. */
export function splitOutside(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (character === separator && depth === 0) parts.push('');
    else parts.push((parts.pop() ?? '') + character);
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export const unquoted = (type: string): string => /^(["'])([^"']*)\1$/.exec(type)?.[2] ?? type;

/** `['list', 'int']` for `list[int]`. The first is without its module. */
export function argumentsOf(type: string): string[] {
  const [, base = '', inside = ''] =
    splitOutside(type, '|').length === 1 ? (/^(?:\w+\.)*(\w+)\[(.*)\]$/.exec(type) ?? []) : [];
  return [base, ...splitOutside(inside, ',')];
}

export function alternativesOf(type: string): string[] {
  const [base, ...rest] = argumentsOf(type);
  if (base === 'Optional') return [...rest.flatMap(alternativesOf), 'None'];
  return base === 'Union' ? rest.flatMap(alternativesOf) : splitOutside(type, '|');
}

export function withoutNone(type: string): string {
  const [base, only] = argumentsOf(type);
  if (base === 'Optional' && only) return unquoted(only);
  const rest = alternativesOf(type).filter((each) => each !== 'None');
  return base === 'Union' && rest.length > 1
    ? `${type.slice(0, type.indexOf('['))}[${rest.join(', ')}]`
    : rest.join(' | ');
}

export function elementOf(type: string): string | null {
  const [base = '', first = null, second] = argumentsOf(type);
  const isList = /^(?:list|set|frozenset|deque|dict|Sequence|Iterable|Iterator|Collection|Mapping)$/i.test(base);
  return isList || (/^tuple$/i.test(base) && second === '...') ? first && unquoted(first) : null;
}

/** The names that evaluating it looks up. */
export const namesIn = (type: string): string[] =>
  type.replace(/(["']).*?\1/g, '').match(/(?<![.\p{ID_Continue}])[\p{ID_Start}_]\p{ID_Continue}*/gu) ?? [];
