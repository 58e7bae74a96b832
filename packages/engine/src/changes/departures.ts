// Finds code that is no longer analyzed after a change: where it went, and why that place is left out.
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { compilePatterns } from '@debtmap/metrics/internal';
import { FOREIGN_CONTEXTS, type CheckResult, type CodeContext, type DepartedCode } from '@debtmap/model/internal';
import { languagesOf } from '@debtmap/parser';
import { findDepartures, hasLostCode, type Change, type Entry, type UnrankedFile } from '@debtmap/scoring/internal';
import { attempt, isWithin, relativePath } from '@debtmap/support';
import type { ProjectScope } from '../project.js';
import { MEBIBYTE, readLines } from '../read-file.js';
import { stemOf } from './similar-names.js';
import type { GateAnalysis } from './gate-analysis.js';
import { coversPath, type UnreadFile } from './unread-files.js';

type Reason = DepartedCode['reason'];

/** How much text is searched for moved code, and the most of it in one file. */
const SEARCH_BYTES = 16 * MEBIBYTE;
const FILE_BYTES = 4 * MEBIBYTE;

/** Undefined if nothing is there. */
function sizeOf(path: string): number | undefined {
  const stats = attempt(() => lstatSync(path));
  return stats?.isDirectory() ? undefined : stats?.size;
}

export class DepartureSearch {
  private readonly contexts: Map<string, CodeContext>;
  private readonly isIgnored: (path: string) => boolean;

  /** `project` lies in the folder that holds the new side. `ignored` has files that only the work tree may hold. */
  constructor(
    private readonly project: ProjectScope,
    private readonly side: GateAnalysis | undefined,
    private readonly unread: UnreadFile[],
    private readonly ignored: Map<string, string>,
  ) {
    this.contexts = new Map(side?.ranking.files.map(({ path, context }) => [path, context]));
    this.isIgnored = compilePatterns(project.config.ignore.patterns);
  }

  /** Undefined for production code, and for a file that is gone. */
  readonly reasonFor = (file: string): Reason | undefined => {
    const unread = this.unread.find((each) => coversPath(each, file));
    const context = unread?.context ?? this.contexts.get(file);
    if (unread && !FOREIGN_CONTEXTS.has(unread.context)) return 'unparsed';
    if (context) return context === 'production' ? undefined : context;
    if (this.ignored.has(file)) return 'gitignore';
    return sizeOf(join(this.project.root, file)) === undefined ? undefined : this.exclusionOf(file);
  };

  /**
   * Sorts out what left the analysis. `candidates` are the files that code may have moved into, and `heldBy` gives the
   * hashes of what one of them held before.
   */
  follow(
    changes: Change[],
    candidates: (lost: string[]) => string[],
    heldBy: (file: string) => number[],
    hasUnread: boolean,
  ): ReturnType<typeof findDepartures> {
    const lost = changes.filter(hasLostCode).flatMap(({ before }) => before?.location.file ?? []);
    const stems = new Set(lost.map(stemOf));
    const isNamedAlike = (file: string): number => Number(stems.has(stemOf(file)));
    const files = lost.length > 0 ? [...new Set([...candidates(lost), ...this.ignored.keys()])] : [];
    files.sort((one, other) => isNamedAlike(other) - isNamedAlike(one));
    return findDepartures(changes, this.reasonFor, this.read(files, heldBy), hasUnread);
  }

  private read(files: string[], heldBy: (file: string) => number[]): UnrankedFile[] {
    const { root, isConfined } = this.project;
    let budget = SEARCH_BYTES;
    return files.flatMap((file) => {
      const [absolute, reason] = [this.ignored.get(file) ?? join(root, file), this.reasonFor(file)];
      const size = reason && sizeOf(absolute);
      if (!size || size > Math.min(budget, FILE_BYTES) || !lstatSync(absolute).isFile()) return [];
      if (isConfined && !isWithin(root, absolute)) return [];
      budget -= size;
      return { file, reason, text: readLines(absolute).join('\n'), held: heldBy(file) };
    });
  }

  private exclusionOf(file: string): Reason {
    const { root, home, targets, config } = this.project;
    const [absolute, languages] = [join(root, file), languagesOf(file)];
    if (languages.length === 0) return 'unsupported';
    if (!targets.some((target) => isWithin(target.absolute, absolute))) return 'outside';
    const isEnabled = languages.some((language) => config.languages.enabled.includes(language));
    if (!isEnabled || this.isIgnored(relativePath(home, absolute))) return 'settings';
    const gitignored = this.side?.analysis.scope.gitignored ?? [];
    return gitignored.some((path) => coversPath({ file: path.replace(/\/$/, '') }, file)) ? 'gitignore' : 'skipped';
  }
}

/** Drops the improvements of code that was not seen, since it may only have moved. */
export function withoutUnseen(
  improvements: CheckResult['improvements'],
  unseen: Set<Entry>,
): CheckResult['improvements'] {
  const places = new Set([...unseen].map(({ location }) => `${location.file}\0${location.qualified_name ?? ''}`));
  return improvements.filter(({ file, function: name }) => !places.has(`${file}\0${name ?? ''}`));
}
