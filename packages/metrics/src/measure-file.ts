import type { CodeContext, FileFacts, FunctionFacts, FunctionNode, SourceTree, Span, UnitFacts } from '@debtmap/model';
import { lineAt } from '@debtmap/parser';
import { measureComplexity } from './complexity.js';
import { contextOfContent } from './context/content.js';
import { contextOfPath } from './context/paths.js';
import { measureEntropy } from './entropy.js';
import { countLines, type LineTable } from './lines.js';
import { findFunctions, type Unit } from './find-functions.js';

/** With fewer, there is too little complexity for repetition to excuse. */
const MIN_PATHS_FOR_ENTROPY = 6;

/** What `measureFile` needs beside the tree. */
export interface MeasureOptions {
  path: string;
  /** What the path says that the file is, if the caller knows better than `contextOfPath(path)`. */
  context?: CodeContext;
}

/** What `measureFile` found. */
export interface Measured {
  facts: FileFacts;
  /** The functions as nodes of the tree, for later passes over it. */
  units: Unit[];
}

/** Measures a file's lines, each of its functions, and the code outside them. */
export function measureFile(tree: SourceTree, { path, context: byPath }: MeasureOptions): Measured {
  const context = contextOfContent(tree, path, byPath ?? contextOfPath(path));
  const lines = countLines(tree);
  const units = findFunctions(tree, context);
  const measuredAlone = new Set(units.map(({ node }) => node));
  const nestedLines = countNestedLines(tree, units, lines);

  const measureFunction = (fn: Unit): FunctionFacts => {
    const { node, name, qualifiedName, key } = fn;
    const [line, endLine] = linesOf(tree, node);
    const complexity = measureComplexity(tree, node, measuredAlone);
    return {
      name,
      qualifiedName,
      key,
      context: fn.context,
      line,
      endLine,
      bodyLine: lineAt(tree, (node.body?.kind === 'block' ? node.body.body[0] : node.body)?.start ?? node.end - 1),
      codeLines: Math.max(lines.codeLinesIn(line, endLine) - (nestedLines.get(fn) ?? 0), 1),
      parameters: node.parameters.filter(({ form }) => form !== 'receiver').length,
      ...complexity,
      entropy:
        node.body && complexity.cyclomatic >= MIN_PATHS_FOR_ENTROPY ? measureEntropy(node.body, measuredAlone) : null,
      effects: null,
    };
  };
  const measureTopLevel = (): UnitFacts => ({
    context,
    line: 1,
    endLine: Math.max(lines.counts.physical, 1),
    codeLines: Math.max(lines.counts.code - (nestedLines.get(null) ?? 0), 0),
    ...measureComplexity(tree, tree.root, measuredAlone),
  });

  const isSound = (span: Span): boolean =>
    !tree.problems.some(({ start, end }) => start <= span.end && end >= span.start);
  const facts = {
    path,
    language: tree.language,
    context,
    lines: lines.counts,
    functions: units.filter(({ node }) => isSound(node)).map(measureFunction),
    topLevel: tree.status === 'complete' ? measureTopLevel() : null,
  };
  return { facts, units };
}

/** From the header, below any decorators, to the last token. */
function linesOf(tree: SourceTree, node: FunctionNode): [number, number] {
  return [lineAt(tree, node.nameStart), lineAt(tree, node.end - 1)];
}

/** For each function, and for the top level (null), the code lines of the functions directly inside it, less their headers. */
function countNestedLines(tree: SourceTree, units: Unit[], lines: LineTable): Map<Unit | null, number> {
  const nested = new Map<Unit | null, number>();
  for (const { node, parent } of units) {
    const [line, endLine] = linesOf(tree, node);
    nested.set(parent, (nested.get(parent) ?? 0) + lines.codeLinesIn(line + 1, endLine));
  }
  return nested;
}
