// The code that the later report did not see, and in which debt may therefore hide.
import { posix } from 'node:path';
import { isAnalysisGap, type Caveat, type Report } from '@debtmap/model/internal';
import { andMore } from '@debtmap/support';

/** With `isInTotal`, whatever is left of the debt counts in the later report's total. */
export type Excuse = { reason: Caveat; description: string; isInTotal?: boolean } | undefined;

/** Code moves only between files of one family. */
const familyOf = (file: string): string => posix.extname(file).replace(/^\.(?:[cm]?[jt]sx?|vue|svelte)$/, '.js');

const unreadIn = ({ diagnostics }: Report): Set<string> =>
  new Set(diagnostics.filter(isAnalysisGap).map(({ file }) => file));

/** The file and each folder above it, without a closing slash. */
const pathsTo = (file: string): string[] => [...file.matchAll(/\/|$/g)].map(({ index }) => file.slice(0, index));

/** Whether the later report looked where a file of the earlier one lies. */
function isInScope(file: string, { metadata: old }: Report, { metadata: now }: Report): boolean {
  const isInGit = old.path_in_repository !== undefined && now.path_in_repository !== undefined;
  const [from = '', to = ''] = [old, now].map((each) =>
    posix.join('/', (isInGit ? each.path_in_repository : each.project_root)?.replaceAll('\\', '/') ?? ''),
  );
  const holds = (folder: string, path: string): boolean => !/^\.\.(?:\/|$)/.test(posix.relative(folder, path));
  // Two folders of which neither holds the other are two copies of one project.
  const root = holds(from, to) || holds(to, from) ? to : from;
  return now.paths.some((path) => holds(posix.join(root, path), posix.join(from, file)));
}

export class Unseen {
  /** Those that the earlier report could read, or did not have. */
  readonly newlyUnread: string[];
  readonly newlyUnranked: Report['unranked_files'];
  private readonly unread: Set<string>;
  private readonly ranked: Set<string>;
  private readonly unranked: Map<string, Report['unranked_files'][number]>;
  private readonly unrankedByName: Map<string, Report['unranked_files'][number]>;

  constructor(
    private readonly before: Report,
    private readonly after: Report,
  ) {
    const [wasUnread, wasUnranked] = [unreadIn(before), new Set(before.unranked_files.map(({ file }) => file))];
    this.unread = unreadIn(after);
    this.newlyUnread = [...this.unread].filter((file) => !wasUnread.has(file));
    this.newlyUnranked = after.unranked_files.filter(({ file }) => !wasUnranked.has(file));
    this.ranked = new Set(after.items.map(({ location }) => location.file));
    this.unranked = new Map(this.newlyUnranked.map((entry) => [entry.file.replace(/\/$/, ''), entry]));
    this.unrankedByName = new Map(this.newlyUnranked.map((entry) => [posix.basename(entry.file), entry]));
  }

  /** Why a file of the earlier report was not seen in full. */
  of(file: string): Excuse {
    if (!isInScope(file, this.before, this.after))
      return { reason: 'Ignored', description: `${file} is outside the paths of the later report` };
    // By name too, for a file that was moved into such a folder.
    const left =
      pathsTo(file)
        .map((path) => this.unranked.get(path))
        .find(Boolean) ?? (this.ranked.has(file) ? undefined : this.unrankedByName.get(posix.basename(file)));
    if (left) return { reason: 'Ignored', description: `${left.file} is now ${left.reason}` };
    const unread = pathsTo(file).find((path) => this.unread.has(path));
    return unread ? { reason: 'Unparsed', description: `${unread} could not be analyzed in full` } : undefined;
  }

  warnings(): string[] {
    const files = andMore(this.newlyUnread);
    return files ? [`The after report could not analyze ${files} in full, so debt may be missing from it`] : [];
  }

  /** Where code that left a file may have gone unseen. */
  hidingPlaceFor(file: string): Excuse {
    const isKin = (other: string): boolean => familyOf(other) === familyOf(file);
    const unread = this.newlyUnread.find(isKin);
    if (unread)
      return { reason: 'Unparsed', description: `It may have moved to ${unread}, which could not be analyzed in full` };
    // Build output appears between any two runs, and nobody moves code there.
    const left = this.newlyUnranked.find(
      (entry) => isKin(entry.file) && entry.reason !== 'minified' && !/(?:^|\/)dist\//.test(entry.file),
    );
    return left && { reason: 'Unsure', description: `It may have moved to ${left.file}, which is ${left.reason}` };
  }
}
