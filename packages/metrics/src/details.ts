// The costly look at a function, which is taken only if it is shown.
import type { Config, FunctionDetails, FunctionFacts, SourceTree } from '@debtmap/model/internal';
import { dataFlowOf } from './flow/data-flow.js';
import type { Measured } from './measure-file.js';
import { outlineOf, type PatternConfig } from './patterns/outline.js';
import { recognise } from './patterns/recognise.js';

/** `complex` is the functions above a threshold of complexity. */
export type DetailLevel = 'none' | 'complex' | 'all';

export type DetailConfig = PatternConfig & Pick<Config, 'thresholds'>;

export const isComplex = ({ cognitive, cyclomatic }: FunctionFacts, { thresholds }: DetailConfig): boolean =>
  cognitive > thresholds.cognitive || cyclomatic > thresholds.complexity;

/** By the functions' keys. With `only`, just those keys. */
export function describeFunctions(
  tree: SourceTree,
  { facts, units }: Measured,
  config: DetailConfig,
  level: DetailLevel,
  only?: Set<string>,
): Map<string, FunctionDetails> {
  const wanted = facts.functions.filter(
    (fn) => (level === 'all' || (level === 'complex' && isComplex(fn, config))) && (only?.has(fn.key) ?? true),
  );
  const details = new Map<string, FunctionDetails>();
  if (wanted.length === 0) return details;

  const byKey = new Map(units.map((fn) => [fn.key, fn]));
  for (const measured of wanted) {
    const fn = byKey.get(measured.key)?.node;
    if (!fn) continue;
    details.set(measured.key, {
      data_flow: dataFlowOf(tree, fn),
      ...recognise(outlineOf(tree, fn, measured.nesting, config)),
    });
  }
  return details;
}
