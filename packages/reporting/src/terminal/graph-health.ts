import type { GraphProblem, GraphStatistics, GraphValidation } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { amount, number } from '../figures.js';
import { Screen, type TerminalOptions } from './screen.js';

/** With `summary`, the counts alone. */
export function renderGraphStatistics(statistics: GraphStatistics, options: TerminalOptions): string {
  const screen = new Screen(options);
  const { modules, functions, references, by_resolution, roots, unresolved_imports: lost, link_seconds } = statistics;
  screen.headline(
    'Call graph',
    amount(modules, 'module'),
    amount(functions, 'function'),
    amount(references, 'reference'),
    amount(lost.length, 'unresolved import'),
    `linked in ${link_seconds.toFixed(2)} s`,
  );
  const writeRow = ([name, count]: [string, number]): void =>
    screen.verbatim(`${number(count).padStart(10)}  ${printable(name)}`);
  const writeCounts = (heading: string, counts: Record<string, number>): void => {
    const rows = Object.entries(counts).sort(([, left], [, right]) => right - left);
    screen.list(heading, rows, writeRow, Infinity);
  };
  writeCounts('References, by how they were resolved', by_resolution);
  if (options.summary) return screen.toString();
  writeCounts('Roots', roots);
  screen.list('Unresolved imports', lost, ({ file, specifier }) =>
    screen.verbatim(`  ${screen.location(file)}  ${printable(specifier)}`),
  );
  return screen.toString();
}

/** The health check of the call graph, as text. */
export function renderGraphValidation(validation: GraphValidation, options: TerminalOptions): string {
  const { health_score, issues, warnings } = validation;
  const screen = new Screen(options);
  const write = ({ file, line, message }: GraphProblem): void =>
    screen.verbatim(`  ${screen.location(file, line)}  ${printable(message)}`);
  screen.headline(
    `Call graph health score ${health_score}/100`,
    amount(issues.length, 'structural issue'),
    amount(warnings.length, 'warning'),
  );
  screen.list('Structural issues', issues, write);
  if (options.verbose) screen.list('Warnings', warnings, write);
  return screen.toString();
}
