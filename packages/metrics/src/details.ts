// The costly look at a function, which is taken only if it is shown.
import type { Config, FunctionDetails, FunctionFacts, SourceTree } from '@debtmap/model/internal';
import { semanticsOf } from '@debtmap/parser';
import { costsIn } from './complexity.js';
import { dataFlowOf } from './flow/data-flow.js';
import { variablesOf } from './flow/variables.js';
import type { Measured } from './measure-file.js';
import { outlineOf, type PatternConfig } from './patterns/outline.js';
import { recognise } from './patterns/recognise.js';
import { extractionsOf } from './refactoring/extractions.js';
import { guardClausesOf } from './refactoring/guards.js';
import { sequencesIn } from './refactoring/runs.js';

/** `complex` is the functions above a threshold of complexity. */
export type DetailLevel = 'none' | 'complex' | 'all';

type DetailConfig = PatternConfig & Pick<Config, 'thresholds'>;

/** By the functions' keys. With `only`, just those keys. */
export function describeFunctions(
  tree: SourceTree,
  { facts, units }: Measured,
  config: DetailConfig,
  level: DetailLevel,
  only?: Set<string>,
): Map<string, FunctionDetails> {
  const { cognitive: goal, complexity } = config.thresholds;
  const isComplex = ({ cognitive, cyclomatic }: FunctionFacts): boolean => cognitive > goal || cyclomatic > complexity;
  const wanted = facts.functions.filter(
    (fn) => (level === 'all' || (level === 'complex' && isComplex(fn))) && (only?.has(fn.key) ?? true),
  );
  const details = new Map<string, FunctionDetails>();
  if (wanted.length === 0) return details;

  const byKey = new Map(units.map((fn) => [fn.key, fn]));
  const measuredAlone = new Set(units.map(({ node }) => node));

  for (const measured of wanted) {
    const fn = byKey.get(measured.key)?.node;
    if (!fn) continue;
    const variables = variablesOf(semanticsOf(tree), fn);
    const found: FunctionDetails = {
      data_flow: dataFlowOf(tree, fn, variables),
      ...recognise(outlineOf(tree, fn, measured.nesting, config)),
    };
    if (isComplex(measured)) {
      const subject = { tree, fn, measuredAlone, costs: costsIn(fn, measuredAlone), jumps: new Map() };
      const sequences = sequencesIn(subject);
      found.refactoring = {
        extractions: extractionsOf(subject, sequences, variables, measured, goal),
        guard_clauses: guardClausesOf(subject, sequences, measured.cognitive),
      };
    }
    details.set(measured.key, found);
  }
  return details;
}
