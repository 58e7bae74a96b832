// What each refresh made better or worse.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isAnalysisGap, type AddedDebt, type CheckResult, type DepartedCode } from '@debtmap/model/internal';
import { decodeText } from '@debtmap/parser';
import { judgeChange, tokenRunsIn, listEntries, type Change, type CurrentEntry } from '@debtmap/scoring/internal';
import type { FinishedAnalysis } from '../analyze.js';
import { findIgnoredFilesNamedLike, findFilesNamedLike } from '../changes/similar-names.js';
import { withAdvice } from '../changes/gate-analysis.js';
import { findUnreadFiles } from '../changes/unread-files.js';
import { withoutUnseen, DepartureSearch } from '../changes/departures.js';
import type { Inputs } from '../inputs.js';

export interface Differences {
  /** Debt cannot be compared across such a change, so the lists are then empty. */
  settingsChanged: boolean;
  /** Source files that were added, edited or removed. */
  changedFiles: string[];
  added: AddedDebt[];
  improvements: CheckResult['improvements'];
  /** Code that left the analysis, as by a move to `vendor/`. It is no improvement. */
  noLongerAnalyzed: DepartedCode[];
}

export interface Snapshot {
  inputs: Inputs;
  finished: FinishedAnalysis;
}

export const noDifferences = (): Differences => ({
  settingsChanged: false,
  changedFiles: [],
  added: [],
  improvements: [],
  noLongerAnalyzed: [],
});

const settingsOf = ({ inputs: { project } }: Snapshot): string => JSON.stringify([project.config, project.warnings]);

const brokenIn = ({ finished }: Snapshot): Set<string> =>
  new Set(finished.ranking.diagnostics.filter(isAnalysisGap).map(({ file }) => file));

function textIn({ inputs }: Snapshot, file: string): string | undefined {
  const bytes = inputs.contents.get(file)?.bytes;
  return (bytes && decodeText(bytes)) ?? undefined;
}

const entriesOf = (snapshot: Snapshot, changed: Set<string>): CurrentEntry[] =>
  listEntries(snapshot.finished.ranking, snapshot.finished.analysis.config, (file) =>
    changed.has(file) ? textIn(snapshot, file)?.split(/\r\n?|\n/) : undefined,
  );

async function findDeparted(
  old: Snapshot,
  { inputs, finished }: Snapshot,
  changed: Set<string>,
  changes: Change[],
): Promise<ReturnType<DepartureSearch['follow']>> {
  const { project } = inputs;
  const unread = await findUnreadFiles(inputs, finished.ranking);
  const deleted = [...changed].filter((file) => !existsSync(join(project.root, file)));
  return new DepartureSearch(
    project,
    { ...finished, unread },
    unread,
    findIgnoredFilesNamedLike(project, deleted),
  ).follow(
    changes,
    () => [...changed, ...findFilesNamedLike(project, deleted)],
    (file) => tokenRunsIn(textIn(old, file) ?? ''),
    unread.some(({ file }) => changed.has(file)),
  );
}

/** Compares each refresh of a session with the one before. */
export class Differ {
  /** A file is often broken halfway through an edit. What it held before is kept until it parses again. */
  private readonly beforeBreaking = new Map<string, CurrentEntry[]>();

  async between(old: Snapshot, now: Snapshot): Promise<Differences> {
    if (settingsOf(old) !== settingsOf(now)) {
      this.beforeBreaking.clear();
      return { ...noDifferences(), settingsChanged: true };
    }
    const [was, is] = [old.inputs.contents, now.inputs.contents];
    const files = new Set([...was.keys(), ...is.keys()].filter((path) => was.get(path)?.key !== is.get(path)?.key));
    const [before, after] = this.sidesOf(old, now, files);
    const verdict = judgeChange(before, after, now.finished.analysis.config.check, { files, foreignLines: [] });
    const { failures, below_limits, elsewhere } = await withAdvice(verdict, now.finished);
    const { departed, unseen } = await findDeparted(old, now, files, verdict.changes);
    return {
      settingsChanged: false,
      changedFiles: [...files],
      added: [...failures, ...below_limits, ...elsewhere],
      improvements: withoutUnseen(verdict.improvements, unseen),
      noLongerAnalyzed: departed,
    };
  }

  private sidesOf(old: Snapshot, now: Snapshot, changed: Set<string>): [CurrentEntry[], CurrentEntry[]] {
    const [wasBroken, isBroken] = [brokenIn(old), brokenIn(now)];
    const before = entriesOf(old, changed).filter(({ location }) => !wasBroken.has(location.file));
    const unknown = new Set([...isBroken, ...[...wasBroken].filter((file) => !this.beforeBreaking.has(file))]);
    for (const [file, entries] of this.beforeBreaking) {
      if (isBroken.has(file)) continue;
      before.push(...entries);
      this.beforeBreaking.delete(file);
    }
    for (const file of [...isBroken].filter((each) => !wasBroken.has(each)))
      this.beforeBreaking.set(
        file,
        before.filter(({ location }) => location.file === file),
      );
    const isKnown = ({ location }: CurrentEntry): boolean => !unknown.has(location.file);
    return [before.filter(isKnown), entriesOf(now, changed).filter(isKnown)];
  }
}
