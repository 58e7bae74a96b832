// Judges every file against a baseline.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  analyzeForGate,
  listUnparsed,
  openProject,
  unlessNoSource,
  withoutUnseen,
  withAdvice,
  withScratch,
  type GateOptions,
  type Project,
  type GateAnalysis,
  type UnreadFile,
} from '@debtmap/engine/internal';
import { EDITION } from '@debtmap/model/internal';
import {
  fromBaselineEntry,
  judgeChange,
  withoutLayout,
  type Change,
  type CurrentEntry,
  type CycleClues,
  type Verdict,
} from '@debtmap/scoring/internal';
import { relativePath } from '@debtmap/support';
import { findOlderThan, readAsOf } from './baseline-age.js';
import { findMovedEntries } from './baseline-moves.js';
import { debtBeyondExcuses, warnOfExcuses } from './baseline-edition.js';
import { acceptedAmong, splitByScope } from './baseline-entries.js';
import { BaselineFile, type Baseline } from './baseline-file.js';
import { RepositoryCopy } from './committed-side.js';
import type { GateVerdict } from './verdict.js';
import { findCheckout, openProjectIn, snapshotOfCommit } from './snapshot.js';

/** A baseline holds no imports, so git and the times on disk have to suggest which one closed a cycle. */
async function findClues(path: string, stored: Baseline, root: string, current: CurrentEntry[]): Promise<CycleClues> {
  const members = current.flatMap(({ cycle, location }) => (cycle === undefined ? [] : location.file));
  const [older, texts] = [await findOlderThan(path, root, members), await readAsOf(path, root, members)];
  const lines = new Map([...(texts ?? [])].map(([file, text]) => [file, new Set(text.map(withoutLayout))]));
  const known = new Set(stored.entries.map(({ file }) => file));
  // An earlier release resolved fewer imports, so a cycle among files that it saw as they are is not the user's doing.
  const least = stored.unparsed && stored.edition >= EDITION ? 1 : 0;
  return {
    existed: (file) => (texts ? texts.has(file) : known.has(file) || older.has(file)),
    suspicionOf: ({ location, text }, line) => {
      if (older.has(location.file)) return least;
      return lines.get(location.file)?.has(withoutLayout(text?.[line - location.line] ?? '')) ? 2 : 3;
    },
  };
}

const hasCycles = ({ failures, below_limits }: Verdict): boolean =>
  [...failures, ...below_limits].some(({ findings }) => findings[0]?.rule === 'import-cycle');

/** A baseline that is not there accepts nothing. */
async function judgeSide(baseline: BaselineFile, project: Project, side: GateAnalysis): Promise<GateVerdict> {
  const { root, config } = project;
  const stored = baseline.read();
  const { inScope, outOfScope } = await splitByScope(stored, project, side);
  const accepted = await acceptedAmong(side.unread, stored, baseline.path, root);
  const { current, excused } = await debtBeyondExcuses(stored, baseline.path, root, side);
  const covered = new Set(inScope.map(fromBaselineEntry));
  const old = [...covered, ...outOfScope.map(fromBaselineEntry)];
  const isThere = existsSync(baseline.path);
  let verdict = judgeChange(old, current, config.check);
  if (isThere && hasCycles(verdict))
    verdict = judgeChange(old, current, config.check, undefined, await findClues(baseline.path, stored, root, current));
  const isCovered = ({ before }: Change): boolean => !!before && covered.has(before);
  const { departed, unseen } = findMovedEntries(old, verdict.changes.filter(isCovered), project, side);
  return {
    project,
    against: { kind: 'baseline', file: isThere ? relativePath(root, baseline.path) : '' },
    ...(await withAdvice(verdict, side)),
    improvements: withoutUnseen(verdict.improvements, new Set([...unseen, ...old.slice(covered.size)])),
    no_longer_analyzed: departed,
    suppressed: verdict.suppressed,
    unparsed: listUnparsed(side.unread, config, (each) => accepted.includes(each)),
    warnings: warnOfExcuses(excused),
    diagnostics: side.ranking.diagnostics,
  };
}

export async function judgeAgainstBaseline(named: string | undefined, options: GateOptions): Promise<GateVerdict> {
  const project = openProject(options);
  const baseline = new BaselineFile(project, named, options.cwd);
  baseline.assertExists();
  return judgeSide(baseline, project, await analyzeForGate(project));
}

/** A repository's first commits may hold none, and must still pass its hooks. */
const withoutSource = (project: Project, missing: UnreadFile[]): GateVerdict => ({
  project,
  against: { kind: 'baseline', file: '' },
  failures: [],
  below_limits: [],
  elsewhere: [],
  improvements: [],
  no_longer_analyzed: [],
  suppressed: [],
  unparsed: listUnparsed(missing, project.config),
  warnings: ['There is no source file to judge'],
  diagnostics: project.warnings,
});

/** Every file of the work tree, or of the commit `to`, against the usual baseline if there is one. */
export async function judgeAll(to: string | undefined, options: GateOptions): Promise<GateVerdict> {
  const judge = async (project: Project, missing: UnreadFile[] = []): Promise<GateVerdict> => {
    const side = await unlessNoSource(analyzeForGate(project));
    if (!side) return withoutSource(project, missing);
    return judgeSide(new BaselineFile(project, undefined), project, { ...side, unread: [...side.unread, ...missing] });
  };
  if (to === undefined) return judge(openProject(options));
  const checkout = findCheckout(options);
  return withScratch(`Cannot read ${to}`, async (scratch) => {
    const snapshot = snapshotOfCommit(checkout, to);
    const { project } = await openProjectIn(snapshot, checkout, join(scratch, 'settings'));
    const copy = new RepositoryCopy(project, checkout.top, join(scratch, 'new'));
    const baseline = relativePath(checkout.top, new BaselineFile(project, undefined).path);
    const missing = await copy.fill(snapshot, (path) => path === baseline);
    return { ...(await judge(copy.open(), missing)), project };
  });
}
