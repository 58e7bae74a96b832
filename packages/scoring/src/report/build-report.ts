import { countsOf } from '@debtmap/coverage/internal';
import { listOversized } from '@debtmap/detectors/internal';
import type { DebtItem, FileFacts, Filters, Report, UnitFacts } from '@debtmap/model';
import { filtersSchema, InputError, PARSE_ONCE, REPORT_FORMAT_VERSION } from '@debtmap/model/internal';
import { splitLines } from '@debtmap/parser/internal';
import { compareText } from '@debtmap/support';
import { encodeFingerprint } from '../changes/fingerprint.js';
import { fingerprintOfUnit, textOf } from '../changes/list-entries.js';
import { filterDeadCode } from '../dead-code.js';
import { unitsOf } from '../factors.js';
import { filterAside, filterItems } from '../filter.js';
import { functionEntryOf, locationOf, type Ranked } from '../items.js';
import { listLikelyBugs } from '../likely-bugs.js';
import { finishItems } from './finish-items.js';
import { groupItems } from './grouping.js';
import { describeHistory } from './history.js';
import { completeInput, type FullReportInput, type ReportInput } from './input.js';
import { metadataOf } from './metadata.js';
import { rank, type Ranking } from './rank.js';
import { sourceReaderFor } from './source.js';

/** What a report holds. */
export interface ReportContents {
  /** Narrows `items` and `dead_code`. The summary is always of the whole project. */
  filters?: Filters;
  /** Adds `functions`: every function with its metrics and score. */
  includeFunctions?: boolean;
  /** Adds `files`: every analyzed file with its line counts. */
  includeFiles?: boolean;
  /** Adds `modules`: which file depends on which. */
  includeModules?: boolean;
  /** Adds to each item its `source`, with what each line adds to its complexity. */
  includeSource?: boolean;
  /** Adds `oversized`: every class and file that passes a size limit, with its responsibilities and splits. */
  includeOversized?: boolean;
}

const FINGERPRINT_SIZE = 48;

const fingerprintOf = (facts: FileFacts, unit: UnitFacts, lines: string[]): string | undefined =>
  lines.some(Boolean)
    ? encodeFingerprint(fingerprintOfUnit(unit, textOf(facts, unit, lines)), FINGERPRINT_SIZE)
    : undefined;

/** Items in full. Each file is read once, and none is kept. */
export async function completeItems(
  shown: Ranked[],
  { files }: Ranking,
  input: FullReportInput,
  withSource = false,
): Promise<DebtItem[]> {
  const finished = await finishItems(shown, input);
  const items = new Map(finished.map((item, index) => [shown[index]?.unit, item]));
  const paths = new Set(finished.map(({ location }) => location.file));
  for (const facts of files.filter(({ path }) => paths.has(path))) {
    const lines = splitLines(input.textOf(facts.path));
    const sourceOf = withSource ? await sourceReaderFor(facts, lines) : undefined;
    for (const unit of unitsOf(facts)) {
      const item = items.get(unit);
      if (!item) continue;
      Object.assign(item, describeHistory(input, facts, unit, item.findings));
      item.fingerprint = fingerprintOf(facts, unit, lines);
      if (sourceOf) item.source = sourceOf(unit, item.findings);
    }
  }
  return [...items.values()];
}

function suppressedIn({ files, suppressed }: Ranking, { textOf: read }: FullReportInput): Report['suppressed'] {
  return files.flatMap((facts) => {
    const units = unitsOf(facts).filter((unit) => suppressed.has(unit));
    const lines = units.length > 0 ? splitLines(read(facts.path)) : [];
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
  input: FullReportInput,
  options: ReportContents,
): Pick<Report, 'functions' | 'modules' | 'files'> {
  return {
    ...(options.includeFunctions && {
      functions: detected.flatMap((file) =>
        file.facts.functions.map((unit) => ({
          ...functionEntryOf(file, unit, input.config),
          ...describeHistory(input, file.facts, unit),
        })),
      ),
    }),
    ...(options.includeModules && { modules: input.graph.modules() }),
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

export async function reportOf(input: FullReportInput, ranking: Ranking, options: ReportContents): Promise<Report> {
  const { summary } = ranking;
  const metadata = metadataOf(input, options.filters);
  const { filters } = metadata;
  const bugRules = new Set(ranking.selection.rules.flatMap(({ id, isLikelyBug }) => (isLikelyBug ? id : [])));
  const { listed, aside } = groupItems(ranking, filters);
  const shown = filterItems(listed, filters);
  const items = await completeItems(
    [...shown, ...filterAside(aside, shown, filters)],
    ranking,
    input,
    options.includeSource,
  );
  return {
    format_version: REPORT_FORMAT_VERSION,
    metadata,
    summary,
    debt_density: summary.debt_density,
    items: items.slice(0, shown.length),
    ...(items.length > shown.length && { grouped_items: items.slice(shown.length) }),
    likely_bugs: listLikelyBugs(listed, bugRules, filters),
    dead_code: filterDeadCode(ranking.deadCode, filters),
    dynamic_imports: !filters.layers || filters.layers.includes('dynamic') ? input.graph.dynamicImports() : [],
    suppressions: ranking.suppressions,
    suppressed: suppressedIn(ranking, input),
    unranked_files: unrankedFilesOf(ranking.files, [...input.scope.ignored, ...input.scope.gitignored]),
    diagnostics: ranking.diagnostics,
    ...listsOnRequest(ranking, input, options),
    ...(options.includeOversized && { oversized: await listOversized(ranking.files, ranking, input.textOf) }),
  };
}

/** Scores and ranks the findings, and works out the advice for the items that `options` leaves in. */
export async function buildReport(input: ReportInput, options: ReportContents = {}): Promise<Report> {
  const problem = filtersSchema.strict().safeParse(options.filters ?? {}, PARSE_ONCE).error?.issues[0];
  if (problem) throw new InputError(`Invalid options: ${['filters', ...problem.path].join('.')}: ${problem.message}`);
  const full = completeInput(input);
  return reportOf(full, rank(full), options);
}
