import { asCallGraph, type CallGraph, type LinkedProject } from '@debtmap/call-graph/internal';
import type { ProjectCoverage } from '@debtmap/coverage';
import { asDetected, type Detected, type ProjectFindings } from '@debtmap/detectors/internal';
import type { History } from '@debtmap/history';
import type { Config, Diagnostic } from '@debtmap/model';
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
  history?: History;
  /** Your own, which run beside those that `[analysis]` chooses. */
  contextProviders?: readonly ContextProvider[];
}

/** What was analyzed, relative to the root. */
export interface Scope {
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
  root: string;
  config: Config;
  scope: Scope;
  /** The root, relative to the folder that the config's patterns start from. */
  folder: string;
  /** Those that belong to no file's result. */
  diagnostics: Diagnostic[];
}

export function completeInput(input: ReportInput): FullReportInput {
  const findings = asDetected(input.findings);
  return {
    config: findings.selection.config,
    scope: { paths: ['.'], ignored: [], gitignored: [] },
    folder: '',
    diagnostics: [],
    ...input,
    graph: asCallGraph(input.graph),
    findings,
    textOf: input.textOf ?? (() => undefined),
    root: input.root ?? '.',
  };
}
