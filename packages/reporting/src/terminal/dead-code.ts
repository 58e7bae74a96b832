import type { DeadCode, DynamicImport, Report } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { amount, number } from '../figures.js';
import { subjectOf } from '../item-wording.js';
import { describeFilters, projectNameOf } from '../report-wording.js';
import { Screen, type TerminalOptions } from './screen.js';

function writeFinding(screen: Screen, finding: DeadCode, notes: string[]): void {
  const { kind, confidence, file, line, lines, reasons } = finding;
  const { bold, dim } = screen.colors;
  const name = `${kind === 'class' ? 'class ' : ''}${bold(printable(subjectOf(finding)))}`;
  screen.verbatim(`  ${confidence.toFixed(2)}  ${name}  ${screen.location(file, line)}  ${dim(amount(lines, 'line'))}`);
  screen.write(dim(printable(reasons.filter((reason) => !notes.includes(reason)).join('. '))), 8);
}

function writeDynamicImport(screen: Screen, { file, line, pattern, modules, note }: DynamicImport): void {
  const effect = modules ? `keeps ${amount(modules.length, 'file')} alive` : 'could load anything';
  screen.verbatim(
    `  ${file === undefined ? '' : `${screen.location(file, line ?? 1)}  `}${printable(pattern)}  ${screen.colors.dim(effect)}`,
  );
  if (note) screen.write(screen.colors.dim(printable(note)), 4);
}

function explainNone({ summary, metadata }: Report): string {
  if (!summary.dead_code) return 'Dead code is not looked for: dead_code.enabled is false.';
  const { high, medium, low } = summary.dead_code;
  const { min_confidence, layers } = metadata.filters;
  if (high + medium + low === 0) return 'No dead code found.';
  return `No finding passes the filters (${describeFilters({ min_confidence, layers })}). They hide the ${amount(high + medium + low, 'finding')} made.`;
}

/** A report's dead code for a person, surest first. */
export function renderDeadCode(report: Report, options: TerminalOptions = {}): string {
  const screen = new Screen(options);
  const { summary, metadata, dynamic_imports } = report;
  const notes = summary.dead_code?.notes ?? [];
  const findings = report.dead_code.filter(({ part_of }) => part_of === undefined);
  screen.headline(
    `Dead code in ${projectNameOf(report)}`,
    amount(summary.files_analyzed, 'file'),
    amount(summary.total_loc, 'line'),
  );
  screen.list('Confidence is lowered', notes, (note) => screen.write(screen.colors.yellow(printable(note)), 2), 3);

  const { min_confidence, layers } = metadata.filters;
  // The uncertain ones are cut short, unless they were asked for.
  const limit = min_confidence !== undefined || layers ? Infinity : 5;
  const section = (title: string, status: DeadCode['status'], level: DeadCode['level'] | null, shown: number): void => {
    const members = findings.filter((finding) => finding.status === status && (!level || finding.level === level));
    const lines = members.reduce((total, finding) => total + finding.lines, 0);
    const heading = `${title}: ${number(members.length)}, with ${amount(lines, 'line')}`;
    screen.list(heading, members, (finding) => writeFinding(screen, finding, notes), shown);
  };
  section('Safe to delete', 'unreachable', 'high', Infinity);
  section('Check before deleting', 'unreachable', 'medium', Infinity);
  section('Probably used in ways that cannot be seen', 'unreachable', 'low', limit);
  section('Used only by tests', 'test_only', null, limit);
  section('Tests of nothing but such code', 'tests_dead_code', null, limit);
  if (findings.length === 0 && !(layers?.join() === 'dynamic' && dynamic_imports.length > 0)) {
    screen.write();
    screen.write(layers?.join() === 'dynamic' ? 'No dynamic import found.' : explainNone(report));
  }
  screen.list(
    `Dynamic imports: ${number(dynamic_imports.length)}`,
    dynamic_imports,
    (entry) => writeDynamicImport(screen, entry),
    layers ? Infinity : 5,
  );
  return screen.toString();
}
