import { cohesionByFile, detect, type Detected, type Selection } from '@debtmap/detectors/internal';
import type { History } from '@debtmap/history';
import type { Config, Diagnostic, FileFacts, Summary } from '@debtmap/model/internal';
import {
  gatherContexts,
  plan,
  rankItems,
  summarize,
  summarizeCohesion,
  summarizeDeadCode,
  type DetectedFile,
  type Ranked,
  type WeightedProvider,
} from '@debtmap/scoring/internal';
import { summaryOf } from './context/history.js';
import { summarizeCoverage } from './coverage/apply.js';
import type { LoadedCoverage } from './coverage/load.js';
import { FileError, NoSourceError } from './errors.js';
import type { Sources } from './finish-items.js';
import { compareText } from './paths.js';
import type { Scope } from './report-metadata.js';

export interface Analysis extends Sources {
  root: string;
  config: Config;
  scope: Scope;
  selection: Selection;
  coverage?: LoadedCoverage;
  history?: History;
  providers?: WeightedProvider[];
  /** Those that belong to no file's result. */
  diagnostics: Diagnostic[];
}

/** These tell of a choice that was made, not of source that was lost. */
const NOTICES = new Set<Diagnostic['kind']>([
  'config_warning',
  'bad_manifest',
  'unresolved_import',
  'symlink_skipped',
  'unsupported',
  'coverage_warning',
  'history_warning',
]);

export interface Ranking extends Detected {
  files: FileFacts[];
  detected: DetectedFile[];
  items: Ranked[];
  cohesion: Map<FileFacts, number>;
  summary: Summary;
}

function collectDiagnostics({ config, results, diagnostics }: Analysis): Diagnostic[] {
  const all = [...diagnostics, ...results.flatMap((result) => result.diagnostics)];
  all.sort((left, right) => compareText(left.file, right.file));
  const fatal = config.batch_analysis.fail_fast && all.find(({ kind }) => !NOTICES.has(kind));
  if (fatal) throw new FileError(fatal);
  return all;
}

/** From the facts of every file to all of the project's items, before any filter. */
export function rank(analysis: Analysis): Ranking {
  const { config, results, graph, selection, history, providers = [] } = analysis;
  const diagnostics = collectDiagnostics(analysis);
  // Only parsing shows whether a Vue or Svelte file is JavaScript or TypeScript.
  const files = results.flatMap(({ facts }) =>
    facts && config.languages.enabled.includes(facts.language) ? facts : [],
  );
  if (files.length === 0 && results.every(({ facts }) => facts))
    throw new NoSourceError('Every file is left out by the choice of languages');
  const inspected = results.flatMap(({ facts, inspection }) =>
    facts && inspection && config.languages.enabled.includes(facts.language) ? { facts, inspection } : [],
  );
  const found = detect(inspected, graph, config, selection);
  const { detections, deadCode } = found;
  const details = new Map(results.map((result) => [result.facts, result.details]));
  const detected = files.map((facts): DetectedFile => ({
    facts,
    details: details.get(facts),
    detections,
    connectionsOf: ({ key }) => graph.connectionsOf(facts.path, key),
    callersOf: ({ key }) => graph.callersOf(facts.path, key),
    contextsOf: (unit, findings) => gatherContexts(providers, facts, unit, findings),
  }));
  const items = rankItems(detected, config);
  const summary: Summary = {
    ...summarize(
      items.map(({ item }) => item),
      files,
      results.filter(({ facts }) => !facts).length,
    ),
    ...(history && { history: summaryOf(history) }),
    planning: plan(items, (id) => selection.rules.find((rule) => rule.id === id)?.fix ?? ''),
  };
  if (config.dead_code.enabled) summary.dead_code = summarizeDeadCode(deadCode, graph.notes());
  const cohesion = cohesionByFile(files, graph);
  if (cohesion.size > 0) summary.cohesion = summarizeCohesion([...cohesion.values()]);
  const coverage = analysis.coverage && summarizeCoverage(analysis.coverage, files);
  if (coverage) summary.coverage = coverage;
  const all = [...diagnostics, ...found.diagnostics].sort((left, right) => compareText(left.file, right.file));
  return { ...found, diagnostics: all, files, detected, items, cohesion, summary };
}
