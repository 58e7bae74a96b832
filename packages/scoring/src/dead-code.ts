import type { DeadCode, DeadCodeLayer, DeadCodeSummary, Filters } from '@debtmap/model';

const layerOf = ({ status, kind }: DeadCode): DeadCodeLayer =>
  status !== 'unreachable' ? 'tests' : kind === 'module' ? 'modules' : 'symbols';

export const filterDeadCode = (findings: DeadCode[], { min_confidence = 0, layers }: Filters): DeadCode[] =>
  findings.filter((finding) => finding.confidence >= min_confidence && (!layers || layers.includes(layerOf(finding))));

export function summarizeDeadCode(findings: DeadCode[], notes: string[]): DeadCodeSummary {
  const at = (wanted: DeadCode['level']): DeadCode[] =>
    findings.filter(({ level, part_of }) => level === wanted && part_of === undefined);
  return {
    high: at('high').length,
    medium: at('medium').length,
    low: at('low').length,
    lines_safe_to_delete: at('high').reduce((total, { lines }) => total + lines, 0),
    notes,
  };
}
