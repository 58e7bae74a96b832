import { closure } from '../collections.js';
import { isSymbol, isTestCode, type SymbolNode } from '../graph/node.js';
import { containerOf } from '../graph/relatives.js';
import type { Callers } from './callers.js';

/** The test files from which calls lead to a symbol: by resolved calls alone, and when calls by name count too. */
export function testsReaching(callers: Callers, symbol: SymbolNode): { surely: string[]; possibly: string[] } {
  const filesThrough = (usersOf: (used: SymbolNode) => Iterable<SymbolNode>): string[] => {
    const users = closure([symbol], (used) => {
      const container = used.facts.isAttached ? containerOf(used) : null;
      return isTestCode(used) ? null : [...usersOf(used), ...(container && isSymbol(container) ? [container] : [])];
    });
    return [...new Set([...users].filter(isTestCode).map(({ module }) => module.facts.path))].sort();
  };
  return {
    surely: filesThrough((used) => callers.callersOf(used).keys()),
    possibly: filesThrough((used) => [...callers.callersOf(used).keys(), ...callers.possibleCallersOf(used).keys()]),
  };
}
