// The verdict on a fix, as far as it can be had without running anything.
import { join, resolve } from 'node:path';
import { readLines, type GateOptions, type GateAnalysis } from '@debtmap/engine/internal';
import { RepositoryCopy, comparedEntriesOf, splitLocation, type Sides } from '@debtmap/gates/internal';
import { exportTree } from '@debtmap/history/internal';
import { InputError, type Detection, type FixVerdict, type UnitFacts } from '@debtmap/model/internal';
import type { CurrentEntry, InspectedCode } from '@debtmap/scoring/internal';
import { andMore, relativePath } from '@debtmap/support';
import { compareContents, forbiddenChangesIn, isInstalled, isSource } from './files.js';
import { judgeFix } from './improvement.js';
import { findSilencing } from './proof/silencing-comments.js';
import { findLostBehaviour } from './proof/lost-behaviour.js';
import { findMiscalls } from './proof/helper-calls.js';
import { findHiddenLogic } from './proof/hidden-logic.js';
import { openProof, type Problem, type Proof } from './proof/proof.js';
import { findBrokenReferences } from './proof/references.js';
import { findMistakes } from './proof/mistakes.js';
import { findApiBreaks } from './proof/public-api.js';
import { findHarmToTests } from './proof/tests-kept.js';
import { findUnusedFiles } from './proof/unused-files.js';
import { provableIn } from './provable.js';
import { strayFilesAmong } from './stray-files.js';

export interface StaticVerdict extends Pick<FixVerdict, 'target' | 'problems'> {
  warnings: string[];
  /** Absent where the change is refused before its code is compared. */
  proof?: Proof;
}

function findTarget(entries: CurrentEntry[], target: string): CurrentEntry | undefined {
  const indebted = entries.filter(({ findings }) => findings.length > 0);
  const byId = indebted.find(({ id }) => id === target);
  if (byId) return byId;
  const { file, name, line } = splitLocation(target);
  const named = indebted.filter(
    ({ location }) =>
      location.file === file &&
      (name
        ? [location.function, location.qualified_name].includes(name)
        : location.line === line || (!line && !location.function)),
  );
  const found = named.length > 1 ? named.find(({ location }) => location.line === line) : named[0];
  if (!found && named.length > 1) throw new InputError(`Several items are named ${target}. Add the line`);
  return found;
}

/** A gate keeps no graph of the old side. */
async function analyzeOld({ project, checkout, scratch, base }: Sides): Promise<GateAnalysis | undefined> {
  const copy = new RepositoryCopy(project, checkout.top, join(scratch, 'whole'));
  if (base) await exportTree(checkout.top, base, copy.top, copy.isNeeded);
  return base ? copy.analyze({ ...project.monitor, onProgress: undefined }) : undefined;
}

/** Findings that no fix is asked to touch count on neither side, so that deleting a FIXME comment gains nothing. */
function measureImprovement(
  sides: Sides,
  { target, old: { usage, ranking } }: Proof,
): Pick<FixVerdict, 'target' | 'problems'> {
  const { file, line, qualified_name } = target.location;
  const facts = ranking.files.find(({ path }) => path === file);
  const unit = qualified_name === null ? facts?.topLevel : facts?.functions.find((each) => each.line === line);
  const isProvable = provableIn(usage, ranking.deadCode);
  const unprovable = target.findings.filter((finding) => unit && !isProvable(finding, file, unit));
  const ignored = unprovable.length < target.findings.length ? unprovable : [];
  const isCounted = ({ finding }: Detection): boolean =>
    !ignored.some(({ rule, message }) => rule === finding.rule && message === finding.message);
  const withoutIgnored = <Whole extends InspectedCode>(surveyed: Whole): Whole => {
    const home = surveyed.files.find(({ path }) => path === file);
    const units: UnitFacts[] = [home?.topLevel ?? [], home?.functions ?? []].flat();
    const filtered = units.map((each) => [each, (surveyed.detections.get(each) ?? []).filter(isCounted)] as const);
    return { ...surveyed, detections: new Map([...surveyed.detections, ...filtered]) };
  };
  const { old, side, changed, project } = sides;
  const [before = [], after = []] = comparedEntriesOf({
    ...sides,
    old: old && withoutIgnored(old),
    side: side && { ...side, ranking: withoutIgnored(side.ranking) },
  });
  return judgeFix(before.find(({ id }) => id === target.id) ?? target, { before, after, changed }, project.config);
}

function warningsOnFiles({ project, changed }: Sides, existing: Set<string>, { change }: Proof): string[] {
  const strays = new Set(strayFilesAmong(project.root, [...changed], existing));
  const others = [...changed].filter((file) => !strays.has(file));
  const usedSource = new Set(change.newFiles.flatMap(({ path, context }) => (context === 'test' ? [] : path)));
  return Object.entries({
    'New files that no changed code uses': [...strays].filter((file) => !isInstalled(file)),
    'New tests and data': others.filter((file) => !existing.has(file) && !usedSource.has(file)),
    'Documents that are changed too': others.filter((file) => existing.has(file) && !isSource(file)),
  }).flatMap(([title, files]) => (files.length > 0 ? `${title}: ${andMore(files, 8)}` : []));
}

async function compareCode(sides: Sides, existing: Set<string>, proof: Proof): Promise<StaticVerdict> {
  const { project, changed, side } = sides;
  const unanalyzed = [...changed, ...(side?.analysis.scope.gitignored ?? [])].filter(
    (file) => !existing.has(file) && !isInstalled(file) && !proof.change.newFiles.some(({ path }) => path === file),
  );
  const lostBehaviour = await findLostBehaviour(
    proof,
    new Map(unanalyzed.map((file) => [file, readLines(join(project.root, file)).join('\n')])),
  );
  const { target, problems } = measureImprovement(sides, proof);
  return {
    proof,
    target,
    // The cause comes first, since one fault often shows in several checks.
    problems: [
      ...problems.filter(({ kind }) => kind === 'moved' || kind === 'suppressed'),
      ...findApiBreaks(proof),
      ...findBrokenReferences(proof),
      ...findHiddenLogic(proof.change),
      ...findMiscalls(proof),
      ...lostBehaviour.problems,
      ...findMistakes(proof.change),
      ...findHarmToTests(proof),
      ...(await findSilencing(proof, !!target?.improvement_percentage)),
      ...findUnusedFiles(proof),
      ...problems.filter(({ kind }) => kind !== 'moved' && kind !== 'suppressed'),
    ],
    warnings: [...lostBehaviour.warnings, ...warningsOnFiles(sides, existing, proof)],
  };
}

export async function judgeSides(
  listed: Sides,
  { name, since, test }: { name: string; since: string; test?: string },
  options: GateOptions,
): Promise<StaticVerdict> {
  const { changed, existing } = await compareContents(listed);
  const sides = { ...listed, changed };
  const { project, side } = sides;
  const [before = [], after = []] = comparedEntriesOf(sides);
  const entry = findTarget(before, name);
  const words = [options.configFile ?? false, ...(test?.split(/[\s'";&|=<>()]+/) ?? [])];
  const named = words.flatMap((word) => (word ? relativePath(project.root, resolve(options.cwd ?? '.', word)) : []));
  const problems: Problem[] = forbiddenChangesIn(
    sides,
    existing,
    named.filter((file) => file !== entry?.location.file),
  );
  // Today's settings judge both sides, so a change to them can hide the item.
  if (!entry && !problems.some(({ kind }) => kind === 'settings'))
    throw new InputError(`At ${since}, no item is named ${name}`);
  if (!entry) return { target: null, problems, warnings: [] };
  const old = problems.length === 0 && side && (await analyzeOld(sides));
  if (old) return compareCode(sides, existing, await openProof(old, side, changed, entry));
  // What else seems wrong with such a change mostly follows from this.
  const { target } = judgeFix(entry, { before, after, changed }, project.config);
  return {
    target,
    problems: side ? problems : [...problems, { kind: 'removed', message: 'No source file is left' }],
    warnings: [],
  };
}
