import type { DeadCode, Detection } from '@debtmap/model';

const counted = (lines: number): string => `${lines} ${lines === 1 ? 'line' : 'lines'}`;

/** Turns dead code into a finding. Where it is safe to delete, nothing else about that code matters. */
export function detectDeadCode({ kind, qualified_name, line, lines, confidence, level, reasons }: DeadCode): Detection {
  const subject = kind === 'class' ? `the class ${qualified_name ?? ''}` : kind === 'module' ? 'the file' : 'it';
  const [reason = ''] = reasons;
  return {
    finding: {
      rule: 'dead-code',
      debt_type: 'DeadCode',
      category: 'CodeQuality',
      line,
      severity: level === 'high' && lines >= 50 ? 'medium' : 'low',
      message: `${kind === 'class' ? `${qualified_name ?? ''}: ` : ''}${reasons.join('. ')}`,
      confidence,
    },
    figures: { confidence, lines },
    recommendation: {
      action:
        level === 'high'
          ? `Delete ${subject}, which frees ${counted(lines)}`
          : `Check that nothing uses ${subject} unseen, then delete it (${counted(lines)})`,
      why: `Dead code, with confidence ${confidence}. ${reason}`,
    },
    isDecisive: level === 'high' && kind !== 'class',
  };
}
