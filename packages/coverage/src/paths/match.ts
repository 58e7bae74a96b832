// Which file of the project each path of a report means. A report was written in one place, so its paths are judged
// together: each suggests a prefix to replace, and the replacement that explains most of them is believed.
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { CoverageReport } from '../report.js';
import { cutsOf, type Layout, type Match } from './layout.js';
import { judgePrefixes, LIBRARY, type Option } from './prefixes.js';

const UNMATCHED: Match = { status: 'unmatched' };

const NOWHERE = { files: [], cut: 0 };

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
  if (!module && !path.startsWith(layout.top)) return undefined;
  const [from, to] = module ? [`${module[0]}/`, module[1]] : [layout.top, ''];
  const file = layout.find(to + path.slice(from.length), isFromWindows);
  return file === undefined ? undefined : { status: 'matched', file, method: module ? 'go_module' : 'exact', from, to };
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

/** The files that share the longest end with a path, wherever they are. */
function bySuffix(path: string, layout: Layout): { files: string[]; cut: number } {
  const cut = cutsOf(path).find((each) => layout.endingIn(path.slice(each)).length > 0) ?? path.length;
  return { files: layout.endingIn(path.slice(cut)), cut };
}

function matchPaths(paths: Written[], layout: Layout, bases: string[]): Match[] {
  const outright = paths.map((path) => matchOutright(path, layout));
  const options = paths.map((path, index) => (outright[index] ? [] : optionsFor(path, layout, bases)));
  const votesFor = countVotes(options.flat());
  const anchored = options.map((own) => own.toSorted((left, right) => votesFor(right) - votesFor(left))[0]);
  const sure = outright.flatMap((match) => (match?.status === 'matched' ? match : []));
  const { verdictOn, explains } = judgePrefixes([...sure, ...anchored.flatMap((option) => option ?? [])], layout.top);

  // The reports of several packages may have been joined at the top, each with paths relative to its own folder.
  const mayBeJoined = anchored.every((option) => !option?.to);
  const loose = paths.map(({ path }, index) => {
    const isOpen = !outright[index] && !anchored[index] && !LIBRARY.test(path);
    const found = isOpen ? bySuffix(path, layout) : NOWHERE;
    const { files, cut } = !explains(path) || (found.cut === 0 && mayBeJoined) ? found : NOWHERE;
    const [file = ''] = files;
    const option = { file, from: path.slice(0, cut), to: file.slice(0, cut - path.length) };
    return { files, option, isByNameAlone: cut > 0 && !path.includes('/', cut) };
  });
  const looseVotesFor = countVotes(loose.flatMap(({ files, option }) => (files.length === 1 ? option : [])));

  return loose.map(({ files, option, isByNameAlone }, index): Match => {
    const [direct, best] = [outright[index], anchored[index]];
    if (direct) return direct;
    if (best) {
      const verdict = verdictOn(best.from);
      if (verdict === 'rivalled') return { status: 'ambiguous', candidates: [best.file] };
      return verdict === 'believed'
        ? { status: 'matched', method: best.from ? 'prefix' : 'relative', ...best }
        : UNMATCHED;
    }
    if (files.length === 0 || (isByNameAlone && looseVotesFor(option) < 2)) return UNMATCHED;
    return files.length > 1
      ? { status: 'ambiguous', candidates: files }
      : { status: 'matched', method: 'suffix', ...option };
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
