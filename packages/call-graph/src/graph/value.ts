import { isNode, type Referent, type Node } from './node.js';

/** All that an expression may refer to. */
export type Value = readonly Referent[];

export const NO_VALUE: Value = [];
export const ANYTHING: Value = [{ kind: 'unknown' }];
export const LOST: Value = [{ kind: 'lost' }];
export const external = (origin: string): Value => [{ kind: 'external', origin }];
export const BUILT_IN = external('');

export function union(left: Value, right: Value): Value {
  if (left.length === 0 || left === right) return right;
  return right.length === 0 ? left : [...new Set([...left, ...right])];
}

export function unionOf<Entry>(entries: Iterable<Entry>, valueOf: (entry: Entry) => Value): Value {
  let first = NO_VALUE;
  let merged: Set<Referent> | undefined;
  for (const entry of entries) {
    const value = valueOf(entry);
    if (first.length === 0) first = value;
    else for (const referent of value) (merged ??= new Set(first)).add(referent);
  }
  return merged ? [...merged] : first;
}

/** The nodes in a value, with a type in place of each of its instances. */
export const nodesOrTypesIn = (value: Value): Node[] =>
  value.map((referent) => (referent.kind === 'instance' ? referent.of : referent)).filter(isNode);

export const isLost = (value: Value): boolean => value.some(({ kind }) => kind === 'lost');
