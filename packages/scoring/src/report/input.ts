import { asCallGraph, type CallGraph, type LinkedProject } from '@debtmap/call-graph/internal';
import type { ProjectCoverage } from '@debtmap/coverage';
import { asDetected, type Detected, type ProjectFindings } from '@debtmap/detectors/internal';
import type { History } from '@debtmap/history';
import type { AnalyzedFile, Config, Diagnostic } from '@debtmap/model';
import type { ContextProvider } from '../context/provider.js';

/** What a report is made of. Its settings are those of the rules that `detect` had. */
export interface ReportInput {
  graph: LinkedProject;
  findings: ProjectFindings;
  /** Gives a file's text again. Without it, items have no fingerprint to compare by and their advice names no lines. */
  textOf?: (path: string) => string | undefined;
  /** The folder that the report's paths start from. It is never opened. */
  root?: string;
  /** What `applyCoverage` was given. */
  coverage?: ProjectCoverage;
  /** The `history` of what `readHistory` gave. */
  history?: History | null;
  /** Your own, which run beside those that `[analysis]` chooses. */
  contextProviders?: readonly ContextProvider[];
}

/** What was analyzed, relative to the root. */
export interface AnalyzedPaths {
  paths: string[];
  pathInRepository?: string;
  /** Source that the settings leave out, and that .gitignore does. */
  ignored: string[];
  gitignored: string[];
}

/** The same in full, with what only discovery can know. */
export interface FullReportInput extends ReportInput {
  graph: CallGraph;
  findings: Detected;
  textOf: NonNullable<ReportInput['textOf']>;
  history?: History;
  root: string;
  config: Config;
  scope: AnalyzedPaths;
  /** The root, relative to the folder that the config's patterns start from. */
  folder: string;
  /** Those that belong to no file's result. */
  diagnostics: Diagnostic[];
}

export function completeInput(input: ReportInput): FullReportInput {
  const [graph, findings, { history, coverage }] = [asCallGraph(input.graph), asDetected(input.findings), input];
  if (findings.graph !== graph) throw new TypeError('The findings must be those of this graph');
  if (history && !('of' in history)) throw new TypeError('history must be the `history` of what readHistory gave');
  const lacksCoverage = ({ facts }: AnalyzedFile): boolean =>
    !!facts && !!coverage?.files.has(facts.path) && facts.functions.some((fn) => !('coverage' in fn));
  if (graph.results.some(lacksCoverage)) throw new TypeError('Give the coverage to applyCoverage, before linkProject');
  return {
    scope: { paths: ['.'], ignored: [], gitignored: [] },
    folder: '',
    diagnostics: [],
    ...input,
    config: findings.selection.config,
    graph,
    history: history ?? undefined,
    findings,
    textOf: input.textOf ?? (() => undefined),
    root: input.root ?? '.',
  };
}
