import type { GraphProblem, GraphStatistics, GraphValidation } from '@debtmap/model';
import { groupBy } from '@debtmap/support';
import { isCallable, isSymbol, isTestCode, type Module, type SymbolNode } from '../graph/node.js';
import type { Program } from '../link/program.js';
import type { Liveness } from '../reach/liveness.js';
import type { Reach } from '../reach/reach.js';
import type { Callers } from './callers.js';
import { listUnresolvedImports } from './unresolved.js';

const MANY = 50;

const countBy = <Entry>(entries: Entry[], keyOf: (entry: Entry) => string): Record<string, number> =>
  Object.fromEntries([...groupBy(entries, keyOf)].map(([key, { length }]) => [key, length]));

export function statisticsOf(programs: Program[], liveness: Liveness): Omit<GraphStatistics, 'link_seconds'> {
  const modules = programs.flatMap((program) => program.files);
  const symbols = modules.flatMap(({ nodes }) => nodes);
  const references = symbols.flatMap(({ edges }) => edges.filter(({ kind }) => kind !== 'holds'));
  return {
    modules: modules.length,
    functions: symbols.filter(isCallable).length,
    references: references.length,
    by_resolution: countBy(references, ({ resolution }) => resolution),
    roots: countBy(liveness.roots, ({ reason }) => (reason.startsWith('named in ') ? 'named in another file' : reason)),
    unresolved_imports: listUnresolvedImports(programs, liveness).map(({ file, specifier }) => ({ file, specifier })),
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
  const isPlain = ({ kind, facts, name }: SymbolNode): boolean =>
    kind === 'function' && !facts.isAttached && facts.decorators.length === 0 && !/^(?:init|_)$/.test(name);
  const plain = (node.children ?? []).filter(isSymbol).filter(isPlain);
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

export function validate(programs: Program[], liveness: Liveness, callers: Callers): GraphValidation {
  const { reach } = liveness;
  const problems = programs.flatMap((program) =>
    program.files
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
  const dangling = listUnresolvedImports(programs, liveness).map(({ file, line, specifier }): GraphProblem => ({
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
