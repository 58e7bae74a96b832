import { REPORT_FORMAT_VERSION, type FileFacts, type Report, type UnitFacts } from '@debtmap/model';
import {
  encodeFingerprint,
  filterDeadCode,
  filterItems,
  fingerprintOfUnit,
  listFunctions,
  locationOf,
  textOf,
} from '@debtmap/scoring';
import { describeHistory, withHistory } from './context/history.js';
import { countsOf } from './coverage/apply.js';
import { finishItems } from './finish-items.js';
import type { ReportOptions } from './options.js';
import { compareText } from './paths.js';
import { rank, type Analysis, type Ranking } from './rank.js';
import { metadataOf } from './report-metadata.js';

const FINGERPRINT_SIZE = 48;

const unitsOf = ({ topLevel, functions }: FileFacts): UnitFacts[] => (topLevel ? [topLevel, ...functions] : functions);

/** It reads each file once, and keeps none. */
function fingerprintsOf(wanted: Set<UnitFacts>, files: FileFacts[], { readLines }: Analysis): Map<UnitFacts, string> {
  const fingerprints = new Map<UnitFacts, string>();
  for (const facts of files) {
    const units = unitsOf(facts).filter((unit) => wanted.has(unit));
    const lines = units.length > 0 ? readLines(facts.path) : [];
    for (const unit of units)
      fingerprints.set(unit, encodeFingerprint(fingerprintOfUnit(unit, textOf(facts, unit, lines)), FINGERPRINT_SIZE));
  }
  return fingerprints;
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

export async function buildReport(analysis: Analysis, options: ReportOptions): Promise<Report> {
  const { config, graph, history, scope } = analysis;
  const ranking = rank(analysis);
  const { summary, files, suppressed } = ranking;
  const metadata = metadataOf(analysis, options.filters);
  const { filters } = metadata;
  const shown = filterItems(ranking.items, filters);
  const fingerprints = fingerprintsOf(
    new Set([...shown.map(({ unit }) => unit), ...suppressed.keys()]),
    files,
    analysis,
  );
  const items = await finishItems(shown, analysis);
  return {
    format_version: REPORT_FORMAT_VERSION,
    metadata,
    summary,
    debt_density: summary.debt_density,
    items: items.map((item, index) => ({
      ...(history ? withHistory(item, history, config) : item),
      fingerprint: shown[index] && fingerprints.get(shown[index].unit),
    })),
    dead_code: filterDeadCode(ranking.deadCode, filters),
    dynamic_imports: !filters.layers || filters.layers.includes('dynamic') ? graph.dynamicImports() : [],
    suppressions: ranking.suppressions,
    suppressed: files.flatMap((facts) =>
      unitsOf(facts).flatMap((unit) => {
        const rules = suppressed.get(unit);
        return rules ? { location: locationOf(facts, unit), rules, fingerprint: fingerprints.get(unit) } : [];
      }),
    ),
    unranked_files: unrankedFilesOf(files, scope.ignored),
    diagnostics: ranking.diagnostics,
    ...listsOnRequest(ranking, analysis, options),
  };
}
