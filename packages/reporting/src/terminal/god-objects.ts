import type { DebtItem, GodObject } from '@debtmap/model';
import { andMore, printable } from '@debtmap/support';
import { amount, number } from '../figures.js';
import type { Screen } from './screen.js';

const KINDS = { GodClass: 'God class', GodFile: 'God file', GodModule: 'God module' };
const NAMES_SHOWN = 8;

const listed = (screen: Screen, names: string[]): string =>
  printable(andMore(names, screen.options.verbose ? Infinity : NAMES_SHOWN));

function writeGodObject(screen: Screen, god: GodObject, indent: number): void {
  const { dim, bold } = screen.colors;
  const { pure, probably_pure, impure } = god.purity_distribution;
  const facts = [
    `score ${number(god.god_object_score)}`,
    god.confidence.toLowerCase(),
    `cohesion ${god.cohesion}`,
    `${pure} pure, ${probably_pure} probably, ${impure} impure`,
  ];
  screen.write(`${KINDS[god.detection_type]} ${printable(god.name)}: ${facts.join(screen.separator)}`, indent, 2);
  screen.write(dim(`Responsibilities: ${god.responsibilities.join(', ')}`), indent, 2);
  if (god.recommended_splits.length === 0) screen.write(dim('No good cut was found.'), indent);
  for (const { suggested_name, methods_to_move, fields, estimated_lines, crossing_calls } of god.recommended_splits) {
    screen.write(
      `${bold(printable(suggested_name))}: ${amount(estimated_lines, 'line')}, ${amount(crossing_calls, 'call')} would cross`,
      indent + 2,
    );
    screen.write(dim(listed(screen, methods_to_move)), indent + 4);
    if (fields.length > 0) screen.write(dim(`with ${listed(screen, fields)}`), indent + 4);
  }
}

export function writeGodObjects(screen: Screen, { god_objects: gods = [] }: DebtItem, indent: number): void {
  for (const god of gods) writeGodObject(screen, god, indent);
}
