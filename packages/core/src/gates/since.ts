// Judges a change against the commit that it started from.
import { basename } from 'node:path';
import { languagesOf } from '@debtmap/parser';
import { judgeChange } from '@debtmap/scoring/internal';
import { CONFIG_FILE_NAME } from '../config/file.js';
import { andMore } from '../wording.js';
import type { Judgement } from './check.js';
import { withAdvice, type GateOptions } from './side.js';
import { entriesOf, FOREIGN, withSides, type Sides } from './change.js';
import { covers, listUnparsed, type Unread } from './unread.js';

/** Source that is part of the change and is not judged, apart from what was generated or vendored from the start. */
function unjudgedOf({ old, side, changed }: Sides): string[] {
  const wasRanked = new Set(old?.files.flatMap(({ path, context }) => (FOREIGN.has(context) ? [] : path)));
  const { results = [], scope } = side?.analysis ?? {};
  const hidden = results.flatMap(({ facts }) =>
    facts && FOREIGN.has(facts.context) && wasRanked.has(facts.path) ? [facts.path] : [],
  );
  const isGitignored = (file: string): boolean =>
    languagesOf(file).length > 0 &&
    !!scope?.gitignored.some((path) => path === file || (path.endsWith('/') && file.startsWith(path)));
  return [...changed].filter((file) => hidden.includes(file) || isGitignored(file));
}

/** A file that is as broken as it was, here or under its old name, is no part of the change. */
function unreadInChange({ old, unread, changed }: Sides): Unread[] {
  const paths = [...changed];
  const known = new Set(paths.map((file) => old?.unreadHashes.get(file)));
  return unread.filter((each) => paths.some((path) => covers(each, path)) && !(each.hash && known.has(each.hash)));
}

async function judgeSides(sides: Sides): Promise<Omit<Judgement, 'against'>> {
  const { project, old, side, unread, changed, mergedLines } = sides;
  const [before = [], after = []] = entriesOf(sides);
  const unparsedLines = old?.unread.filter((file) => changed.has(file)).flatMap(old.linesOf) ?? [];
  const verdict = judgeChange(before, after, project.config.check, {
    files: changed,
    foreignLines: [...mergedLines, ...unparsedLines],
  });
  const unjudged = unjudgedOf(sides);
  const settings = [...changed].filter((file) => [CONFIG_FILE_NAME, '.gitignore'].includes(basename(file)));
  return {
    project,
    ...(await withAdvice(verdict, side)),
    improvements: verdict.improvements.filter(
      ({ file }) => !unjudged.includes(file) && !unread.some((each) => covers(each, file)),
    ),
    unparsed: listUnparsed(unreadInChange(sides), project.config),
    suppressed: verdict.suppressed,
    warnings: [
      ...(unjudged.length > 0
        ? [`Debt may be missed in ${andMore(unjudged)}: it is in .gitignore, or is now marked as generated`]
        : []),
      ...settings.map((file) => `${file} is part of the change, and decides what is judged`),
    ],
    diagnostics: (side?.ranking.diagnostics ?? project.warnings).filter(
      ({ file, kind }) => changed.has(file) || kind === 'config_warning',
    ),
  };
}

export const judgeSince = (since: string, staged: boolean, options: GateOptions): Promise<Judgement> =>
  withSides(since, staged, options, async (sides) => ({
    against: { kind: 'commit', ref: since, commit: sides.base, staged },
    ...(await judgeSides(sides)),
  }));
