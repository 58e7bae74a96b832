import type { GraphProblem, GraphStatistics, GraphValidation } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { counted, number } from '../wording.js';
import { writeList } from './lists.js';
import { Screen, type TerminalOptions } from './screen.js';

/** With `summary`, the counts alone. */
export function renderGraphStatistics(statistics: GraphStatistics, options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const { modules, functions, references, by_resolution, roots, unresolved_imports: lost, link_seconds } = statistics;
  const sizes = [
    counted(modules, 'module'),
    counted(functions, 'function'),
    counted(references, 'reference'),
    counted(lost.length, 'unresolved import'),
  ];
  screen.write(
    [screen.colors.bold('Call graph'), ...sizes, `linked in ${link_seconds.toFixed(2)} s`].join(screen.separator),
  );
  const writeCounts = (heading: string, counts: Record<string, number>): void => {
    const rows = Object.entries(counts).sort(([, left], [, right]) => right - left);
    writeList(
      screen,
      heading,
      rows,
      ([name, count]) => screen.verbatim(`${number(count).padStart(10)}  ${printable(name)}`),
      Infinity,
    );
  };
  writeCounts('References, by how they were resolved', by_resolution);
  if (options.summary) return screen.toString();
  writeCounts('Roots', roots);
  writeList(screen, 'Unresolved imports', lost, ({ file, specifier }) =>
    screen.verbatim(`  ${printable(options.displayPath?.(file) ?? file)}  ${printable(specifier)}`),
  );
  return screen.toString();
}

/** The health check of the call graph, as text. */
export function renderGraphValidation(
  { health_score, issues, warnings }: GraphValidation,
  options: TerminalOptions = {},
): string {
  const screen = new Screen(options);
  const write = ({ file, line, message }: GraphProblem): void =>
    screen.verbatim(`  ${screen.location(file, line)}  ${printable(message)}`);
  screen.write(
    [
      screen.colors.bold(`Call graph health score ${health_score}/100`),
      counted(issues.length, 'structural issue'),
      counted(warnings.length, 'warning'),
    ].join(screen.separator),
  );
  writeList(screen, 'Structural issues', issues, write);
  if (options.verbose) writeList(screen, 'Warnings', warnings, write);
  return screen.toString();
}
