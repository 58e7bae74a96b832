import type { CodeContext, Config, Detection, FileFacts, UnitFacts } from '@debtmap/model';
import { detectComplexity } from './complexity.js';

/** Nobody fixes debt in code that they did not write. */
const EXEMPT = new Set<CodeContext>(['generated', 'vendored', 'minified']);

/** Runs the rules on each function of a file and on its top level. Units with no finding have no entry. */
export function detect(file: FileFacts, config: Pick<Config, 'thresholds'>): Map<UnitFacts, Detection[]> {
  const detections = new Map<UnitFacts, Detection[]>();
  if (EXEMPT.has(file.context)) return detections;
  for (const unit of file.topLevel ? [file.topLevel, ...file.functions] : file.functions) {
    const detection = detectComplexity(unit, config.thresholds);
    if (detection) detections.set(unit, [detection]);
  }
  return detections;
}
