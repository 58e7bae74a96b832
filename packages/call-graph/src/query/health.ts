import type { GraphProblem, GraphStatistics, GraphValidation } from '@debtmap/model';
import { isCallable, isTestCode, type Module, type SymbolNode } from '../graph/node.js';
import type { Program } from '../link/program.js';
import type { Reach } from '../reach/reach.js';
import type { Survey } from '../reach/survey.js';
import type { Callers } from './callers.js';
import { listUnresolvedImports } from './unresolved.js';

const MANY = 50;

export function statisticsOf(programs: Program[], survey: Survey): Omit<GraphStatistics, 'link_seconds'> {
  const modules = programs.flatMap((program) => [...program.modules.values()]);
  const symbols = modules.flatMap(({ nodes }) => nodes);
  const statistics = { modules: modules.length, functions: symbols.filter(isCallable).length, references: 0 };
  const byResolution: GraphStatistics['by_resolution'] = {};
  for (const { edges } of symbols) {
    for (const { resolution } of edges.filter(({ kind }) => kind !== 'holds')) {
      byResolution[resolution] = (byResolution[resolution] ?? 0) + 1;
      statistics.references++;
    }
  }
  const reasons = new Map<string, number>();
  for (const { reason } of survey.roots) {
    const kind = reason.startsWith('named in ') ? 'named in another file' : reason;
    reasons.set(kind, (reasons.get(kind) ?? 0) + 1);
  }
  return {
    ...statistics,
    by_resolution: byResolution,
    roots: Object.fromEntries(reasons),
    unresolved_imports: listUnresolvedImports(programs, survey).map(({ file, specifier }) => ({ file, specifier })),
  };
}

const problemAt = ({ module, facts }: SymbolNode, kind: GraphProblem['kind'], message: string): GraphProblem => ({
  kind,
  file: module.facts.path,
  line: facts.line,
  message,
});

/** Overloads, accessors and `cfg` variants share a name on purpose, and all have decorators or are in a class. */
function duplicatesIn({ node }: Module): GraphProblem[] {
  const plain = (node.children ?? []).filter(
    (child): child is SymbolNode =>
      child.kind === 'function' &&
      !!child.facts &&
      !child.facts.isAttached &&
      child.facts.decorators.length === 0 &&
      !/^(?:init|_)$/.test(child.name),
  );
  const seen = new Set<string>();
  return plain
    .filter(({ name }) => seen.has(name) || !seen.add(name))
    .map((symbol) => problemAt(symbol, 'duplicate', `${symbol.name} is defined more than once`));
}

function problemsOf(program: Program, reach: Reach, callers: Callers, symbol: SymbolNode): GraphProblem[] {
  const name = symbol.facts.qualifiedName;
  const [fanIn, fanOut] = [callers.callersOf(symbol).size, callers.calleesOf(symbol).size];
  const isUnused = fanIn === 0 && !reach.isAlive(symbol);
  return [
    isUnused && fanOut === 0 && problemAt(symbol, 'orphan', `${name} is joined to no other function`),
    isUnused &&
      fanOut > 0 &&
      program.ecosystem.isImportable(symbol) &&
      problemAt(symbol, 'unused_public', `${name} is public and has no caller`),
    fanIn > MANY && problemAt(symbol, 'high_fan_in', `${name} has ${fanIn} callers`),
    fanOut > MANY && problemAt(symbol, 'high_fan_out', `${name} calls ${fanOut} functions`),
  ].filter((problem) => !!problem);
}

export function validate(programs: Program[], survey: Survey, callers: Callers): GraphValidation {
  const { reach } = survey;
  const problems = programs.flatMap((program) =>
    [...program.modules.values()]
      .filter(({ node }) => !isTestCode(node))
      .flatMap((module) => {
        const functions = module.nodes.filter(isCallable);
        const isUncalled = functions.length > 0 && !functions.some((symbol) => reach.isAlive(symbol));
        return [
          ...duplicatesIn(module),
          ...(isUncalled ? [problemAt(module.node, 'uncalled_file', 'None of its functions is called')] : []),
          ...functions.flatMap((symbol) => problemsOf(program, reach, callers, symbol)),
        ];
      }),
  );
  const dangling = listUnresolvedImports(programs, survey).map(({ file, line, specifier }): GraphProblem => ({
    kind: 'dangling_import',
    file,
    line,
    message: `${specifier} leads to no analyzed file`,
  }));
  const isIssue = ({ kind }: GraphProblem): boolean => kind === 'orphan' || kind === 'duplicate';
  const issues = [...dangling, ...problems.filter(isIssue)];
  const warnings = problems.filter((problem) => !isIssue(problem));
  return { health_score: Math.max(100 - 10 * issues.length - 2 * warnings.length, 0), issues, warnings };
}
