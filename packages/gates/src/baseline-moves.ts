// Where the code of a baseline's entries went. No diff tells, so the files around the analyzed ones are searched.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  findIgnoredFilesNamedLike,
  findFilesNamedLike,
  DepartureSearch,
  type Project,
  type GateAnalysis,
} from '@debtmap/engine/internal';
import { languagesOf } from '@debtmap/parser';
import type { Change, Entry } from '@debtmap/scoring/internal';

/** `old` has all entries of the baseline, and `changes` those of the analyzed paths. */
export function findMovedEntries(
  old: Entry[],
  changes: Change[],
  project: Project,
  side: GateAnalysis,
): ReturnType<DepartureSearch['follow']> {
  const held = new Map<string, number[]>();
  for (const { location, fingerprint } of old)
    held.set(location.file, [...(held.get(location.file) ?? []), ...(fingerprint?.sample ?? [])]);
  const missing = [...held.keys()].filter((file) => !existsSync(join(project.root, file)));
  return new DepartureSearch(project, side, side.unread, findIgnoredFilesNamedLike(project, missing)).follow(
    changes,
    (lost) => findFilesNamedLike(project, lost, (name) => languagesOf(name).length > 0),
    (file) => held.get(file) ?? [],
    side.unread.some(({ context }) => context === 'production'),
  );
}
