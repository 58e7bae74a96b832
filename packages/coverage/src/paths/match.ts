// Which file of the project each path of a report means. A report was written in one place, so its paths are judged
// together: each suggests a prefix to replace, and the replacement that explains most of them is believed.
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { CoverageReport } from '../report.js';
import { cutsOf, type Layout, type Match } from './layout.js';
import { INSTALLED, isInLibraryFolder, judgePrefixes, LIBRARY, type Option } from './prefixes.js';

const UNMATCHED: Match = { status: 'unmatched' };

interface Written {
  path: string;
  isFromWindows: boolean;
}

function normalize(written: string): Written {
  let path = written;
  if (path.startsWith('file://') && URL.canParse(path)) path = unescape(new URL(path).pathname);
  const isFromWindows = /\\|^\/?[a-z]:/i.test(path);
  return {
    path: posix.normalize(path.replaceAll('\\', '/').replace(/^(?:\/\/\?\/)?(?=[a-z]:\/)/i, '/')),
    isFromWindows,
  };
}

/** The paths that need no vote: those of this checkout, and Go's. */
function matchOutright({ path, isFromWindows }: Written, layout: Layout): Match | undefined {
  const [module] = path.endsWith('.go')
    ? [...layout.goModules]
        .filter(([name]) => path.startsWith(`${name}/`))
        .sort(([left], [right]) => right.length - left.length)
    : [];
  if (!module && layout.goModules.size > 0 && /^[\w-]+\.[\w.-]+\/.*\.go$/.test(path))
    return layout.find(path, false) ? undefined : UNMATCHED;
  if (!module && (!path.startsWith(layout.top) || INSTALLED.test(path))) return undefined;
  const [from, to] = module ? [`${module[0]}/`, module[1]] : [layout.top, ''];
  const file = layout.find(to + path.slice(from.length), isFromWindows);
  return file === undefined ? UNMATCHED : { status: 'matched', file, method: module ? 'go_module' : 'exact', from, to };
}

/** Longest first, and then by the order of the bases. */
function optionsFor({ path, isFromWindows }: Written, layout: Layout, bases: string[]): Option[] {
  return cutsOf(path).flatMap((cut) =>
    bases.flatMap((to) => {
      const rest = path.slice(cut);
      const file = layout.find(rest.startsWith('../') ? posix.join(to, rest) : to + rest, isFromWindows);
      return file === undefined ? [] : { file, from: path.slice(0, cut), to };
    }),
  );
}

const keyOf = ({ from, to }: Option): string => `${from}\0${to}`;

function countVotes(options: Option[]): (option: Option) => number {
  const votes = new Map<string, number>();
  for (const option of options) votes.set(keyOf(option), (votes.get(keyOf(option)) ?? 0) + 1);
  return (option) => votes.get(keyOf(option)) ?? 0;
}

/** For each path that fits below some base, the way that most other paths fit too. */
function anchor(paths: Written[], layout: Layout, bases: string[]): Map<Written, Option> {
  const options = new Map(paths.map((path) => [path, optionsFor(path, layout, bases)]));
  const votesFor = countVotes([...options.values()].flat());
  return new Map(
    [...options].flatMap(([path, own]) =>
      own
        .toSorted((left, right) => votesFor(right) - votesFor(left))
        .slice(0, 1)
        .map((best) => [path, best]),
    ),
  );
}

/** By the files that share the longest end with each path, wherever they are. `accepts` is told how much is cut off. */
function matchLoosely(
  paths: Written[],
  layout: Layout,
  accepts: (path: string, cut: number) => boolean,
): Map<Written, Match> {
  const found = paths.flatMap((written) => {
    const { path } = written;
    const cut = cutsOf(path).find((each) => layout.endingIn(path.slice(each)).length > 0);
    if (cut === undefined || LIBRARY.test(path) || !accepts(path, cut)) return [];
    const files = layout.endingIn(path.slice(cut));
    const [file = ''] = files;
    const option = { file, from: path.slice(0, cut), to: file.slice(0, cut - path.length) };
    return { written, files, option, isByNameAlone: cut > 0 && !path.includes('/', cut) };
  });
  const votesFor = countVotes(found.flatMap(({ files, option }) => (files.length === 1 ? option : [])));
  return new Map(
    found
      .filter(
        ({ option, isByNameAlone }) => !isByNameAlone || (votesFor(option) > 1 && !isInLibraryFolder(option.from)),
      )
      .map(({ written, files, option }): [Written, Match] => [
        written,
        files.length > 1
          ? { status: 'ambiguous', candidates: files }
          : { status: 'matched', method: 'suffix', ...option },
      ]),
  );
}

function matchPaths(paths: Written[], layout: Layout, bases: string[]): Match[] {
  const outright = new Map(paths.map((path) => [path, matchOutright(path, layout)]));
  const open = paths.filter((path) => !outright.get(path));
  const anchored = anchor(open, layout, bases);
  const options = [...anchored.values()];
  const sure = [...outright.values()].flatMap((match) => (match?.status === 'matched' ? match : []));
  const { verdictOn, explains } = judgePrefixes(
    [...sure, ...options],
    paths.map(({ path }) => path),
    layout.top,
  );

  // The reports of several packages may have been joined at the top, each with paths relative to its own folder.
  const mayBeJoined = options.every(({ to }) => to === '');
  const loose = matchLoosely(
    open.filter((path) => !anchored.has(path)),
    layout,
    (path, cut) => !explains(path) || (cut === 0 && mayBeJoined),
  );
  // Or it may all be of one package, whose files happen to be named like those at the top.
  const homes = new Set(
    [...loose.values()].flatMap((match) => (match.status === 'matched' && match.from === '' ? match.to : [])),
  );
  const rival = [...homes].find((home) => options.every(({ file }) => layout.find(home + file, false)));

  return paths.map((path): Match => {
    const best = anchored.get(path);
    if (!best) return outright.get(path) ?? loose.get(path) ?? UNMATCHED;
    if (rival) return { status: 'ambiguous', candidates: [best.file, rival + best.file] };
    const verdict = verdictOn(best.from);
    if (verdict === 'rivalled') return { status: 'ambiguous', candidates: [best.file] };
    return verdict === 'believed'
      ? { status: 'matched', method: best.from ? 'prefix' : 'relative', ...best }
      : UNMATCHED;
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
