// Where the code of a baseline's entries went. No diff tells, so the files around the analyzed ones are searched.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { languagesOf } from '@debtmap/parser';
import type { Change, Entry } from '@debtmap/scoring/internal';
import { walkFolder } from '../discovery/walk.js';
import { compareText, relativePath } from '../paths.js';
import type { Project } from '../project.js';
import type { Side } from './side.js';
import { stemOf, Whereabouts } from './whereabouts.js';

/** Source, and files named like one of `lost`. Ignored folders hold stale builds, so there only a missing file's name counts. */
function findCandidates({ root, home, isConfined }: Project, lost: string[]): string[] {
  const top = isConfined ? root : home;
  const stems = new Set(lost.map(stemOf));
  const isWanted = (name: string): boolean => languagesOf(name).length > 0 || stems.has(stemOf(name));
  const { files, gitignored } = walkFolder(top, { listings: new Map(), isWanted });
  const missing = new Set(lost.filter((file) => !existsSync(join(root, file))).map((file) => posix.basename(file)));
  const isMissing = (name: string): boolean => missing.has(name);
  const ignored = (missing.size > 0 ? gitignored : []).flatMap((path) =>
    path.endsWith('/')
      ? walkFolder(join(top, path), { listings: new Map(), isWanted: isMissing }).files.map((file) => path + file)
      : path,
  );
  return [...files, ...ignored].sort(compareText).map((path) => relativePath(root, join(top, path)));
}

/** `old` has all entries of the baseline, and `changes` those of the analyzed paths. */
export function followEntries(old: Entry[], changes: Change[], project: Project, side: Side): ReturnType<Whereabouts['follow']> {
  const held = new Map<string, number[]>();
  for (const { location, fingerprint } of old)
    held.set(location.file, [...(held.get(location.file) ?? []), ...(fingerprint?.sample ?? [])]);
  return new Whereabouts(project, side, side.unread).follow(
    changes,
    (lost) => findCandidates(project, lost),
    (file) => held.get(file) ?? [],
    side.unread.some(({ context }) => context === 'production'),
  );
}
