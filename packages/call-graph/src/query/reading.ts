// What someone has to read beside a function before changing it.
import type { Range, ReadingContext } from '@debtmap/model';
import { isSymbol, isTestCode, isType, type Node, type SymbolNode } from '../graph/node.js';
import { typeOf } from '../graph/relatives.js';
import { isGuessed, isResolved, type Callers } from './callers.js';
import { displayNameOf } from './locations.js';

type Related = ReadingContext['related'][number];

const LIMITS = { calls: 5, called_by: 3, tested_by: 2, uses_type: 3 };
/** Of a neighbour, the start says what it takes and gives. */
const HEAD_LINES = 40;
const LINES_AROUND_CALL = 5;

function rangeOf(symbol: SymbolNode, start: number, end: number): Range {
  const { firstLine, endLine } = symbol.facts;
  return {
    file: symbol.module.facts.path,
    start_line: Math.max(start, firstLine),
    end_line: Math.min(end, endLine),
    symbol: displayNameOf(symbol),
  };
}

const headOf = (symbol: SymbolNode): Range =>
  rangeOf(symbol, symbol.facts.firstLine, symbol.facts.line + HEAD_LINES - 1);

export function readingFor(callers: Callers, symbol: SymbolNode): Omit<ReadingContext, 'total_lines'> {
  const { name, firstLine, endLine } = symbol.facts;
  const isOutside = ({ module, facts }: SymbolNode): boolean =>
    module !== symbol.module || facts.line < firstLine || facts.line > endLine;
  const nearFirst = (nodes: Node[]): SymbolNode[] =>
    [...new Set(nodes)]
      .filter(isSymbol)
      .filter(isOutside)
      .sort((left, right) => Number(right.module === symbol.module) - Number(left.module === symbol.module));
  const sources = callers.callersOf(symbol);
  const aroundCall = (caller: SymbolNode): Range => {
    const line = sources.get(caller)?.line ?? 0;
    return line > 0 ? rangeOf(caller, line - LINES_AROUND_CALL, line + LINES_AROUND_CALL) : headOf(caller);
  };
  const owner = typeOf(symbol);
  const types = [...(owner ? [owner] : []), ...symbol.edges.filter(isResolved).map(({ to }) => to)].filter(isType);
  const kinds: [keyof typeof LIMITS, SymbolNode[], (other: SymbolNode) => Range, string][] = [
    ['calls', nearFirst([...callers.calleesOf(symbol).keys()]), headOf, `${name} calls it`],
    [
      'called_by',
      nearFirst([...sources.keys()].filter((caller) => !isTestCode(caller))),
      aroundCall,
      `It calls ${name}, and has to keep working`,
    ],
    ['tested_by', nearFirst([...sources.keys()].filter(isTestCode)), headOf, `It tests ${name}`],
    ['uses_type', nearFirst(types), headOf, `${name} works on this type`],
  ];
  const related = kinds.flatMap(([relationship, others, range, reason]) =>
    others.slice(0, LIMITS[relationship]).map((other): Related => ({ range: range(other), relationship, reason })),
  );
  const all = kinds.reduce((total, [, others]) => total + others.length, 0) + symbol.edges.filter(isGuessed).length;
  return {
    primary: rangeOf(symbol, firstLine, endLine),
    related,
    completeness_confidence: all === 0 ? 1 : Math.round(50 + (50 * related.length) / all) / 100,
  };
}
