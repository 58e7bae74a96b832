// Judges a change against the commit that it started from.
import { existsSync, realpathSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { findChanges } from '@debtmap/history';
import type { CodeContext, Config, FileFacts } from '@debtmap/model';
import { languagesOf } from '@debtmap/parser';
import { judgeChange, surveyEntries, type CurrentEntry } from '@debtmap/scoring';
import { CONFIG_FILE_NAME } from '../config/file.js';
import { InputError } from '../errors.js';
import { findUpwards, isWithin, relativePath } from '../paths.js';
import { openProject, type Project } from '../project.js';
import { withScratch } from '../revision.js';
import { andMore } from '../wording.js';
import type { Judgement } from './check.js';
import { analyzeBase, analyzeStaged, Copy, linesIn } from './committed-side.js';
import { analyzeSide, NOTHING, orNothing, withAdvice, type GateOptions, type Side } from './side.js';

const FOREIGN = new Set<CodeContext>(['generated', 'vendored', 'minified']);

/** In a hook, `git commit -a` has staged its files in an index of its own. It may belong to another repository's hook. */
function indexFileOf({ env = {}, cwd = '.' }: GateOptions, top: string): string | undefined {
  const file = env.GIT_INDEX_FILE && resolve(cwd, env.GIT_INDEX_FILE);
  return file && existsSync(file) && isWithin(top, realpathSync(cwd)) ? file : undefined;
}

/** Paths are relative to the root. */
interface Sides {
  old?: Awaited<ReturnType<typeof analyzeBase>>;
  side?: Side;
  changed: Set<string>;
}

function entriesOf({ old, side, changed }: Sides, config: Config): CurrentEntry[][] {
  const [before, after] = [old?.files, side?.ranking.files].map((all) => new Set(all?.map(({ path }) => path)));
  // A submodule is on one side only, and so is what a sparse checkout leaves out.
  const isCompared = ({ path }: FileFacts): boolean => changed.has(path) || (!!before?.has(path) && !!after?.has(path));
  return [
    { surveyed: old ?? NOTHING, linesOf: old?.linesOf },
    { surveyed: side?.ranking ?? NOTHING, linesOf: side?.analysis.readLines },
  ].map(({ surveyed, linesOf }) =>
    surveyEntries({ ...surveyed, files: surveyed.files.filter(isCompared) }, config, (file) =>
      changed.has(file) ? linesOf?.(file) : undefined,
    ),
  );
}

/** Source that is part of the change and is not judged, apart from what was generated or vendored from the start. */
function unjudgedOf({ old, side, changed }: Sides): string[] {
  const wasRanked = new Set(old?.files.flatMap(({ path, context }) => (FOREIGN.has(context) ? [] : path)));
  const { results = [], scope } = side?.analysis ?? {};
  const hidden = results.flatMap(({ facts, diagnostics }) => [
    ...diagnostics.map(({ file }) => file),
    ...(facts && FOREIGN.has(facts.context) && wasRanked.has(facts.path) ? [facts.path] : []),
  ]);
  const isGitignored = (file: string): boolean =>
    languagesOf(file).length > 0 &&
    !!scope?.gitignored.some((path) => path === file || (path.endsWith('/') && file.startsWith(path)));
  return [...changed].filter((file) => hidden.includes(file) || isGitignored(file));
}

async function judgeSides(project: Project, sides: Sides, mergedLines: string[]): Promise<Omit<Judgement, 'against'>> {
  const { old, side, changed } = sides;
  const [before = [], after = []] = entriesOf(sides, project.config);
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
    improvements: verdict.improvements.filter(({ file }) => !unjudged.includes(file)),
    suppressed: verdict.suppressed,
    warnings: [
      ...(unjudged.length > 0
        ? [
            `Debt may be missed in ${andMore(unjudged)}: it does not parse, is in .gitignore, or is now marked as generated`,
          ]
        : []),
      ...settings.map((file) => `${file} is part of the change, and decides what is judged`),
    ],
    diagnostics: (side?.ranking.diagnostics ?? project.warnings).filter(
      ({ file, kind }) => changed.has(file) || kind === 'config_warning',
    ),
  };
}

export async function judgeSince(since: string, staged: boolean, options: GateOptions): Promise<Judgement> {
  // Git knows a folder by its real path.
  const paths = openProject(options).targets.map(({ absolute }) => realpathSync(absolute));
  const project = openProject({ ...options, paths });
  const top = findUpwards(project.root, '.git');
  if (!top) throw new InputError(`${project.root} is not in a git repository. Without git, use a baseline`);
  return withScratch(`Cannot compare with ${since}`, async (scratch) => {
    const indexFile = staged ? indexFileOf(options, top) : undefined;
    const { base, files, merging } = await findChanges(top, { since, staged, indexFile, signal: options.signal });
    const copyIn = (name: string): Copy => new Copy(project, top, join(scratch, name));
    const side = await (staged
      ? analyzeStaged(copyIn('new'), indexFile, options)
      : orNothing(analyzeSide(project, options)));
    const old =
      base === null
        ? undefined
        : await analyzeBase(project, copyIn('old'), base, new Set(files), { ...options, onProgress: undefined });
    // With no source on either side, this says why.
    if (!side && !old?.files.length && !staged) await analyzeSide(project, options);
    const mergedLines = merging ? await linesIn(copyIn('merged'), merging, new Set(files)) : [];
    const changed = new Set(files.map((file) => relativePath(project.root, join(top, file))));
    return {
      against: { kind: 'commit', ref: since, commit: base, staged },
      ...(await judgeSides(project, { old, side, changed }, mergedLines)),
    };
  });
}
