import type { AddedDebt, CheckResult, DebtItem, Report } from '@debtmap/model';
import { csvLine, type Cell } from '@debtmap/support';
import { describeLines } from './check-wording.js';
import { isCheck } from './ci/annotations.js';
import { describeDeparture, describeOverride, unparsedIn } from './unseen.js';

type Columns<Row> = Record<string, (row: Row) => Cell>;

const SHARED: Columns<DebtItem | AddedDebt> = {
  file: ({ location }) => location.file,
  line: ({ location }) => location.line,
  end_line: ({ location }) => location.end_line,
  function: ({ location }) => location.qualified_name,
  debt_type: ({ findings }) => findings[0]?.debt_type,
  rules: ({ findings }) => [...new Set(findings.map(({ rule }) => rule))].join(' '),
};

const OF_ITEM: Columns<DebtItem> = {
  id: ({ id }) => id,
  score: ({ score }) => score,
  base_score: ({ base_score }) => base_score,
  priority: ({ priority }) => priority,
  category: ({ category }) => category,
  ...SHARED,
  cyclomatic_complexity: ({ metrics }) => metrics.cyclomatic_complexity,
  cognitive_complexity: ({ metrics }) => metrics.cognitive_complexity,
  coverage: ({ metrics }) => metrics.coverage,
  changes: ({ git_history }) => git_history?.total_commits,
  estimated_effort_hours: ({ estimated_effort_hours }) => estimated_effort_hours,
  why: ({ recommendation }) => recommendation.why,
  action: ({ recommendation }) => recommendation.action,
};

const OF_ADDED: Columns<AddedDebt & { outcome: string }> = {
  id: ({ id }) => id,
  outcome: ({ outcome }) => outcome,
  status: ({ status }) => status,
  before_score: ({ before_score }) => before_score,
  after_score: ({ after_score }) => after_score,
  ...SHARED,
  edited: describeLines,
  why: ({ findings }) => findings[0]?.message,
  action: ({ action }) => action,
};

function* linesOf<Row>(columns: Columns<Row>, rows: Row[]): Generator<string> {
  yield csvLine(Object.keys(columns));
  for (const row of rows) yield csvLine(Object.values(columns).map((valueOf) => valueOf(row)));
}

/** Rows for what a check did not see, which fill only some of the columns. */
const unseenRowsOf = (result: CheckResult): Record<string, Cell>[] => [
  ...unparsedIn(result).map(({ file, line, message, allowed }) => ({
    outcome: 'unparsed',
    status: allowed ? 'allowed' : 'cannot_judge',
    file,
    line,
    why: message,
    action: allowed ? '' : describeOverride(result),
  })),
  ...(result.no_longer_analyzed ?? []).map((departed) => ({
    outcome: 'no_longer_analyzed',
    status: departed.reason,
    before_score: departed.before_score,
    file: departed.new_file,
    why: describeDeparture(departed, String),
  })),
];

function* linesOfCheck(result: CheckResult): Generator<string> {
  yield* linesOf(
    OF_ADDED,
    (['failures', 'below_limits', 'elsewhere'] as const).flatMap((outcome) =>
      result[outcome].map((added) => ({ ...added, outcome })),
    ),
  );
  for (const row of unseenRowsOf(result)) yield csvLine(Object.keys(OF_ADDED).map((column) => row[column]));
}

/** One row for each item, as in RFC 4180. */
export const renderCsv = (result: Report | CheckResult): Iterable<string> =>
  isCheck(result) ? linesOfCheck(result) : linesOf(OF_ITEM, result.items);
