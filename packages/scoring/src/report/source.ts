// The code of items, with what each line adds to their complexity.
import { findFunctions, incrementsIn } from '@debtmap/metrics/internal';
import type { FileFacts, Finding, FunctionNode, Source, UnitFacts } from '@debtmap/model';
import { parse } from '@debtmap/parser';

const MAX_LINES = 1500;
const MAX_COLUMNS = 400;
/** Of a file's own item, so many lines are shown around each finding. */
const AROUND = 3;

function rangesAround(marked: number[], last: number): [number, number][] {
  const ranges: [number, number][] = [];
  for (const line of marked.toSorted((left, right) => left - right)) {
    const previous = ranges.at(-1);
    if (previous && line - AROUND <= previous[1] + 2) previous[1] = Math.min(line + AROUND, last);
    else ranges.push([Math.max(line - AROUND, 1), Math.min(line + AROUND, last)]);
  }
  return ranges;
}

/** Parses the file once, and returns what gives the source of each of its units. */
export async function sourceReaderFor(
  { path, language, context }: FileFacts,
  lines: string[],
): Promise<(unit: UnitFacts, findings: Finding[]) => Source> {
  const tree = await parse(lines.join('\n'), { language, path });
  const nodes = new Map<unknown, FunctionNode>(findFunctions(tree, context).map(({ key, node }) => [key, node]));
  const own = new Set(nodes.values());
  return (unit, findings) => {
    const isFunction = 'key' in unit;
    const node = isFunction ? nodes.get(unit.key) : findings.some(({ rule }) => rule === 'complexity') && tree.root;
    const increments = node ? incrementsIn(tree, node, own) : [];
    const marked = [...findings, ...increments].map(({ line }) => line);
    let room = MAX_LINES;
    const excerpts = (isFunction ? [[unit.line, unit.endLine] as const] : rangesAround(marked, unit.endLine)).flatMap(
      ([first, last]) => {
        const shown = lines.slice(first - 1, Math.min(last, first - 1 + room));
        room -= shown.length;
        return shown.length > 0
          ? {
              line: first,
              lines: shown.map((text) => (text.length > MAX_COLUMNS ? `${text.slice(0, MAX_COLUMNS)}...` : text)),
            }
          : [];
      },
    );
    return { excerpts, increments };
  };
}
