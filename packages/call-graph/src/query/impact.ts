import type { Impact, Link } from '@debtmap/model';
import { isCallable, isSymbol, isTestCode, type SymbolNode } from '../graph/node.js';
import { containerOf, methodsOf } from '../graph/relatives.js';
import { linksOf, riskOf, type Callers, type Neighbours } from './callers.js';
import { locationOf } from './locations.js';

/** What depends on a symbol directly. A callback is run by whatever it is written in, and an import alone runs nothing. */
function dependentsOf(callers: Callers, symbol: SymbolNode): SymbolNode[] {
  if (symbol.kind === 'module') return [];
  const container = symbol.facts.isAttached ? containerOf(symbol) : null;
  return [
    ...callers.callersOf(symbol).keys(),
    ...(container && isSymbol(container) && isCallable(container) ? [container] : []),
  ];
}

export function impactOf(callers: Callers, subject: SymbolNode): Impact {
  // A change to a file or a class may be a change to anything in it.
  const parts = new Set(
    subject.kind === 'module' ? subject.module.nodes : [subject, ...methodsOf(subject).filter(isSymbol)],
  );
  const depths = new Map([...parts].map((part) => [part, 0]));
  for (const [symbol, depth] of depths) {
    for (const dependent of dependentsOf(callers, symbol)) if (!depths.has(dependent)) depths.set(dependent, depth + 1);
  }
  const reached = [...depths].filter(([, depth]) => depth > 0);
  const affected = reached
    .filter(([symbol]) => !isTestCode(symbol))
    .map(([symbol, depth]) => ({ ...locationOf(symbol), depth }));
  // Helpers are called by tests, and tests by nothing.
  const tests = reached
    .map(([symbol]) => symbol)
    .filter((symbol) => isTestCode(symbol) && callers.callersOf(symbol).size === 0);
  const outside = (of: (part: SymbolNode) => Neighbours): Link[] =>
    linksOf(new Map([...parts].flatMap((part) => [...of(part)]).filter(([symbol]) => !parts.has(symbol))));
  const direct = outside((part) => callers.callersOf(part));
  return {
    subject: locationOf(subject),
    callers: direct,
    possible_callers: outside((part) => callers.possibleCallersOf(part)),
    callees: outside((part) => callers.calleesOf(part)),
    affected,
    affected_files: new Set(affected.map(({ file }) => file)).size,
    tests: tests.map(locationOf),
    risk_level: riskOf(
      direct.filter(({ code_context }) => code_context !== 'test' && code_context !== 'benchmark').length,
    ),
  };
}
