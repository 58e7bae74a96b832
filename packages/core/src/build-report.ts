import { cohesionByFile, detect, type Selection } from '@debtmap/detectors';
import type { History } from '@debtmap/history';
import {
  REPORT_FORMAT_VERSION,
  type Config,
  type Diagnostic,
  type Filters,
  type Report,
  type Summary,
} from '@debtmap/model';
import {
  filterDeadCode,
  filterItems,
  gatherContexts,
  listFunctions,
  plan,
  rankItems,
  summarize,
  summarizeCohesion,
  summarizeDeadCode,
  type DetectedFile,
  type WeightedProvider,
} from '@debtmap/scoring';
import { describeHistory, summaryOf, withHistory } from './context/history.js';
import { countsOf, summarizeCoverage } from './coverage/apply.js';
import type { LoadedCoverage } from './coverage/load.js';
import { FileError, InputError } from './errors.js';
import { finishItems, type Sources } from './finish-items.js';
import type { ReportOptions } from './options.js';
import { compareText } from './paths.js';
import { version } from './version.js';

export interface Analysis extends Sources {
  root: string;
  config: Config;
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
  'symlink_skipped',
  'unsupported',
  'coverage_warning',
  'history_warning',
]);

function filtersOf({ thresholds }: Config, requested: Filters = {}): Filters {
  const { min_priority, categories, debt_types, min_confidence, layers, top, tail } = requested;
  const filters: Filters = {
    min_score: requested.min_score ?? (thresholds.min_score_threshold || undefined),
    min_priority,
    min_cyclomatic: requested.min_cyclomatic ?? (thresholds.min_cyclomatic_complexity || undefined),
    min_cognitive: requested.min_cognitive ?? (thresholds.min_cognitive_complexity || undefined),
    categories,
    debt_types,
    min_confidence,
    layers,
    top,
    tail,
  };
  return Object.fromEntries(Object.entries<unknown>(filters).filter(([, value]) => value !== undefined));
}

function collectDiagnostics({ config, results, diagnostics }: Analysis): Diagnostic[] {
  const all = [...diagnostics, ...results.flatMap((result) => result.diagnostics)];
  all.sort((left, right) => compareText(left.file, right.file));
  const fatal = config.batch_analysis.fail_fast && all.find(({ kind }) => !NOTICES.has(kind));
  if (fatal) throw new FileError(fatal);
  return all;
}

/** From the facts of every file to the ranked report. */
export async function buildReport(analysis: Analysis, options: ReportOptions): Promise<Report> {
  const { root, config, results, graph, selection, history, providers = [] } = analysis;
  const diagnostics = collectDiagnostics(analysis);
  // Only parsing shows whether a Vue or Svelte file is JavaScript or TypeScript.
  const files = results.flatMap(({ facts }) =>
    facts && config.languages.enabled.includes(facts.language) ? facts : [],
  );
  if (files.length === 0 && results.every(({ facts }) => facts))
    throw new InputError('Every file is left out by the choice of languages');
  const inspected = results.flatMap(({ facts, inspection }) =>
    facts && inspection && config.languages.enabled.includes(facts.language) ? { facts, inspection } : [],
  );
  const { detections, deadCode, suppressions, diagnostics: fromRules } = detect(inspected, graph, config, selection);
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
  const filters = filtersOf(config, options.filters);
  return {
    format_version: REPORT_FORMAT_VERSION,
    metadata: {
      debtmap_version: version,
      generated_at: new Date().toISOString(),
      project_root: root,
      analysis_type: 'full',
      thresholds: {
        cyclomatic: config.thresholds.complexity,
        cognitive: config.thresholds.cognitive,
        high_confidence: config.dead_code.high_confidence_threshold,
        medium_confidence: config.dead_code.medium_confidence_threshold,
      },
      filters,
    },
    summary,
    debt_density: summary.debt_density,
    items: (await finishItems(filterItems(items, filters), analysis)).map((item) =>
      history ? withHistory(item, history, config) : item,
    ),
    dead_code: filterDeadCode(deadCode, filters),
    dynamic_imports: !filters.layers || filters.layers.includes('dynamic') ? graph.dynamicImports() : [],
    suppressions,
    diagnostics: [...diagnostics, ...fromRules].sort((left, right) => compareText(left.file, right.file)),
    ...(options.includeFunctions && {
      functions: listFunctions(detected, config).map((entry) => ({
        ...entry,
        ...(history && describeHistory(history, entry.file, [entry.line, entry.end_line], config)),
      })),
    }),
    ...(options.includeModules && { modules: graph.modules() }),
    ...(options.includeFiles && {
      files: files.map((facts) => ({
        file: facts.path,
        language: facts.language,
        code_context: facts.context,
        lines: facts.lines,
        ...(cohesion.has(facts) && { cohesion: cohesion.get(facts) }),
        ...(facts.topLevel?.coverage && { coverage: countsOf(facts.topLevel.coverage) }),
      })),
    }),
  };
}
