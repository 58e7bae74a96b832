// Judges a change against the commit that it started from.
import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findChanges } from '@debtmap/history';
import { judgeChange, surveyEntries } from '@debtmap/scoring';
import { CONFIG_FILE_NAME } from '../config/file.js';
import { InputError } from '../errors.js';
import { findUpwards, isWithin, relativePath } from '../paths.js';
import { openProject } from '../project.js';
import { withScratch } from '../revision.js';
import { andMore } from '../wording.js';
import type { Judgement } from './check.js';
import { analyzeBase, analyzeStaged, Copy } from './committed-side.js';
import { analyzeSide, NOTHING, orNothing, withAdvice, type GateOptions } from './side.js';

/** In a hook, `git commit -a` has staged its files in an index of its own. It may belong to another repository's hook. */
function indexFileOf({ env = {}, cwd = '.' }: GateOptions, top: string): string | undefined {
  const file = env.GIT_INDEX_FILE && resolve(cwd, env.GIT_INDEX_FILE);
  return file && existsSync(file) && isWithin(top, realpathSync(cwd)) ? file : undefined;
}

export async function judgeSince(since: string, staged: boolean, options: GateOptions): Promise<Judgement> {
  // Git knows a folder by its real path.
  const paths = openProject(options).targets.map(({ absolute }) => realpathSync(absolute));
  const project = openProject({ ...options, paths });
  const { root, home, config } = project;
  const top = findUpwards(root, '.git');
  if (!top) throw new InputError(`${root} is not in a git repository. Without git, use a baseline`);
  return withScratch(`Cannot compare with ${since}`, async (scratch) => {
    const indexFile = staged ? indexFileOf(options, top) : undefined;
    const { base, files, merged } = await findChanges(top, { since, staged, indexFile, signal: options.signal });
    const fromRoot = (some: string[]): Set<string> => new Set(some.map((file) => relativePath(root, join(top, file))));
    const [changed, foreign] = [fromRoot(files), fromRoot(merged)];
    const copyIn = (name: string): Copy => new Copy(project, top, join(scratch, name));
    const side = await (staged
      ? analyzeStaged(copyIn('new'), indexFile, options)
      : orNothing(analyzeSide(project, options)));
    const old =
      base === null
        ? undefined
        : await analyzeBase(project, copyIn('old'), base, new Set(files), { ...options, onProgress: undefined });
    if (!side && !old?.files.length && !staged) await analyzeSide(project, options);

    const results = side?.analysis.results ?? [];
    const [unreadBefore, unreadNow] = [
      new Set(old?.unread),
      new Set(results.flatMap(({ diagnostics }) => diagnostics.map(({ file }) => file))),
    ];
    // A submodule is on one side only, and so is what a sparse checkout leaves out.
    const [before = new Set(), after = new Set()] = [old?.files, side?.ranking.files].map(
      (all) => new Set(all?.map(({ path }) => path)),
    );
    const isCompared = (file: string): boolean => changed.has(file) || (before.has(file) && after.has(file));
    const [oldEntries = [], entries = []] = [
      { surveyed: old ?? NOTHING, linesOf: old?.linesOf },
      { surveyed: side?.ranking ?? NOTHING, linesOf: side?.analysis.readLines },
    ].map(({ surveyed, linesOf }) =>
      surveyEntries({ ...surveyed, files: surveyed.files.filter(({ path }) => isCompared(path)) }, config, (file) =>
        changed.has(file) ? linesOf?.(file) : undefined,
      ),
    );
    const isOwn = (file: string): boolean => changed.has(file) && !foreign.has(file) && !unreadBefore.has(file);
    const verdict = judgeChange(oldEntries, entries, config.check, isOwn);
    const unjudged = [...changed].filter((file) => unreadBefore.has(file) || unreadNow.has(file));
    const settings = relativePath(root, join(home, CONFIG_FILE_NAME));
    return {
      project,
      against: { kind: 'commit', ref: since, commit: base, staged },
      ...(await withAdvice(verdict, side)),
      improvements: verdict.improvements.filter(({ file }) => !unreadNow.has(file)),
      suppressed: verdict.suppressed,
      warnings: [
        ...(unjudged.length > 0
          ? [`${andMore(unjudged)} could not be analyzed in full on both sides, so debt there may be missed`]
          : []),
        ...(changed.has(settings)
          ? [`${settings} is part of the change. Both sides are judged by its new settings`]
          : []),
      ],
      diagnostics: (side?.ranking.diagnostics ?? project.warnings).filter(
        ({ file, kind }) => changed.has(file) || kind === 'config_warning',
      ),
    };
  });
}
