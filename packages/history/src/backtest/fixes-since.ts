import { describeCommits } from '../commits/describe.js';
import { isMechanical } from '../commits/mechanical.js';
import { HistoryError } from '../error.js';
import { locate } from '../git/locate.js';
import { listMainline, type MainlineCommit } from '../git/mainline.js';
import type { FileDiff } from '../git/patch-parser.js';
import { readPatches } from '../git/patches.js';
import { sourcesIn } from '../git/paths.js';
import { UNFILTER, UNSHALLOW, withRepository, type Repository } from '../git/repository.js';
import { invert } from '../lines/edits.js';
import { FileTracker, type TrackedFile } from '../lines/file-tracker.js';
import { LineMap } from '../lines/line-map.js';
import { linesOf } from '../lines/slots.js';

interface Fix {
  commit: string;
  subject: string;
  positions: { file: string; line: number }[];
}

/** A larger fix would hit the top of any ranking. */
const MAX_FILES = 10;

const invertDiff = ({ oldPath, newPath, edits }: FileDiff): FileDiff => ({
  oldPath: newPath,
  newPath: oldPath,
  edits: edits.map(invert),
});

/** Code that did not exist at the start lies in gaps, which hold no line. */
function touchedLines({ lines }: TrackedFile, { edits }: FileDiff): number[] {
  const touched = new Set<number>();
  for (const mark of edits.filter(({ isWhitespace }) => !isWhitespace).flatMap((edit) => lines.locate(edit))) {
    const [first, last] = linesOf(mark[0], mark[1]);
    for (let line = first; line <= last; line++) touched.add(line);
  }
  return [...touched].sort((a, b) => a - b);
}

async function commitsAfter(repository: Repository, start: string, name: string): Promise<MainlineCommit[]> {
  const commits = await listMainline(repository, [`^${start}`]);
  if (start === (commits.length > 0 ? commits.at(-1)?.parent : repository.head)) return commits;
  throw new HistoryError(`"${name}" is not among the first parents of HEAD`);
}

/** The bug fixes after a commit, oldest first, with the lines that each touched as they were numbered at it. */
export function fixesSince(root: string, commit: string, extensions: string[]): Promise<Fix[]> {
  return withRepository({ root }, async (repository) => {
    const commits = await locate(repository.runner, root, commit)
      .then((start) => commitsAfter(repository, start.commit, commit))
      .catch((error: unknown) => {
        if (!(error instanceof HistoryError) || repository.shallow.length === 0) throw error;
        throw new HistoryError(`${error.message}; the clone is shallow, so ${UNSHALLOW}`);
      });
    if (extensions.length === 0) return [];
    const { prefix } = repository.location;
    const [{ patches }, descriptions] = await Promise.all([
      readPatches(repository, commits.toReversed(), sourcesIn([prefix], extensions)),
      describeCommits(repository, commits),
    ]);
    if (patches.length < commits.length) {
      throw new HistoryError(`objects are missing, as in a partial clone; ${UNFILTER}`);
    }

    // Undoing the inverse of each commit in turn follows lines forwards.
    const tracker = new FileTracker(() => new LineMap(true));
    return descriptions.toReversed().flatMap((description, index) => {
      const patch = patches[index];
      if (!patch) return [];
      const counts = description.isFix && patch.fileCount <= MAX_FILES && !isMechanical(description, patch);
      const positions: Fix['positions'] = [];
      tracker.undo(patch.diffs.map(invertDiff), (file, diff) => {
        if (!counts) return;
        for (const line of touchedLines(file, diff)) positions.push({ file: file.path.slice(prefix.length), line });
      });
      return positions.length > 0 ? [{ commit: description.id, subject: description.subject, positions }] : [];
    });
  });
}
