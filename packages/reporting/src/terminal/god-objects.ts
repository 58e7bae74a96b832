import type { DebtItem, DesignProfile, GodObject, Report } from '@debtmap/model';
import { andMore, printable } from '@debtmap/support';
import { amount, number } from '../figures.js';
import type { Screen } from './screen.js';

const KINDS = { GodClass: 'God class', GodFile: 'God file', GodModule: 'God module' };
const NAMES_SHOWN = 8;

const listed = (screen: Screen, names: string[]): string =>
  printable(andMore(names, screen.options.verbose ? Infinity : NAMES_SHOWN));

function writeSplits(screen: Screen, whole: GodObject | DesignProfile, indent: number): void {
  const { dim, bold } = screen.colors;
  const { recommended_splits: splits, no_split_reason: reason = 'No good cut was found' } = whole;
  if (splits?.length === 0) screen.write(`${printable(reason)}.`, indent, 2);
  for (const split of splits ?? []) {
    const { suggested_name, methods_to_move, fields, estimated_lines, crossing_calls } = split;
    const { notes = [`${amount(crossing_calls, 'call')} would cross`] } = split;
    const state =
      fields.length > 0 ? `, with the ${fields.length > 1 ? 'fields' : 'field'} ${listed(screen, fields)}` : '';
    screen.write(`Split off ${bold(printable(suggested_name))}: ${amount(estimated_lines, 'line')}`, indent);
    screen.write(dim(`${listed(screen, methods_to_move)}${state}`), indent + 2);
    screen.write(dim(printable(`${notes.join('. ')}.`)), indent + 2);
  }
}

function writeGodFigures(screen: Screen, god: GodObject, indent: number): void {
  const { pure, probably_pure, impure } = god.purity_distribution;
  const facts = [
    `score ${number(god.god_object_score)}`,
    god.confidence.toLowerCase(),
    `cohesion ${god.cohesion}`,
    `${pure} pure, ${probably_pure} probably, ${impure} impure`,
  ];
  screen.write(`${KINDS[god.detection_type]} ${printable(god.name)}: ${facts.join(screen.separator)}`, indent, 2);
}

export function writeGodObjects(screen: Screen, { god_objects: gods = [] }: DebtItem, indent: number): void {
  for (const god of gods) {
    writeGodFigures(screen, god, indent);
    screen.write(screen.colors.dim(printable(`Responsibilities: ${god.responsibilities.join(', ')}`)), indent, 2);
    writeSplits(screen, god, indent);
  }
}

function describeLimits({ kind, limits_passed: passed }: DesignProfile): string {
  const nouns: Record<(typeof passed)[number]['setting'], [string, string?]> = {
    max_methods: [kind === 'class' ? 'method' : 'top-level function'],
    max_fields: [kind === 'class' ? 'field' : 'changing global'],
    max_traits:
      kind === 'class'
        ? ['responsibility', 'responsibilities']
        : ['top-level responsibility', 'top-level responsibilities'],
    max_lines: ['line of code', 'lines of code'],
    max_complexity: ['path'],
  };
  return passed
    .map(({ setting, value, limit }) => `${amount(value, ...nouns[setting])} (limit ${number(limit)})`)
    .join(', ');
}

function titleOf(screen: Screen, { kind, name, file, line, is_god_object }: DesignProfile): string {
  const { bold } = screen.colors;
  const title =
    kind === 'class'
      ? `${bold(`class ${printable(name)}`)}  ${screen.location(file, line)}`
      : bold(`file ${screen.location(file)}`);
  return is_god_object ? `${title}  god object` : title;
}

const figuresOf = (profile: DesignProfile): string[] => [
  amount(profile.method_count, profile.kind === 'class' ? 'method' : 'function'),
  ...(profile.kind === 'class' ? [amount(profile.field_count, 'field')] : []),
  amount(profile.lines_of_code, 'line of code', 'lines of code'),
  amount(profile.responsibilities.length, 'responsibility', 'responsibilities'),
  `cohesion ${profile.cohesion}`,
];

function writeResponsibilities(screen: Screen, { responsibilities }: DesignProfile, indent: number): void {
  for (const { name, members } of responsibilities)
    screen.write(
      `${printable(name)} (${members.length}): ${screen.colors.dim(listed(screen, [...new Set(members)]))}`,
      indent,
      2,
    );
}

/** The first in full, and a line for each of the others. */
export function writeProfiles(screen: Screen, [subject, ...classes]: DesignProfile[], item?: DebtItem): void {
  if (!subject) return;
  screen.write(titleOf(screen, subject), 0, 2);
  screen.write(figuresOf(subject).join(screen.separator), 2, 2);
  if (subject.limits_passed.length > 0) screen.write(`Too large: ${describeLimits(subject)}`, 2, 2);
  const god = item?.god_objects?.find(({ name, line }) => name === subject.name && line === subject.line);
  if (god) writeGodFigures(screen, god, 2);
  if (subject.responsibilities.length > 0) screen.write('Responsibilities', 2);
  writeResponsibilities(screen, subject, 4);
  writeSplits(screen, subject, 2);
  screen.list('Its classes', classes, (profile) => {
    screen.write(titleOf(screen, profile), 2, 2);
    screen.write(screen.colors.dim(figuresOf(profile).join(', ')), 4);
    if (profile.is_god_object) writeSplits(screen, profile, 4);
  });
}

export function writeOversized(screen: Screen, { oversized }: Report): void {
  const { dim, bold } = screen.colors;
  screen.write();
  if (!oversized) return screen.write(dim('To list what passes the size limits, analyze with --show-god-objects.'));
  if (oversized.length === 0) return screen.write('No class or file passes the size limits.');
  screen.write(bold(`Past the size limits (${number(oversized.length)}, not ranked)`));
  for (const profile of oversized) {
    screen.write(titleOf(screen, profile), 2, 2);
    screen.write(`${describeLimits(profile)}${screen.separator}cohesion ${profile.cohesion}`, 4);
    const jobs = profile.responsibilities.map(({ name, members }) => `${name} (${members.length})`);
    if (screen.options.verbose) writeResponsibilities(screen, profile, 4);
    else screen.write(dim(printable(jobs.join(', '))), 4);
    if (screen.options.verbose || profile.recommended_splits?.length) writeSplits(screen, profile, 4);
  }
}
