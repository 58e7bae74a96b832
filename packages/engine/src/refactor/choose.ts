// Which functions of a file are rewritten, and how far.
import { collectSymbols } from '@debtmap/call-graph/internal';
import { acceptsComplexity, inspectFile, type Selection } from '@debtmap/detectors/internal';
import { isComplex } from '@debtmap/metrics/internal';
import {
  FOREIGN_CONTEXTS,
  InputError,
  type Config,
  type FileResult,
  type FunctionFacts,
} from '@debtmap/model/internal';
import { lineAt, walk } from '@debtmap/parser';
import { DEFAULT_LIMIT, limitFor } from '@debtmap/refactor/internal';
import type { OpenSource } from './open-source.js';
import type { Work } from './rewrite-source.js';

/** What the user named in a file. With neither, it is the whole file. */
export interface Part {
  /** In a function, or at the head of a class. */
  line?: number;
  /** Of a class's methods, which need not lie inside it. */
  methodLines?: number[];
}

export interface Choice extends Work {
  suppressed: number;
  /** Why the file is left alone. */
  skipped?: string;
}

export const usualLimit = ({ thresholds }: Config): number => Math.max(thresholds.cognitive, DEFAULT_LIMIT);

/** The one that the function's advice has, so that the diff carries out that advice. */
export const adviceLimit = (fn: FunctionFacts, config: Config): number =>
  isComplex(fn, config) ? Math.max(limitFor(fn.cognitive, config.thresholds.cognitive), 1) : usualLimit(config);

/** The innermost one. Its decorators are part of it. */
function functionAt({ tree, facts, units }: OpenSource, line: number): FunctionFacts | undefined {
  const starts = new Map(
    units.map(({ key, node }) => [key, Math.min(node.start, node.nameStart, node.decorators[0]?.start ?? Infinity)]),
  );
  return (
    facts.functions.find((fn) => fn.line === line) ??
    facts.functions.findLast((fn) => lineAt(tree, starts.get(fn.key) ?? 0) <= line && line <= fn.endLine)
  );
}

function functionsOfClassAt({ tree, facts, file }: OpenSource, line: number): FunctionFacts[] {
  const { physical } = facts.lines;
  if (line < 1 || line > physical) throw new InputError(`${file.path} has no line ${line}: it has ${physical}`);
  let found: FunctionFacts[] | undefined;
  walk(tree.root, (node) => {
    if (node.kind !== 'class') return;
    const [first, last] = [lineAt(tree, node.start), lineAt(tree, node.end - 1)];
    if (first <= line && line <= last) found = facts.functions.filter((fn) => first <= fn.line && fn.endLine <= last);
  });
  if (!found) throw new InputError(`Line ${line} of ${file.path} is in no function or class`);
  return found;
}

function withoutSuppressed(source: OpenSource, functions: FunctionFacts[], selection: Selection): FunctionFacts[] {
  if (functions.length === 0) return [];
  const { inspection }: FileResult = inspectFile(source.tree, collectSymbols(source.tree, source), selection);
  const isAccepted = inspection && acceptsComplexity({ facts: source.facts, inspection }, selection);
  return functions.filter((fn) => !isAccepted?.(fn));
}

/** `part` is undefined for a file that was found and not named. A function that is named is done whatever hides it. */
export function choose(source: OpenSource, part: Part | undefined, selection: Selection, given?: number): Choice {
  const { context, functions: all } = source.facts;
  const named = part?.line === undefined ? undefined : functionAt(source, part.line);
  const limit = given ?? (named ? adviceLimit(named, selection.config) : usualLimit(selection.config));
  if (FOREIGN_CONTEXTS.has(context) && !(named && context === 'vendored'))
    return { functions: [], limit, suppressed: 0, skipped: `It is ${context} code` };
  if (named) return { functions: [named], limit, suppressed: 0 };
  const over = (part?.line === undefined ? all : functionsOfClassAt(source, part.line)).filter(
    (fn) =>
      fn.cognitive > limit &&
      fn.context === (part ? context : 'production') &&
      (part?.methodLines?.includes(fn.line) ?? true),
  );
  const functions = withoutSuppressed(source, over, selection);
  return { functions, limit, suppressed: over.length - functions.length };
}
