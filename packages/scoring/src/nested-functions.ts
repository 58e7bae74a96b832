import type { FileFacts, FunctionFacts } from '@debtmap/model';

const positions = new WeakMap<FunctionFacts[], Map<FunctionFacts, number>>();

/** At any depth, in source order. */
export function functionsInside({ functions }: FileFacts, outer: FunctionFacts): FunctionFacts[] {
  const known = positions.get(functions) ?? new Map(functions.map((each, index) => [each, index]));
  positions.set(functions, known);
  const first = (known.get(outer) ?? functions.length) + 1;
  let end = first;
  while ((functions[end]?.line ?? Infinity) < outer.endLine) end++;
  return functions.slice(first, end);
}
