import { WorkflowError } from '../errors.js';

/** By name. A name may hold dots, and a value may be data to look into. */
export type Variables = Map<string, unknown>;

/** What text can refer to. */
export interface Scope {
  variables: Variables;
  env: NodeJS.ProcessEnv;
  /** The environment variables that the workflow sets. */
  declared: Set<string>;
}

/** With no environment. */
export const scopeOf = (variables: Variables = new Map()): Scope => ({ variables, env: {}, declared: new Set() });

export interface Reference {
  /** As written. */
  text: string;
  name: string;
  fallback?: string;
  isRaw: boolean;
}

const REFERENCE =
  /\$\{([A-Za-z_]\w*(?:\.[\w-]+|\[\d+\])*)(\|raw)?(?:(?::-|\|default:)((?:[^{}]|\{[^{}]*\})*?))?(\|raw)?\}|\$([A-Za-z_]\w*)/y;

export function referenceAt(text: string, index: number): Reference | undefined {
  REFERENCE.lastIndex = index;
  const [whole, name, rawFirst, fallback, rawLast, bare] = REFERENCE.exec(text) ?? [];
  return whole === undefined
    ? undefined
    : { text: whole, name: name ?? bare ?? '', fallback, isRaw: !!(rawFirst ?? rawLast) };
}

const partsOf = (path: string): string[] => path.split(/[.[\]]+/).filter(Boolean);

export const fieldOf = (data: unknown, path: string): unknown =>
  partsOf(path).reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key)
        ? (value as Record<string, unknown>)[key]
        : undefined,
    data,
  );

/** The longest name that is set, and then the rest of the path inside its value. */
export function lookUp(variables: Variables, path: string): unknown {
  const parts = partsOf(path);
  for (let length = parts.length; length > 0; length--) {
    const value = fieldOf(variables.get(parts.slice(0, length).join('.')), parts.slice(length).join('.'));
    if (value !== undefined) return value;
  }
  return undefined;
}

export const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : value === undefined ? '' : JSON.stringify(value);

/** Whether it is the workflow's, and not the environment's. Of the bare names, only `$ARG` is. */
export function isOwn({ text, name }: Reference, { variables }: Scope): boolean {
  if (!text.startsWith('${')) return name === 'ARG' && variables.has(name);
  return variables.has(name) || /[.[]/.test(name) || /^\$\{\w+\|/.test(text) || text.endsWith('|raw}');
}

export const rawValueOf = (reference: Reference, scope: Scope): unknown =>
  (isOwn(reference, scope) ? lookUp(scope.variables, reference.name) : undefined) ??
  scope.env[reference.name] ??
  lookUp(scope.variables, reference.name);

export function valueOf(reference: Reference, scope: Scope): unknown {
  const value = rawValueOf(reference, scope);
  if (reference.fallback !== undefined && (value ?? '') === '') return interpolate(reference.fallback, scope);
  if (value === undefined)
    throw new WorkflowError(`${reference.text} is not set. To allow that, write \${${reference.name}:-default}`);
  return value;
}

/** Outside a shell. `$NAME` is replaced only if the workflow sets it, so that prices and code in a prompt stay. */
export function interpolate(
  template: string,
  scope: Scope,
  write: (value: unknown, reference: Reference) => string = textOf,
): string {
  let [result, position] = ['', 0];
  for (let index = template.indexOf('$'); index >= 0; index = template.indexOf('$', Math.max(index + 1, position))) {
    const reference = referenceAt(template, index);
    if (!reference) continue;
    const isBraced = reference.text.startsWith('${');
    const isKnown =
      isOwn(reference, scope) ||
      scope.declared.has(reference.name) ||
      (isBraced && (reference.fallback ?? scope.env[reference.name]) !== undefined);
    if (!isKnown) continue;
    const isEscaped = template[index - 1] === '\\';
    result +=
      template.slice(position, index - Number(isEscaped)) +
      (isEscaped ? reference.text : write(valueOf(reference, scope), reference));
    position = index + reference.text.length;
  }
  return result + template.slice(position);
}

/** An item cannot lead a path out of the place that the workflow meant. */
export const interpolatePath = (template: string, scope: Scope): string =>
  interpolate(template, scope, (value, { name, text }) => {
    const part = textOf(value);
    if (
      /^item(?:$|[._[])/.test(name) &&
      (part.split(/[\\/]/).includes('..') || (template.startsWith(text) && /^(?:[\\/]|\w:[\\/])/.test(part)))
    )
      throw new WorkflowError(`${text} is ${part}, which leads out of its folder`);
    return part;
  });
