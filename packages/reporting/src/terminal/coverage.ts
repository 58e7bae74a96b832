import type {
  CoverageDiagnosis,
  CoverageExplanation,
  CoverageMatch,
  CoverageSource,
  CoverageTotals,
  Report,
} from '@debtmap/model';
import { printable } from '@debtmap/support';
import { counted, number } from '../wording.js';
import { writeList } from './lists.js';
import { Screen, type TerminalOptions } from './screen.js';

const SOURCES_SHOWN = 5;

/** Rounded down, so that 100% means all. */
export const percent = (share: number): string => `${Math.floor(share * 100 + 1e-9)}%`;

export function describeTotals({ measured, covered, branches, branches_taken }: CoverageTotals): string {
  const taken = branches > 0 ? `, and ${number(branches_taken)} of ${number(branches)} branches` : '';
  return `${number(covered)} of ${number(measured)} ran${taken}`;
}

const shownPath = (file: string, { displayPath }: TerminalOptions): string => printable(displayPath?.(file) ?? file);

const describeSource = (source: CoverageSource, options: TerminalOptions): string =>
  `${source.is_discovered ? 'found ' : ''}${shownPath(source.file, options)} (${source.format}): ${number(source.files_matched)} of ${counted(source.files_listed, 'file')} matched`;

/** One line for each report that was read, with how many of its files matched. Empty without coverage. */
export function renderCoverageSources({ summary }: Report, options: TerminalOptions = {}): string {
  const all = summary.coverage?.reports ?? [];
  const shown = options.verbose ? all : all.slice(0, SOURCES_SHOWN);
  const more =
    shown.length < all.length
      ? [
          `and ${all.length - shown.length} more reports: ${counted(summary.coverage?.files_matched ?? 0, 'file')} matched in all`,
        ]
      : [];
  return [...shown.map((source) => describeSource(source, options)), ...more]
    .map((line) => `coverage: ${line}\n`)
    .join('');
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
  screen.write(screen.colors.bold(describeSource(report, screen.options)));
  const methods = new Map<string, number>();
  for (const method of having('matched').map(describeMethod)) methods.set(method, (methods.get(method) ?? 0) + 1);
  for (const [method, count] of methods) screen.write(`${number(count)} ${method}`, 2);
  const outside = having('not_analyzed').length;
  if (outside > 0) screen.write(`${number(outside)} of the project, but not analyzed`, 2);
  const write = (text: string): void => screen.write(printable(text), 2, 2);
  writeList(
    screen,
    'Matched',
    having('matched'),
    ({ path, file = '', totals }) =>
      write(`${path === file ? '' : `${path} ${screen.arrow} `}${file}: ${describeTotals(totals)}`),
    3,
  );
  writeList(screen, 'Ambiguous, and not used', having('ambiguous'), ({ path, candidates = [] }) =>
    write(`${path}: ${candidates.join(' or ')}`),
  );
  writeList(screen, 'Not in the project', having('unmatched'), ({ path }) => write(path));
}

/** The text of `debtmap diagnose-coverage`. */
export function renderCoverageDiagnosis(
  { reports, unknown_files, warnings }: CoverageDiagnosis,
  options: TerminalOptions = {},
): string {
  const screen = new Screen(options);
  if (reports.length === 0) screen.write('No coverage report was found. Name one with --coverage-file.');
  reports.forEach((report, index) => {
    if (index > 0) screen.write();
    writeReport(screen, report);
  });
  writeList(screen, 'In no report, so unknown', reports.length > 0 ? unknown_files : [], (file) =>
    screen.write(printable(file), 2),
  );
  writeList(screen, 'Warnings', warnings, ({ file, message }) =>
    screen.write(`${shownPath(file, options)}: ${printable(message)}`, 2, 2),
  );
  return screen.toString();
}

/** The text of `debtmap explain-coverage`. */
export function renderCoverageExplanations(explanations: CoverageExplanation[], options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  explanations.forEach((entry, index) => {
    const { coverage, totals, uncovered_ranges: ranges } = entry;
    if (index > 0) screen.write();
    screen.verbatim(`${screen.colors.bold(printable(entry.function))}  ${screen.location(entry.file, entry.line)}`);
    screen.write(
      coverage === undefined || !totals
        ? 'Coverage unknown'
        : `Coverage ${percent(coverage)}: ${describeTotals(totals)}`,
      2,
    );
    screen.write(screen.colors.dim(entry.reason), 2, 2);
    for (const match of entry.matches) {
      const how =
        match.status === 'ambiguous'
          ? `may be ${printable(match.candidates?.join(' or ') ?? '')}`
          : `matched ${describeMethod(match)}`;
      screen.write(screen.colors.dim(`${printable(match.path)} in ${shownPath(match.report, options)}: ${how}`), 2, 2);
    }
    if (ranges.length > 0)
      screen.write(
        `Lines missed: ${ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(', ')}`,
        2,
        2,
      );
    for (const branch of entry.untested_branches) screen.write(`${screen.arrow} Test ${printable(branch)}`, 2, 2);
  });
  return screen.toString();
}
