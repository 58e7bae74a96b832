import type { FileFacts, Finding, RiskContext, UnitFacts } from '@debtmap/model';
import { asFunction } from '../factors.js';

/** A function, or a file's own item. */
export interface ContextTarget {
  /** Relative to the analyzed root. */
  file: string;
  /** The qualified name. Null for a file. */
  function: string | null;
  line: number;
  endLine: number;
}

/** A provider's say on one item. */
export interface ContextResult {
  /** Above 0. The score is multiplied by it, and the base score is not. */
  multiplier: number;
  /** Shown beside the factor. */
  reason: string;
  /** Plain data for the JSON report. */
  details?: Record<string, unknown>;
}

/** Says how much the place of some debt adds to its urgency. */
export interface ContextProvider {
  name: string;
  /** Undefined where it has nothing to say. */
  gather: (target: ContextTarget) => ContextResult | undefined;
}

/** The built-in providers also see the facts. */
export interface Subject extends ContextTarget {
  facts: FileFacts;
  unit: UnitFacts;
  findings: Finding[];
}

export type Gather = (subject: Subject) => ContextResult | undefined;

export interface WeightedProvider {
  name: string;
  weight: number;
  gather: Gather;
}

export function gatherContexts(
  providers: WeightedProvider[],
  facts: FileFacts,
  unit: UnitFacts,
  findings: Finding[],
): RiskContext[] {
  const { line, endLine } = unit;
  const name = asFunction(unit)?.qualifiedName ?? null;
  const subject = { file: facts.path, function: name, line, endLine, facts, unit, findings };
  return providers.flatMap(({ name: provider, weight, gather }) => {
    const { multiplier, reason = '', details = {} } = gather(subject) ?? {};
    if (multiplier === undefined) return [];
    const contribution = Math.round((multiplier - 1) * 1000) / 1000;
    return { provider, weight, contribution, explanation: reason, details };
  });
}
