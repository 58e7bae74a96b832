import { isNode, type Meaning, type Node } from './node.js';

/** All that an expression may come to. */
export type Value = readonly Meaning[];

export const NO_VALUE: Value = [];
export const ANYTHING: Value = [{ kind: 'unknown' }];
export const LOST: Value = [{ kind: 'lost' }];
export const external = (origin: string): Value => [{ kind: 'external', origin }];
export const BUILT_IN = external('');

export function union(left: Value, right: Value): Value {
  if (left.length === 0 || left === right) return right;
  return right.length === 0 ? left : [...new Set([...left, ...right])];
}

export function unionOf<Item>(items: Iterable<Item>, valueOf: (item: Item) => Value): Value {
  let first = NO_VALUE;
  let merged: Set<Meaning> | undefined;
  for (const item of items) {
    const value = valueOf(item);
    if (first.length === 0) first = value;
    else for (const meaning of value) (merged ??= new Set(first)).add(meaning);
  }
  return merged ? [...merged] : first;
}

/** The nodes in a value, with a type in place of each of its instances. */
export const nodesOrTypesIn = (value: Value): Node[] =>
  value.map((meaning) => (meaning.kind === 'instance' ? meaning.of : meaning)).filter(isNode);

export const isLost = (value: Value): boolean => value.some(({ kind }) => kind === 'lost');
