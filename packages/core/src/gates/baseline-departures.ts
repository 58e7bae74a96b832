// Where the code of a baseline's entries went. No diff tells, so the files around the analyzed ones are searched.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { languagesOf } from '@debtmap/parser';
import type { Change, Entry } from '@debtmap/scoring/internal';
import { walkFolder } from '../discovery/walk.js';
import { compareText, relativePath } from '../paths.js';
import type { Project } from '../project.js';
import { findIgnoredNamesakes } from './ignored-namesakes.js';
import type { Side } from './side.js';
import { stemOf, Whereabouts } from './whereabouts.js';

/** Source, and files of any type that are named like one of `lost`. */
function findCandidates({ root, home, isConfined }: Project, lost: string[]): string[] {
  const top = isConfined ? root : home;
  const stems = new Set(lost.map(stemOf));
  const isWanted = (name: string): boolean => languagesOf(name).length > 0 || stems.has(stemOf(name));
  const { files } = walkFolder(top, { listings: new Map(), isWanted });
  return files.sort(compareText).map((path) => relativePath(root, join(top, path)));
}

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
    (lost) => findCandidates(project, lost),
    (file) => held.get(file) ?? [],
    side.unread.some(({ context }) => context === 'production'),
  );
}
