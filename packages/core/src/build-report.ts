import {
  REPORT_FORMAT_VERSION,
  type DebtItem,
  type FileFacts,
  type Report,
  type UnitFacts,
} from '@debtmap/model/internal';
import {
  encodeFingerprint,
  filterDeadCode,
  filterItems,
  fingerprintOfUnit,
  listFunctions,
  locationOf,
  textOf,
  type Ranked,
} from '@debtmap/scoring/internal';
import { describeHistory, withHistory } from './context/history.js';
import { countsOf } from './coverage/apply.js';
import { finishItems } from './finish-items.js';
import type { ReportOptions } from './options.js';
import { compareText } from './paths.js';
import type { Analysis, Ranking } from './rank.js';
import { metadataOf } from './report-metadata.js';
import { sourceReaderFor } from './source.js';

const FINGERPRINT_SIZE = 48;

const unitsOf = ({ topLevel, functions }: FileFacts): UnitFacts[] => (topLevel ? [topLevel, ...functions] : functions);

const fingerprintOf = (facts: FileFacts, unit: UnitFacts, lines: string[]): string =>
  encodeFingerprint(fingerprintOfUnit(unit, textOf(facts, unit, lines)), FINGERPRINT_SIZE);

/** Items in full. Each file is read once, and none is kept. */
export async function completeItems(
  shown: Ranked[],
  { files }: Ranking,
  analysis: Analysis,
  withSource = false,
): Promise<DebtItem[]> {
  const { history, config, readLines } = analysis;
  const finished = await finishItems(shown, analysis);
  const items = new Map(
    finished.map((item, index) => [shown[index]?.unit, history ? withHistory(item, history, config) : item]),
  );
  const paths = new Set(finished.map(({ location }) => location.file));
  for (const facts of files.filter(({ path }) => paths.has(path))) {
    const lines = readLines(facts.path);
    const sourceOf = withSource ? await sourceReaderFor(facts, lines) : undefined;
    for (const unit of unitsOf(facts)) {
      const item = items.get(unit);
      if (item) item.fingerprint = fingerprintOf(facts, unit, lines);
      if (item && sourceOf) item.source = sourceOf(unit, item.findings);
    }
  }
  return [...items.values()];
}

function suppressedIn({ files, suppressed }: Ranking, { readLines }: Analysis): Report['suppressed'] {
  return files.flatMap((facts) => {
    const units = unitsOf(facts).filter((unit) => suppressed.has(unit));
    const lines = units.length > 0 ? readLines(facts.path) : [];
    return units.map((unit) => ({
      location: locationOf(facts, unit),
      rules: suppressed.get(unit) ?? [],
      fingerprint: fingerprintOf(facts, unit, lines),
    }));
  });
}

function unrankedFilesOf(files: FileFacts[], ignored: string[]): Report['unranked_files'] {
  const foreign = files.flatMap(({ path: file, context: reason }) =>
    reason === 'generated' || reason === 'vendored' || reason === 'minified' ? { file, reason } : [],
  );
  return [...foreign, ...ignored.map((file) => ({ file, reason: 'ignored' as const }))].sort((left, right) =>
    compareText(left.file, right.file),
  );
}

function listsOnRequest(
  { files, detected, cohesion }: Ranking,
  { config, graph, history }: Analysis,
  options: ReportOptions,
): Pick<Report, 'functions' | 'modules' | 'files'> {
  return {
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

export async function buildReport(analysis: Analysis, ranking: Ranking, options: ReportOptions): Promise<Report> {
  const { summary } = ranking;
  const metadata = metadataOf(analysis, options.filters);
  const { filters } = metadata;
  return {
    format_version: REPORT_FORMAT_VERSION,
    metadata,
    summary,
    debt_density: summary.debt_density,
    items: await completeItems(filterItems(ranking.items, filters), ranking, analysis, options.includeSource),
    dead_code: filterDeadCode(ranking.deadCode, filters),
    dynamic_imports: !filters.layers || filters.layers.includes('dynamic') ? analysis.graph.dynamicImports() : [],
    suppressions: ranking.suppressions,
    suppressed: suppressedIn(ranking, analysis),
    unranked_files: unrankedFilesOf(ranking.files, [...analysis.scope.ignored, ...analysis.scope.gitignored]),
    diagnostics: ranking.diagnostics,
    ...listsOnRequest(ranking, analysis, options),
  };
}
