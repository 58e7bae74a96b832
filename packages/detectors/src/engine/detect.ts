// The work for the whole project: settles what waited for the call graph, runs the project rules, and suppresses.
import type { CallGraph } from '@debtmap/call-graph/internal';
import type {
  Candidate,
  Config,
  DeadCode,
  Detection,
  Diagnostic,
  FileFacts,
  FileImport,
  Inspection,
  SuppressionEntry,
  UnitFacts,
} from '@debtmap/model/internal';
import type { BuiltInRule, ProjectFinding } from '../built-in.js';
import { deadCode as deadCodeRule } from '../rules/project/dead-code.js';
import { Suppressor } from '../suppression/suppressor.js';
import { appliesIn, categorySettingsOf, configuredSeverityOf, unknownSettings, type Selection } from './selection.js';
import { unitAt } from './unit-at.js';

export interface InspectedFile {
  facts: FileFacts;
  inspection: Inspection;
}

export interface Detected {
  /** Units with no finding have no entry. */
  detections: Map<UnitFacts, Detection[]>;
  /** Without what is suppressed. */
  deadCode: DeadCode[];
  suppressions: SuppressionEntry[];
  /** The rules whose findings are hidden in each unit. */
  suppressed: Map<UnitFacts, string[]>;
  /** By file. Empty when the rule for cycles is off. */
  imports: Map<string, FileImport[]>;
  diagnostics: Diagnostic[];
}

function holds({ condition }: Candidate, file: string, graph: CallGraph): boolean {
  return !condition || (graph.outcomeOf(file, condition.callee)[condition.is] ?? condition.otherwise);
}

class Detector {
  readonly detections = new Map<UnitFacts, Detection[]>();
  readonly suppressor: Suppressor;

  constructor(
    files: InspectedFile[],
    private readonly config: Config,
    private readonly selection: Selection,
  ) {
    this.suppressor = new Suppressor(files, config.ignore.functions.patterns, selection.known);
  }

  /** Returns what adds a rule's findings. */
  reporterFor(rule: BuiltInRule): (file: FileFacts, found: ProjectFinding) => void {
    const configured = configuredSeverityOf(rule, this.config);
    const { weight, description } = categorySettingsOf(rule, this.config);
    return (file, { line, message, severity, isFileWide, details, unit: given, ...detection }) => {
      const unit = given ?? (isFileWide ? file.topLevel : unitAt(file, line));
      if (
        !unit ||
        !appliesIn(rule.appliesTo, unit.context, this.selection) ||
        this.suppressor.hides(file, rule, isFileWide ? null : line)
      )
        return;
      const finding = {
        rule: rule.id,
        debt_type: rule.debtType,
        category: rule.category,
        line,
        severity: configured ?? severity ?? rule.severity,
        message,
        ...details,
      };
      const recommendation = { why: description ? `${description}: ${message}` : message, action: rule.fix };
      const all = this.detections.get(unit) ?? [];
      all.push({ figures: {}, recommendation, ...detection, finding, weight });
      this.detections.set(unit, all);
    };
  }
}

export function detect(files: InspectedFile[], graph: CallGraph, config: Config, selection: Selection): Detected {
  const detector = new Detector(files, config, selection);
  const { suppressor } = detector;
  const byPath = new Map(files.map(({ facts }) => [facts.path, facts]));
  const deadCode = graph.deadCode().filter(({ file, kind, line }) => {
    const facts = byPath.get(file);
    return facts && !suppressor.hides(facts, deadCodeRule, kind === 'module' ? null : line);
  });
  const imports: Detected['imports'] = new Map();
  const reporters = new Map(selection.rules.map((rule) => [rule.id, detector.reporterFor(rule)]));
  for (const rule of selection.rules) {
    const report = reporters.get(rule.id);
    if (!rule.conclude || !report) continue;
    const own = files.filter(
      ({ facts, inspection }) =>
        rule.languages.includes(facts.language) &&
        appliesIn(rule.appliesTo, facts.context, selection) &&
        (!rule.note || rule.id in inspection.notes),
    );
    const noted = own.map(({ facts, inspection }) => ({ facts, notes: inspection.notes[rule.id] }));
    rule.conclude({
      files: noted,
      graph,
      deadCode,
      config,
      report,
      imports,
      isSuppressed: (file, line) => suppressor.hides(file, rule, line),
    });
  }
  for (const { facts, inspection } of files) {
    const units = new Map<string | null, UnitFacts>(facts.functions.map((unit) => [unit.key, unit]));
    for (const candidate of inspection.candidates.filter((each) => holds(each, facts.path, graph))) {
      const { line, message, severity } = candidate;
      const unit = units.get(candidate.unit) ?? facts.topLevel;
      if (unit) reporters.get(candidate.rule)?.(facts, { line, message, severity, unit });
    }
  }
  return {
    detections: detector.detections,
    deadCode,
    suppressions: suppressor.entries(),
    suppressed: suppressor.hiddenIn,
    imports,
    diagnostics: [
      ...unknownSettings(config, selection).map((message): Diagnostic => ({
        file: '',
        kind: 'config_warning',
        message,
      })),
      ...files.flatMap(({ facts, inspection }) =>
        inspection.problems.map((problem) => ({ file: facts.path, ...problem })),
      ),
      ...suppressor.diagnostics,
    ],
  };
}
