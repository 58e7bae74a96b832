// Every function and file of an analysis, as entries for a gate.
import type { Detection, FileFacts, FileImport, Finding, UnitFacts } from '@debtmap/model/internal';
import { asFunction, unitsOf, type ScoringConfig } from '../factors.js';
import { idOf, locationOf } from '../items.js';
import { functionsInside } from '../nested-functions.js';
import { scoreUnit } from '../score.js';
import { CYCLE_RULE, type CurrentEntry } from './entry.js';
import { fingerprintOf, type Fingerprint } from './fingerprint.js';

/** A report gives such a finding to one of its places, which may be any. A gate gives it to each, and scores none. */
export const SHARED_RULES = new Set(['duplication', CYCLE_RULE]);

/** A unit's own lines, from those of its file. A file's are all of them. */
export function textOf(facts: FileFacts, unit: UnitFacts, lines: string[]): string[] {
  const text = lines.slice(unit.line - 1, unit.endLine);
  const fn = asFunction(unit);
  for (const inner of fn ? functionsInside(facts, fn) : [])
    text.fill('', inner.line + 1 - unit.line, inner.endLine - unit.line);
  return text;
}

export const fingerprintOfUnit = (unit: UnitFacts, text: string[]): Fingerprint =>
  fingerprintOf(text.join('\n'), asFunction(unit)?.name ?? null, unit.cognitive);

function sharedFindingsOf(files: FileFacts[], detections: Map<UnitFacts, Detection[]>): Map<UnitFacts, Finding[]> {
  const byPath = new Map(files.map((facts) => [facts.path, facts]));
  const shared = new Map<UnitFacts, Finding[]>();
  const add = (unit: UnitFacts | null | undefined, finding: Finding): void => {
    if (unit && !shared.get(unit)?.push(finding)) shared.set(unit, [finding]);
  };
  for (const home of files) {
    const { path } = home;
    for (const unit of unitsOf(home)) {
      for (const { finding } of detections.get(unit) ?? []) {
        if (!SHARED_RULES.has(finding.rule)) continue;
        add(unit, finding);
        for (const { file, line, end_line } of finding.related ?? []) {
          const facts = byPath.get(file);
          const copy =
            end_line && facts?.functions.findLast((each) => each.line <= line + 1 && end_line <= each.endLine);
          add(copy || facts?.topLevel, {
            ...finding,
            line,
            ...(end_line && { message: `Lines ${line}-${end_line} repeat ${path}:${finding.line}` }),
            related: [{ file: path, line: finding.line }],
          });
        }
      }
    }
  }
  return shared;
}

/** For each file of an import cycle, the first of them by name. */
function cyclesIn(files: FileFacts[], detections: Map<UnitFacts, Detection[]>): Map<string, string | undefined> {
  return new Map(
    files.flatMap(({ path, topLevel }) => {
      const cycle = topLevel && detections.get(topLevel)?.find(({ finding }) => finding.rule === CYCLE_RULE);
      const members =
        cycle?.finding.related
          ?.map(({ file }) => file)
          .concat(path)
          .sort() ?? [];
      return members.map((member) => [member, members[0]] as const);
    }),
  );
}

export interface InspectedCode {
  files: FileFacts[];
  detections: Map<UnitFacts, Detection[]>;
  suppressed: Map<UnitFacts, string[]>;
  imports?: Map<string, FileImport[]>;
}

/** Where `linesOf` gives nothing, the file is the same on both sides, and places tell its code apart. */
export function listEntries(
  { files, detections, suppressed, imports }: InspectedCode,
  config: ScoringConfig,
  linesOf: (file: string) => string[] | undefined,
): CurrentEntry[] {
  const shared = sharedFindingsOf(files, detections);
  const cycles = cyclesIn(files, detections);
  return files.flatMap((facts) => {
    const lines = linesOf(facts.path);
    return unitsOf(facts).flatMap((unit) => {
      const own = (detections.get(unit) ?? []).filter(({ finding }) => !SHARED_RULES.has(finding.rule));
      const findings = [...own.map(({ finding }) => finding), ...(shared.get(unit) ?? [])];
      if (!lines && findings.length === 0) return [];
      const text = lines && textOf(facts, unit, lines);
      const scoreWithout = (dropped: Finding[]): number => {
        const kept = own.filter(({ finding }) => !dropped.includes(finding));
        return scoreUnit({ unit, detections: kept, suppressed: suppressed.get(unit) }, undefined, [], config).base;
      };
      return {
        id: idOf(facts, unit),
        location: locationOf(facts, unit),
        context: unit.context,
        score: scoreWithout([]),
        scoreWithout,
        findings,
        suppressed: suppressed.get(unit) ?? [],
        text,
        ...(unit === facts.topLevel && { imports: imports?.get(facts.path), cycle: cycles.get(facts.path) }),
        fingerprint: text
          ? fingerprintOfUnit(unit, text)
          : { hash: `${facts.path}:${unit.line}`, shape: '', sample: [], isWhole: true },
      };
    });
  });
}
