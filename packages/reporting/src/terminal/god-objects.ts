import type { DebtItem, GodObject } from '@debtmap/model';
import { printable } from '@debtmap/support';
import { counted, number } from '../wording.js';
import type { Screen } from './screen.js';

const KINDS = { GodClass: 'God class', GodFile: 'God file', GodModule: 'God module' };
const NAMES_SHOWN = 8;

function listed(screen: Screen, names: string[]): string {
  const shown = screen.options.verbose ? names : names.slice(0, NAMES_SHOWN);
  return printable(shown.join(', ')) + (shown.length < names.length ? ` and ${names.length - shown.length} more` : '');
}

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
      `${bold(printable(suggested_name))}: ${counted(estimated_lines, 'line')}, ${counted(crossing_calls, 'call')} would cross`,
      indent + 2,
    );
    screen.write(dim(listed(screen, methods_to_move)), indent + 4);
    if (fields.length > 0) screen.write(dim(`with ${listed(screen, fields)}`), indent + 4);
  }
}

export function writeGodObjects(screen: Screen, { god_objects: gods = [] }: DebtItem, indent: number): void {
  for (const god of gods) writeGodObject(screen, god, indent);
}
