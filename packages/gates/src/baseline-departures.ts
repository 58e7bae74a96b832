// Where the code of a baseline's entries went. No diff tells, so the files around the analyzed ones are searched.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findIgnoredNamesakes, findNamesakes, Whereabouts, type Project, type Side } from '@debtmap/engine/internal';
import { languagesOf } from '@debtmap/parser';
import type { Change, Entry } from '@debtmap/scoring/internal';

/** `old` has all entries of the baseline, and `changes` those of the analyzed paths. */
export function followEntries(
  old: Entry[],
  changes: Change[],
  project: Project,
  side: Side,
): ReturnType<Whereabouts['follow']> {
  const held = new Map<string, number[]>();
  for (const { location, fingerprint } of old)
    held.set(location.file, [...(held.get(location.file) ?? []), ...(fingerprint?.sample ?? [])]);
  const missing = [...held.keys()].filter((file) => !existsSync(join(project.root, file)));
  return new Whereabouts(project, side, side.unread, findIgnoredNamesakes(project, missing)).follow(
    changes,
    (lost) => findNamesakes(project, lost, (name) => languagesOf(name).length > 0),
    (file) => held.get(file) ?? [],
    side.unread.some(({ context }) => context === 'production'),
  );
}
