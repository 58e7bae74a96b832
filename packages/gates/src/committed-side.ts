// The sides of a change that are read from git.
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import {
  analyzeForGate,
  isAnalysisInput,
  keyOf,
  NO_CODE,
  openStore,
  unlessNoSource,
  pathClassifier,
  readLines,
  settingsKeyOf,
  type Project,
  type GateAnalysis,
  type UnreadFile,
} from '@debtmap/engine/internal';
import { exportTree, HistoryError } from '@debtmap/history/internal';
import { compilePatterns } from '@debtmap/metrics/internal';
import type { Detection, UnitFacts } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import type { InspectedCode } from '@debtmap/scoring/internal';
import { isWithin, relativePath } from '@debtmap/support';
import type { Snapshot } from './snapshot.js';

/** A repository's files in another folder, where today's paths and patterns mean the same. */
export class RepositoryCopy {
  readonly top: string;
  private readonly outermost: string;

  constructor(
    readonly project: Project,
    readonly original: string,
    private readonly folder: string,
  ) {
    this.outermost = isWithin(project.home, original) ? project.home : original;
    this.top = this.placeOf(original);
  }

  readonly isNeeded = (path: string): boolean =>
    /(?:^|\/)\.gitignore$/.test(path) ||
    (isAnalysisInput(path) && (!this.project.isConfined || isWithin(this.project.root, join(this.original, path))));

  placeOf(path: string): string {
    return join(this.folder, basename(this.outermost), relative(this.outermost, path));
  }

  /** Nothing, unless it is source that would have been analyzed. `path` is from the top of the repository. */
  private describeMissing(path: string): UnreadFile[] {
    const { root, home, config, targets } = this.project;
    const absolute = join(this.original, path);
    const fromHome = relativePath(home, absolute);
    const language = languagesOf(path).find((each) => config.languages.enabled.includes(each));
    const isWanted = targets.some((target) => isWithin(target.absolute, absolute));
    if (!language || !isWanted || compilePatterns(config.ignore.patterns)(fromHome)) return [];
    const file = relativePath(root, absolute);
    const context = pathClassifier(config)(language, fromHome, file);
    return [{ file, kind: 'unreadable', message: 'Its content is missing from this clone', context, hash: '' }];
  }

  /** The project as it lies in the copy, once that is filled. */
  open(): Project {
    mkdirSync(join(this.top, '.git'), { recursive: true });
    const { root, home } = this.project;
    const targets = this.project.targets
      .map((target) => ({ ...target, absolute: this.placeOf(target.absolute) }))
      .filter(({ absolute, isFolder }) => existsSync(absolute) && statSync(absolute).isDirectory() === isFolder);
    return { ...this.project, targets, root: this.placeOf(root), home: this.placeOf(home) };
  }

  analyze(monitor = this.project.monitor): Promise<GateAnalysis | undefined> {
    return unlessNoSource(analyzeForGate({ ...this.open(), monitor }));
  }

  /** Returns the source whose content git lacks. */
  async fill(snapshot: Snapshot, isAlsoWanted: (path: string) => boolean): Promise<UnreadFile[]> {
    const missing = await snapshot(this.top, (path) => this.isNeeded(path) || isAlsoWanted(path));
    return missing.flatMap((path) => this.describeMissing(path));
  }
}

/** The lines of some files in a commit. */
export async function linesIn(copy: RepositoryCopy, commit: string, files: Set<string>): Promise<string[]> {
  await exportTree(copy.original, commit, copy.top, (path) => files.has(path) && copy.isNeeded(path));
  return [...files].flatMap((file) => readLines(join(copy.top, file)));
}

export interface BaseSide extends InspectedCode {
  /** Files of which some or all could not be analyzed. */
  unread: string[];
  /** The hashes of those in production code. */
  unreadHashes: Map<string, string>;
  linesOf: (file: string) => string[];
}

/** Plain data, without what no gate reads. */
function toCacheable({ ranking, unread }: GateAnalysis): Omit<BaseSide, 'linesOf'> {
  const plain = ({ godObject, ...detection }: Detection): Detection => detection;
  for (const unit of ranking.files.flatMap(({ functions }) => functions)) unit.effects = null;
  return {
    files: ranking.files,
    detections: new Map<UnitFacts, Detection[]>([...ranking.detections].map(([unit, all]) => [unit, all.map(plain)])),
    suppressed: ranking.suppressed,
    imports: ranking.imports,
    unread: unread.map(({ file }) => file),
    unreadHashes: new Map(
      unread.flatMap(({ file, context, hash }) => (context === 'production' ? [[file, hash]] : [])),
    ),
  };
}

/** `changed` is relative to the top of the repository. Only those files can be read afterwards. */
export async function analyzeBase(copy: RepositoryCopy, commit: string, changed: Set<string>): Promise<BaseSide> {
  const { project } = copy;
  const places = [project.root, project.home, ...project.targets.map(({ absolute }) => absolute)];
  const key = keyOf([
    commit,
    project.isConfined,
    settingsKeyOf(project.config, project.rules),
    places.map((place) => relativePath(copy.original, place)),
  ]);
  const store = openStore(project);
  const cached = store?.load([key]).get(key);
  const missing = await exportTree(
    copy.original,
    commit,
    copy.top,
    (path) => copy.isNeeded(path) && (!cached || changed.has(path)),
  );
  const lost = missing.find((path) => changed.has(path));
  if (lost) throw new HistoryError(`this partial clone lacks the old ${lost}; "git diff --stat ${commit}" fetches it`);
  const linesOf = (file: string): string[] => readLines(copy.placeOf(join(project.root, file)));
  if (cached) return { ...(deserialize(cached) as BaseSide), linesOf };
  const side = await copy.analyze({ ...project.monitor, onProgress: undefined });
  const base = side ? toCacheable(side) : { ...NO_CODE, unread: [], unreadHashes: new Map<string, string>() };
  if (missing.length === 0) store?.save(key, serialize(base));
  store?.close();
  return { ...base, linesOf };
}
