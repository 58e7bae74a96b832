// Judges a change against the commit that it started from.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  CONFIG_FILE_NAME,
  coversPath,
  findIgnoredFilesNamedLike,
  hashOfFile,
  listUnparsed,
  NO_CODE,
  withoutUnseen,
  DepartureSearch,
  withAdvice,
  type GateOptions,
  type UnreadFile,
} from '@debtmap/engine/internal';
import { ConfigError, type FileFacts } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import {
  isDemotion,
  judgeChange,
  tokenRunsIn,
  listEntries,
  traceChanges,
  type Change,
  type InspectedCode,
} from '@debtmap/scoring/internal';
import { andMore, relativePath } from '@debtmap/support';
import { comparedEntriesOf, withSides, type Sides } from './sides.js';
import { analyzeBase, RepositoryCopy } from './committed-side.js';
import type { GateVerdict } from './verdict.js';
import { configCandidatesOf, openProjectIn, snapshotOfCommit } from './snapshot.js';

/** Each can take files out of the analysis that the change does not touch. */
const SCOPE_FILES = new Set([CONFIG_FILE_NAME, '.gitignore', 'CACHEDIR.TAG', 'pyvenv.cfg']);

/** A file that is as broken as it was, here or under its old name, is no part of the change. */
function unreadInChange({ old, unread, changed }: Sides): UnreadFile[] {
  const paths = [...changed];
  const known = new Set(paths.map((file) => old?.unreadHashes.get(file)));
  // Git cannot list what is new in a folder that it cannot read either.
  const isFolder = ({ file }: UnreadFile): boolean => languagesOf(file).length === 0;
  const isChanged = (each: UnreadFile): boolean => isFolder(each) || paths.some((path) => coversPath(each, path));
  return unread.filter((each) => isChanged(each) && !(each.hash && known.has(each.hash)));
}

const changedConfigsOf = ({ checkout, changed }: Sides): string[] =>
  configCandidatesOf(checkout)
    .map((file) => relativePath(checkout.root, file))
    .filter((file) => changed.has(file));

/** The old side by its own settings, which shows what today's leave out. */
async function analyzeAsItWas(sides: Sides): Promise<InspectedCode> {
  const { checkout, scratch, base, old = NO_CODE } = sides;
  if (base === null || changedConfigsOf(sides).length === 0) return old;
  try {
    const { project } = await openProjectIn(snapshotOfCommit(checkout, base), checkout, join(scratch, 'old-settings'));
    const copy = new RepositoryCopy(project, checkout.top, join(scratch, 'as-it-was'));
    return await analyzeBase(copy, base, new Set());
  } catch (error) {
    // The change may well be the one that repairs them.
    if (error instanceof ConfigError) return old;
    throw error;
  }
}

/** The code of the files that stay where they are, and that the change's settings take out of the analysis. */
async function findLeftOut(sides: Sides, { reasonFor }: DepartureSearch): Promise<Change[]> {
  const surveyed = await analyzeAsItWas(sides);
  const isLeftOut = ({ path, context }: FileFacts): boolean => isDemotion(context, reasonFor(path));
  const files = surveyed.files.filter(isLeftOut);
  return traceChanges(
    listEntries({ ...surveyed, files }, sides.project.config, () => []),
    [],
  );
}

/** With `--staged` or `--to`, the config on disk is not the one that counts. */
function warnOfOtherSettings({ checkout, project, current, settings }: Sides): string[] {
  const onDisk = configCandidatesOf(checkout).find((file) => existsSync(file));
  if (current === project || !onDisk || hashOfFile(onDisk) === (settings && hashOfFile(settings))) return [];
  return [
    `${relativePath(checkout.root, onDisk)} is not used as it is on disk. The settings come from git, like the code`,
  ];
}

async function judgeSides(sides: Sides, isOfCommit: boolean): Promise<Omit<GateVerdict, 'against'>> {
  const { project, current, old, side, unread, changed, mergedLines } = sides;
  const [before = [], after = []] = comparedEntriesOf(sides);
  const unparsedLines = old?.unread.filter((file) => changed.has(file)).flatMap(old.linesOf) ?? [];
  const verdict = judgeChange(before, after, project.config.check, {
    files: changed,
    foreignLines: [...mergedLines, ...unparsedLines],
  });
  const settings = new Set([
    ...changedConfigsOf(sides),
    ...[...changed].filter((file) => SCOPE_FILES.has(posix.basename(file))),
  ]);
  const deleted = (old?.files ?? []).flatMap(({ path }) =>
    changed.has(path) && !existsSync(join(current.root, path)) ? path : [],
  );
  const departures = new DepartureSearch(
    current,
    side,
    unread,
    findIgnoredFilesNamedLike(project, isOfCommit ? [] : deleted),
  );
  const leftOut = settings.size > 0 ? await findLeftOut(sides, departures) : [];
  const leftOutFiles = new Set(leftOut.map((change) => change.before?.location.file));
  const newlyUnread = unreadInChange(sides);
  const { departed, unseen } = departures.follow(
    [...leftOut, ...verdict.changes.filter((change) => !leftOutFiles.has(change.before?.location.file))],
    () => [...changed],
    (file) => tokenRunsIn(old?.linesOf(file).join('\n') ?? ''),
    newlyUnread.length > 0,
  );
  const marked = new Set(departed.flatMap(({ new_file, reason }) => (reason === 'generated' ? new_file : [])));
  const ignored = [...changed].filter((file) => marked.has(file) || departures.reasonFor(file) === 'gitignore');
  return {
    project,
    ...(await withAdvice(verdict, side)),
    improvements: withoutUnseen(verdict.improvements, unseen),
    no_longer_analyzed: departed,
    unparsed: listUnparsed(newlyUnread, project.config),
    suppressed: verdict.suppressed,
    warnings: [
      ...(ignored.length > 0
        ? [`Debt may be missed in ${andMore(ignored)}: it is in .gitignore, or is now marked as generated`]
        : []),
      ...[...settings].map((file) => `${file} is part of the change, and decides what is judged`),
      ...warnOfOtherSettings(sides),
    ],
    diagnostics: (side?.ranking.diagnostics ?? project.warnings).filter(
      ({ file, kind }) =>
        changed.has(file) || kind === 'config_warning' || newlyUnread.some((each) => each.file === file),
    ),
  };
}

export const judgeSince = (
  since: string,
  staged: boolean,
  options: GateOptions & { to?: string },
): Promise<GateVerdict> =>
  withSides(since, staged, options, async (sides) => ({
    against: { kind: 'commit', ref: since, commit: sides.base, staged, to: options.to },
    ...(await judgeSides(sides, options.to !== undefined)),
  }));
