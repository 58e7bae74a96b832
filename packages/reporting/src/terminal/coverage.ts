import type {
  CoverageDiagnosis,
  CoverageExplanation,
  CoverageMatch,
  CoverageSource,
  CoverageTotals,
  Report,
} from '@debtmap/model';
import { groupBy, printable } from '@debtmap/support';
import { amount, number, percent } from '../figures.js';
import { Screen, type TerminalOptions } from './screen.js';

const SOURCES_SHOWN = 5;

function describeTotals({ measured, covered, branches, branches_taken }: CoverageTotals): string {
  const taken = branches > 0 ? `, and ${number(branches_taken)} of ${number(branches)} branches` : '';
  return `${number(covered)} of ${number(measured)} ran${taken}`;
}

const describeSource = (screen: Screen, source: CoverageSource): string =>
  `${source.is_discovered ? 'found ' : ''}${screen.location(source.file)} (${source.format}): ${number(source.files_matched)} of ${amount(source.files_listed, 'file')} matched`;

/** One line for each report that was read, with how many of its files matched. Empty without coverage. */
export function renderCoverageSources({ summary }: Report, options: TerminalOptions): string {
  const screen = new Screen(options);
  const { reports = [], files_matched = 0 } = summary.coverage ?? {};
  const lines = reports
    .slice(0, options.verbose ? Infinity : SOURCES_SHOWN)
    .map((each) => describeSource(screen, each));
  const hidden = reports.length - lines.length;
  if (hidden > 0) lines.push(`and ${hidden} more reports: ${amount(files_matched, 'file')} matched in all`);
  return lines.map((line) => `coverage: ${line}\n`).join('');
}

function describeMethod({ method, mapping = { from: '', to: '' } }: CoverageMatch): string {
  const [from, to] = [printable(mapping.from), printable(mapping.to)];
  if (method === 'exact') return 'as absolute paths of this checkout';
  if (method === 'go_module') return `by go.mod, which puts ${from} in ${to}`;
  const reading = from === '' ? `as relative to ${to}` : `with ${from} read as ${to}`;
  return method === 'suffix' ? `${reading}, the only place where they fit` : reading;
}

function writeReport(screen: Screen, report: CoverageDiagnosis['reports'][number]): void {
  const having = (wanted: CoverageMatch['status']): CoverageMatch[] =>
    report.matches.filter(({ status }) => status === wanted);
  screen.write(screen.colors.bold(describeSource(screen, report)));
  for (const [method, { length }] of groupBy(having('matched'), describeMethod))
    screen.write(`${number(length)} ${method}`, 2);
  const outside = having('not_analyzed').length;
  if (outside > 0) screen.write(`${number(outside)} of the project, but not analyzed`, 2);
  const write = (text: string): void => screen.write(printable(text), 2, 2);
  screen.list(
    'Matched',
    having('matched'),
    ({ path, file = '', totals }) =>
      write(`${path === file ? '' : `${path} ${screen.arrow} `}${file}: ${describeTotals(totals)}`),
    3,
  );
  screen.list('Ambiguous, and not used', having('ambiguous'), ({ path, candidates = [] }) =>
    write(`${path}: ${candidates.join(' or ')}`),
  );
  screen.list('Not in the project', having('unmatched'), ({ path }) => write(path));
}

/** The text of `debtmap diagnose-coverage`. */
export function renderCoverageDiagnosis(diagnosis: CoverageDiagnosis, options: TerminalOptions): string {
  const { reports, unknown_files, warnings } = diagnosis;
  const screen = new Screen(options);
  if (reports.length === 0) screen.write('No coverage report was found. Name one with --coverage-file.');
  screen.paragraphs(reports, writeReport);
  screen.list('In no report, so unknown', reports.length > 0 ? unknown_files : [], (file) =>
    screen.write(printable(file), 2),
  );
  screen.list('Warnings', warnings, ({ file, message }) =>
    screen.write(`${screen.location(file)}: ${printable(message)}`, 2, 2),
  );
  return screen.toString();
}

const describeMatch = (match: CoverageMatch): string =>
  match.status === 'ambiguous'
    ? `may be ${printable(match.candidates?.join(' or ') ?? '')}`
    : `matched ${describeMethod(match)}`;

function writeExplanation(screen: Screen, entry: CoverageExplanation): void {
  const { bold, dim } = screen.colors;
  const { coverage, totals } = entry;
  screen.verbatim(`${bold(printable(entry.function))}  ${screen.location(entry.file, entry.line)}`);
  if (coverage === undefined || !totals) screen.write('Coverage unknown', 2);
  else screen.write(`Coverage ${percent(coverage)}: ${describeTotals(totals)}`, 2);
  screen.write(dim(entry.reason), 2, 2);
  for (const match of entry.matches)
    screen.write(dim(`${printable(match.path)} in ${screen.location(match.report)}: ${describeMatch(match)}`), 2, 2);
  const missed = entry.uncovered_ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`));
  if (missed.length > 0) screen.write(`Lines missed: ${missed.join(', ')}`, 2, 2);
  for (const branch of entry.untested_branches) screen.write(`${screen.arrow} Test ${printable(branch)}`, 2, 2);
}

/** The text of `debtmap explain-coverage`. */
export const renderCoverageExplanations = (explanations: CoverageExplanation[], options: TerminalOptions): string =>
  new Screen(options).paragraphs(explanations, writeExplanation).toString();
