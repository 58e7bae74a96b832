import { DEAD_CODE_SINCE, type DeadCode, type FileFacts, type UnitFacts } from '@debtmap/model/internal';
import { counted } from '@debtmap/support';
import { rule, type ProjectFinding } from '../../built-in.js';
import { functionAt } from '../../runner/function-at.js';

function toFinding({ kind, qualified_name, line, lines, confidence, level, reasons }: DeadCode): ProjectFinding {
  const subject = kind === 'class' ? `the class ${qualified_name ?? ''}` : kind === 'module' ? 'the file' : 'it';
  return {
    line,
    isFileWide: kind === 'module',
    severity: level === 'high' && lines >= 50 ? 'medium' : 'low',
    message: `${kind === 'class' ? `${qualified_name ?? ''}: ` : ''}${reasons.join('. ')}`,
    details: { confidence, ...(DEAD_CODE_SINCE[kind] > 1 && { since: DEAD_CODE_SINCE[kind] }) },
    addedIn: DEAD_CODE_SINCE[kind],
    figures: { confidence, lines },
    recommendation: {
      action:
        level === 'high'
          ? `Delete ${subject}, which frees ${counted(lines, 'line')}`
          : `Check that nothing uses ${subject} unseen, then delete it (${counted(lines, 'line')})`,
      why: `Dead code, with confidence ${confidence}. ${reasons[0] ?? ''}`,
    },
    // Where it is safe to delete, nothing else about that code matters.
    isDecisive: level === 'high' && kind !== 'class',
  };
}

/** Only where several functions share its line is there need to search. */
function functionFor(facts: FileFacts, { line, qualified_name }: DeadCode): UnitFacts | undefined {
  const isIt = (fn: UnitFacts | null): boolean =>
    fn?.line === line && 'qualifiedName' in fn && fn.qualifiedName === qualified_name;
  const fn = functionAt(facts, line);
  return fn && isIt(fn) ? fn : facts.functions.find(isIt);
}

/** Tests define things to see that they can, and what is deprecated waits for its release. */
const mayBeKeptOnPurpose = ({ level, reasons }: DeadCode, { context }: UnitFacts): boolean =>
  level !== 'high' && (context !== 'production' || reasons.some((reason) => reason.includes('deprecation')));

export const deadCode = rule({
  id: 'dead-code',
  summary: 'A function, a class or a file that no root reaches',
  reason: 'It is read, searched and kept working for nothing.',
  fix: 'Delete it',
  exemptions: ['Findings below `dead_code.medium_confidence_threshold`, which only `debtmap dead-code` lists'],
  debtType: 'DeadCode',
  severity: 'low',
  appliesTo: 'all',
  grouping: 'minor',
  examples: {
    firing: [{ 'main.py': 'def _old(): pass\nprint(1)' }],
    silent: [{ 'main.py': 'def _total(): pass\nprint(_total())' }],
  },
  conclude({ files, deadCode: found, report }) {
    const byPath = new Map(files.map(({ facts }) => [facts.path, facts]));
    for (const dead of found.filter(({ level, part_of }) => level !== 'low' && part_of === undefined)) {
      const facts = byPath.get(dead.file);
      const fn = dead.kind === 'function' && facts ? functionFor(facts, dead) : facts?.topLevel;
      if (facts && fn) report(facts, { ...toFinding(dead), fn, isNotable: !mayBeKeptOnPurpose(dead, fn) });
    }
  },
});
