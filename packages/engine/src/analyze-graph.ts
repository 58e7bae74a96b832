import type { CallGraph, FunctionGraph, ModuleGraph } from '@debtmap/call-graph/internal';
import {
  InputError,
  type Breakdown,
  type CoverageExplanation,
  type Explanation,
  type GraphStatistics,
  type GraphValidation,
  type Impact,
  type Report,
} from '@debtmap/model';
import { nearSpelling } from '@debtmap/support';
import { runPipeline, type FinishedAnalysis } from './analyze.js';
import { explainCoverage } from './coverage/explain.js';
import { explain, onlySubject, subjectsNamed, type Subject } from './explain.js';
import type { AnalyzeOptions } from './options.js';

/** A report, and the graphs behind it. A name is `name`, `Class.name`, `module.name`, `file:name`, `file:line` or `file`. */
export interface ProjectGraph {
  report: Report;
  /**
   * For each thing of this name, the path to it from a root, or why there is none.
   * @throws {InputError} when nothing has the name.
   */
  why: (name: string) => Explanation[];
  /**
   * For each thing of this name, its callers, all that depends on it, and the tests that reach it.
   * @throws {InputError} when nothing has the name.
   */
  impact: (name: string) => Impact[];
  /**
   * For each function of this name, its coverage and where that comes from, or why it is unknown.
   * @throws {InputError} when no function has the name.
   */
  explainCoverage: (name: string) => CoverageExplanation[];
  /**
   * The one function, class or file with this name, place or item id: its source, score and advice, and for a class
   * or a file its responsibilities and cohesion.
   * @throws {InputError} when nothing has the name, or several things do.
   */
  explain: (name: string) => Promise<Breakdown>;
  statistics: () => GraphStatistics;
  validate: () => GraphValidation;
  /** A graphology graph of who calls whom. Guesses can outnumber the other edges many times, so they are on request. */
  callGraph: (options?: { includeGuesses?: boolean }) => Promise<FunctionGraph>;
  /** A graphology graph of which file depends on which. */
  moduleGraph: () => Promise<ModuleGraph>;
}

export class NoSuchNameError extends InputError {}

function ask<Answer>(graph: CallGraph, question: string, name: string, answer: () => Answer[]): Answer[] {
  if (typeof name !== 'string' || name === '')
    throw new InputError(`${question} needs the name of a function, a class or a file`);
  const answers = answer();
  if (answers.length > 0) return answers;
  if (graph.why(name).length > 0) throw new InputError(`${name} is not a function`);
  const nearest = nearSpelling(name.replace(/.*[.:]/, ''), graph.names());
  const hint = nearest ? `. Did you mean ${nearest}?` : '';
  throw new NoSuchNameError(`No function, class or file is named ${name}${hint}`);
}

/** The one function, class or file that a name, a place or an item's id means. */
export const subjectNamed = (name: string, finished: FinishedAnalysis, cwd: string): Subject =>
  onlySubject(
    name,
    ask(finished.analysis.graph, 'explain', name, () => subjectsNamed(name, finished, cwd)),
  );

export function graphOf(finished: FinishedAnalysis, cwd = '.'): ProjectGraph {
  const { report, analysis } = finished;
  const { graph, coverage, readLines } = analysis;
  return {
    report,
    why: (name) => ask(graph, 'why', name, () => graph.why(name)),
    impact: (name) => ask(graph, 'impact', name, () => graph.impact(name)),
    explainCoverage: (name) =>
      ask(graph, 'explainCoverage', name, () => graph.functionsNamed(name)).map(({ file, unit }) =>
        explainCoverage(file, unit, coverage, readLines(file.path)),
      ),
    explain: async (name) => explain(subjectNamed(name, finished, cwd), finished),
    statistics: () => graph.statistics(),
    validate: () => graph.validate(),
    callGraph: (wanted) => graph.callGraph(wanted),
    moduleGraph: () => graph.moduleGraph(),
  };
}

/**
 * Does what `analyze` does, and keeps the call graph for questions.
 * @throws {DebtmapError} as `analyze` does.
 */
export const analyzeGraph = async (options: AnalyzeOptions = {}): Promise<ProjectGraph> =>
  graphOf(await runPipeline(options), options.cwd);
