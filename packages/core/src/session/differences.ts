// What each refresh made better or worse.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { AddedDebt, CheckResult } from '@debtmap/model/internal';
import { decodeText } from '@debtmap/parser';
import { judgeChange, surveyEntries, type CurrentEntry } from '@debtmap/scoring/internal';
import type { Outcome } from '../analyze.js';
import { withAdvice } from '../gates/side.js';
import type { Inputs } from '../inputs.js';

export interface Differences {
  /** Debt cannot be compared across such a change, so the lists are then empty. */
  settingsChanged: boolean;
  /** Source files that were added, edited or removed. */
  changedFiles: string[];
  added: AddedDebt[];
  improvements: CheckResult['improvements'];
}

export interface Snapshot {
  inputs: Inputs;
  outcome: Outcome;
}

export const noDifferences = (): Differences => ({
  settingsChanged: false,
  changedFiles: [],
  added: [],
  improvements: [],
});

const settingsOf = ({ inputs: { project } }: Snapshot): string => JSON.stringify([project.config, project.warnings]);

const brokenIn = ({ outcome }: Snapshot): Set<string> =>
  new Set(outcome.analysis.results.flatMap(({ diagnostics }) => diagnostics.map(({ file }) => file)));

const entriesOf = ({ inputs, outcome: { ranking, analysis } }: Snapshot, changed: Set<string>): CurrentEntry[] =>
  surveyEntries(ranking, analysis.config, (file) => {
    const bytes = changed.has(file) ? inputs.contents.get(file)?.bytes : undefined;
    return bytes && decodeText(bytes)?.split(/\r\n?|\n/);
  });

export class Differ {
  /** A file is often broken halfway through an edit. What it held before is kept until it parses again. */
  private readonly shelved = new Map<string, CurrentEntry[]>();

  async between(old: Snapshot, now: Snapshot): Promise<Differences> {
    if (settingsOf(old) !== settingsOf(now)) {
      this.shelved.clear();
      return { ...noDifferences(), settingsChanged: true };
    }
    const [was, is] = [old.inputs.contents, now.inputs.contents];
    const files = new Set([...was.keys(), ...is.keys()].filter((path) => was.get(path)?.key !== is.get(path)?.key));
    const [before, after] = this.sidesOf(old, now, files);
    const verdict = judgeChange(before, after, now.outcome.analysis.config.check, { files, foreignLines: [] });
    const { failures, below_limits, elsewhere } = await withAdvice(verdict, now.outcome);
    // The debt of a file that is merely ignored now has not gone.
    const isIgnored = (file: string): boolean => !is.has(file) && existsSync(join(now.inputs.project.root, file));
    return {
      settingsChanged: false,
      changedFiles: [...files],
      added: [...failures, ...below_limits, ...elsewhere],
      improvements: verdict.improvements.filter(({ file }) => !isIgnored(file)),
    };
  }

  private sidesOf(old: Snapshot, now: Snapshot, changed: Set<string>): [CurrentEntry[], CurrentEntry[]] {
    const [wasBroken, isBroken] = [brokenIn(old), brokenIn(now)];
    const before = entriesOf(old, changed).filter(({ location }) => !wasBroken.has(location.file));
    const unknown = new Set([...isBroken, ...[...wasBroken].filter((file) => !this.shelved.has(file))]);
    for (const [file, entries] of this.shelved) {
      if (isBroken.has(file)) continue;
      before.push(...entries);
      this.shelved.delete(file);
    }
    for (const file of [...isBroken].filter((each) => !wasBroken.has(each)))
      this.shelved.set(
        file,
        before.filter(({ location }) => location.file === file),
      );
    const isKnown = ({ location }: CurrentEntry): boolean => !unknown.has(location.file);
    return [before.filter(isKnown), entriesOf(now, changed).filter(isKnown)];
  }
}
