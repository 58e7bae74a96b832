// The costly look at a function, which is taken only if it is shown.
import type { Config, FunctionDetails, FunctionFacts, FunctionNode, SourceTree } from '@debtmap/model/internal';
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
    (unit) => (level === 'all' || (level === 'complex' && isComplex(unit))) && (only?.has(unit.key) ?? true),
  );
  const details = new Map<string, FunctionDetails>();
  if (wanted.length === 0) return details;

  const byKey = new Map(units.map((unit) => [unit.key, unit]));
  const nodes = new Set(units.map(({ node }) => node));
  const isOwnUnit = (node: FunctionNode): boolean => nodes.has(node);

  for (const measured of wanted) {
    const unit = byKey.get(measured.key)?.node;
    if (!unit) continue;
    const variables = variablesOf(semanticsOf(tree), unit);
    const found: FunctionDetails = {
      data_flow: dataFlowOf(tree, unit, variables),
      ...recognise(outlineOf(tree, unit, measured.nesting, config)),
    };
    if (isComplex(measured)) {
      const subject = { tree, unit, isOwnUnit, costs: costsIn(unit, isOwnUnit), jumps: new Map() };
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
