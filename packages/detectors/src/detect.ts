import type { CodeContext, Config, DeadCode, Detection, FileFacts, UnitFacts } from '@debtmap/model';
import { detectComplexity } from './complexity.js';
import { detectDeadCode } from './dead-code.js';

/** Nobody fixes debt in code that they did not write. */
const EXEMPT = new Set<CodeContext>(['generated', 'vendored', 'minified']);

/**
 * Runs the rules on each function of a file and on its top level. Units with no finding have no entry.
 * `deadCode` is that of this file.
 */
export function detect(
  file: FileFacts,
  config: Pick<Config, 'thresholds'>,
  deadCode: DeadCode[] = [],
): Map<UnitFacts, Detection[]> {
  const detections = new Map<UnitFacts, Detection[]>();
  if (EXEMPT.has(file.context)) return detections;
  const ranked = deadCode.filter(({ level, part_of }) => level !== 'low' && part_of === undefined);
  const deadFunctions = new Map(
    ranked.filter(({ kind }) => kind === 'function').map((dead) => [`${dead.line} ${dead.qualified_name ?? ''}`, dead]),
  );
  const add = (unit: UnitFacts, dead: DeadCode[]): void => {
    const found = [detectComplexity(unit, config.thresholds) ?? [], dead.map(detectDeadCode)].flat();
    if (found.length > 0) detections.set(unit, found);
  };
  if (file.topLevel)
    add(
      file.topLevel,
      ranked.filter(({ kind }) => kind !== 'function'),
    );
  for (const unit of file.functions) add(unit, [deadFunctions.get(`${unit.line} ${unit.qualifiedName}`) ?? []].flat());
  return detections;
}
