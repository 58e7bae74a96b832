import { parseExpression, type Resolver } from './expression.js';
import { fieldOf, interpolate, lookUp, rawValueOf, referenceAt, valueOf, type Scope } from './variables.js';

/** What is not set is false. */
function resolverFor(scope: Scope, name: Resolver['name']): Resolver {
  return {
    name,
    string: (text) => interpolate(text, scope),
    reference(text) {
      const reference = referenceAt(text, 0);
      return reference && (reference.fallback === undefined ? rawValueOf : valueOf)(reference, scope);
    },
  };
}

export const holds = (condition: string, scope: Scope): boolean =>
  parseExpression(condition)(resolverFor(scope, (path) => lookUp(scope.variables, path) ?? scope.env[path]));

/** `item.score` and `score` are the same field. */
export const itemFieldOf = (item: unknown, path: string): unknown => fieldOf({ item }, path) ?? fieldOf(item, path);

export function filterFor(condition: string, scope: Scope): (item: unknown) => boolean {
  const test = parseExpression(condition);
  const variables = new Map(scope.variables);
  return (item) =>
    test(resolverFor({ ...scope, variables: variables.set('item', item) }, (path) => itemFieldOf(item, path)));
}
