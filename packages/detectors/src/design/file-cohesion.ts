import type { CallGraph } from '@debtmap/call-graph/internal';
import type { FileFacts } from '@debtmap/model';
import { cohesionOf, MIN_MEMBERS } from './cohesion.js';

/** Only for files of the product with enough functions and types to fall apart. */
export function cohesionByFile(files: FileFacts[], graph: CallGraph): Map<FileFacts, number> {
  const groups = files
    .filter(({ context }) => context === 'production')
    .map((facts) => [facts, graph.groupsIn(facts.path, Infinity)[0]] as const);
  return new Map(
    groups.flatMap(([facts, group]) =>
      group && group.members.length >= MIN_MEMBERS ? [[facts, cohesionOf(group)]] : [],
    ),
  );
}
