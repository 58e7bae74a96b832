// Which file of the project each path of a report means. A report was written in one place, so its paths are judged
// together: each suggests a prefix to replace, and the replacement that explains most of them is believed.
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { groupBy } from '@debtmap/support';
import { ALL_CONVENTIONS } from '../languages/index.js';
import type { CoverageReport } from '../report.js';
import { cutsOf, UNMATCHED, type Layout, type Match, type WrittenPath } from './layout.js';
import { isInLibraryFolder, isInstalled, isLibrary, judgePrefixes, type Mapping } from './prefixes.js';

function normalize(written: string): WrittenPath {
  let path = written;
  if (path.startsWith('file://') && URL.canParse(path)) path = unescape(new URL(path).pathname);
  const isFromWindows = /\\|^\/?[a-z]:/i.test(path);
  return {
    path: posix.normalize(path.replaceAll('\\', '/').replace(/^(?:\/\/\?\/)?(?=[a-z]:\/)/i, '/')),
    isFromWindows,
  };
}

/** The paths that need no vote: those that start with a module's name, and those of this checkout. */
function matchOutright(written: WrittenPath, layout: Layout): Match | undefined {
  const byModule = ALL_CONVENTIONS.map(({ modules }) => modules?.match(written, layout)).find(Boolean);
  const isOfCheckout = layout.top !== '' && written.path.startsWith(layout.top) && !isInstalled(written.path);
  return byModule ?? (isOfCheckout ? layout.matchWith(written, layout.top, '', 'exact') : undefined);
}

/** Longest first, and then by the order of the bases. */
function mappingsFor({ path, isFromWindows }: WrittenPath, layout: Layout, bases: string[]): Mapping[] {
  return cutsOf(path).flatMap((cut) =>
    bases.flatMap((to) => {
      const rest = path.slice(cut);
      const file = layout.find(rest.startsWith('../') ? posix.join(to, rest) : to + rest, isFromWindows);
      return file === undefined ? [] : { file, from: path.slice(0, cut), to };
    }),
  );
}

const keyOf = ({ from, to }: Mapping): string => `${from}\0${to}`;

function countVotes(mappings: Mapping[]): (mapping: Mapping) => number {
  const votes = groupBy(mappings, keyOf);
  return (mapping) => votes.get(keyOf(mapping))?.length ?? 0;
}

/** For each path that fits below some base, the way that most other paths fit too. */
function anchor(paths: WrittenPath[], layout: Layout, bases: string[]): Map<WrittenPath, Mapping> {
  const mappings = new Map(paths.map((path) => [path, mappingsFor(path, layout, bases)]));
  const votesFor = countVotes([...mappings.values()].flat());
  const best = new Map<WrittenPath, Mapping>();
  for (const [path, own] of mappings) {
    const [first] = own.toSorted((left, right) => votesFor(right) - votesFor(left));
    if (first) best.set(path, first);
  }
  return best;
}

/** By the files that share the longest end with each path, wherever they are. `accepts` is told how much is cut off. */
function matchLoosely(
  paths: WrittenPath[],
  layout: Layout,
  accepts: (path: string, cut: number) => boolean,
): Map<WrittenPath, Match> {
  const found = paths.flatMap((written) => {
    const { path } = written;
    const cut = cutsOf(path).find((each) => layout.endingIn(path.slice(each)).length > 0);
    if (cut === undefined || isLibrary(path) || !accepts(path, cut)) return [];
    const files = layout.endingIn(path.slice(cut));
    const [file = ''] = files;
    const mapping = { file, from: path.slice(0, cut), to: file.slice(0, cut - path.length) };
    return { written, files, mapping, isByNameAlone: cut > 0 && !path.includes('/', cut) };
  });
  const votesFor = countVotes(found.flatMap(({ files, mapping }) => (files.length === 1 ? mapping : [])));
  return new Map(
    found
      .filter(
        ({ mapping, isByNameAlone }) => !isByNameAlone || (votesFor(mapping) > 1 && !isInLibraryFolder(mapping.from)),
      )
      .map(({ written, files, mapping }): [WrittenPath, Match] => [
        written,
        files.length > 1
          ? { status: 'ambiguous', candidates: files }
          : { status: 'matched', method: 'suffix', ...mapping },
      ]),
  );
}

function matchPaths(paths: WrittenPath[], layout: Layout, bases: string[]): Match[] {
  const outright = new Map(paths.map((path) => [path, matchOutright(path, layout)]));
  const open = paths.filter((path) => !outright.get(path));
  const anchored = anchor(open, layout, bases);
  const mappings = [...anchored.values()];
  const sure = [...outright.values()].flatMap((match) => (match?.status === 'matched' ? match : []));
  const written = paths.map(({ path }) => path);
  const { trustIn, explains } = judgePrefixes([...sure, ...mappings], written, layout.top);

  // The reports of several packages may have been joined at the top, each with paths relative to its own folder.
  const mayBeJoined = mappings.every(({ to }) => to === '');
  const loose = matchLoosely(
    open.filter((path) => !anchored.has(path)),
    layout,
    (path, cut) => !explains(path) || (cut === 0 && mayBeJoined),
  );
  // Or it may all be of one package, whose files happen to be named like those at the top.
  const homes = new Set(
    [...loose.values()].flatMap((match) => (match.status === 'matched' && match.from === '' ? match.to : [])),
  );
  const rival = [...homes].find((home) => mappings.every(({ file }) => layout.find(home + file, false)));

  return paths.map((path): Match => {
    const best = anchored.get(path);
    if (!best) return outright.get(path) ?? loose.get(path) ?? UNMATCHED;
    if (rival) return { status: 'ambiguous', candidates: [best.file, rival + best.file] };
    const trust = trustIn(best.from);
    if (trust === 'rivalled') return { status: 'ambiguous', candidates: [best.file] };
    return trust === 'believed' ? { status: 'matched', method: best.from ? 'prefix' : 'relative', ...best } : UNMATCHED;
  });
}

function agreedOn(matches: Match[]): Match {
  const found = matches.filter((match) => match.status === 'matched');
  const rooted = found.filter(({ method }) => method !== 'suffix');
  const best = rooted.length > 0 ? rooted : found;
  const candidates = [...new Set(best.map(({ file }) => file))];
  if (candidates.length > 1) return { status: 'ambiguous', candidates };
  return best[0] ?? matches.find(({ status }) => status === 'ambiguous') ?? UNMATCHED;
}

/**
 * One match for each entry. `bases` are the folders where the tool may have run, likeliest first: relative to the
 * layout's top, and empty or ending in `/`.
 */
export function matchEntries({ entries, sources }: CoverageReport, layout: Layout, bases: string[]): Match[] {
  const spellings = entries.map(({ path }) =>
    (sources.length === 0 || /^(?:[a-z]:)?[\\/]/i.test(path)
      ? [path]
      : sources.map((source) => `${source}/${path}`)
    ).map(normalize),
  );
  const matches = matchPaths(spellings.flat(), layout, bases);
  let next = 0;
  return spellings.map(({ length }) => agreedOn(matches.slice(next, (next += length))));
}
