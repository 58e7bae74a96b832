// The work for the whole project: settles what waited for the call graph, runs the project rules, and suppresses.
import { posix } from 'node:path';
import { asCallGraph, type CallGraph, type LinkedProject } from '@debtmap/call-graph/internal';
import {
  InputError,
  PRIORITIES,
  type Candidate,
  type Config,
  type DeadCode,
  type Detection,
  type Diagnostic,
  type FileFacts,
  type FileImport,
  type Finding,
  type Inspection,
  type SuppressionEntry,
  type UnitFacts,
} from '@debtmap/model/internal';
import { reasonOf } from '@debtmap/support';
import type { BuiltInRule, ProjectContext, ProjectFinding } from '../built-in.js';
import type { ProjectRuleContext } from '../rule.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { deadCode as deadCodeRule } from '../rules/project/dead-code.js';
import { Suppressor } from '../suppression/suppressor.js';
import {
  appliesIn,
  asSelection,
  categorySettingsOf,
  configuredSeverityOf,
  unknownSettings,
  type RuleSet,
  type Selection,
} from './selection.js';
import { unitAt } from './function-at.js';

export interface InspectedFile {
  facts: FileFacts;
  inspection: Inspection;
}

/** What the rules found in a project, which `buildReport` takes. Its other members are debtmap's own. */
export interface ProjectFindings {
  /** By file and line. `function` is the qualified name of the one that a finding is in. */
  list: () => (Finding & { file: string; function: string | null; fix: string })[];
  diagnostics: Diagnostic[];
}

export interface Detected extends ProjectFindings {
  selection: Selection;
  /** Units with no finding have no entry. */
  detections: Map<UnitFacts, Detection[]>;
  /** Without what is suppressed. */
  deadCode: DeadCode[];
  suppressions: SuppressionEntry[];
  /** The rules whose findings are hidden in each unit. */
  suppressed: Map<UnitFacts, string[]>;
  /** By file. Empty when the rule for cycles is off. */
  imports: Map<string, FileImport[]>;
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

/** A user's rule that fails here has judged no file, so the run cannot go on as if it had. */
function conclude(rule: BuiltInRule, project: ProjectContext<unknown>): void {
  if (BUILT_IN_RULES.includes(rule)) return rule.conclude?.(project);
  const report: ProjectRuleContext['report'] = (file, { line, message, severity }) => {
    if (!Number.isInteger(line) || line < 1 || typeof message !== 'string' || typeof file.path !== 'string')
      throw new TypeError("report takes a file's facts, and a line and a message");
    if (severity !== undefined && !PRIORITIES.includes(severity))
      throw new TypeError(`severity must be one of ${PRIORITIES.join(', ')}`);
    project.report(file, { line, message, severity });
  };
  try {
    const result = (rule.conclude as (context: ProjectRuleContext) => unknown)({ ...project, report });
    if (result instanceof Promise) throw new TypeError('conclude must not be asynchronous');
  } catch (error) {
    throw new InputError(`The rule ${rule.id} failed: ${reasonOf(error)}`, { cause: error });
  }
}

function listFindings(files: InspectedFile[], detections: Detected['detections']): ReturnType<Detected['list']> {
  return files.flatMap(({ facts: { path, topLevel, functions } }) => {
    const findingsIn = (unit: UnitFacts | null, name: string | null): ReturnType<Detected['list']> =>
      ((unit && detections.get(unit)) ?? []).map(({ finding, recommendation }) => ({
        ...finding,
        file: path,
        function: name,
        fix: recommendation.action,
      }));
    const all = [findingsIn(topLevel, null), ...functions.map((unit) => findingsIn(unit, unit.qualifiedName))];
    return all.flat().sort((left, right) => left.line - right.line);
  });
}

export function detectAll(linked: LinkedProject, rules?: RuleSet): Detected {
  const [graph, selection] = [asCallGraph(linked), asSelection(rules)];
  const { config } = selection;
  // Only parsing shows whether a Vue or Svelte file is JavaScript or TypeScript.
  const files = graph.results.flatMap(({ facts, inspection }) =>
    facts && inspection && config.languages.enabled.includes(facts.language) ? { facts, inspection } : [],
  );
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
    const noted = own.map(({ facts, inspection }) => ({
      path: posix.join(selection.folder, facts.path),
      facts,
      notes: inspection.notes[rule.id],
    }));
    conclude(rule, {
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
    list: () => listFindings(files, detector.detections),
    selection,
    detections: detector.detections,
    deadCode,
    suppressions: suppressor.entries(),
    suppressed: suppressor.hiddenIn,
    imports,
    diagnostics: [
      ...unknownSettings(selection).map((message): Diagnostic => ({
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

/** Runs the rules that need the whole project, and applies the suppressions. Give it the rules that `inspectFile` had. */
export const detect: (graph: LinkedProject, rules?: RuleSet) => ProjectFindings = detectAll;

export function asDetected(findings: ProjectFindings): Detected {
  if ('detections' in findings) return findings as Detected;
  throw new TypeError('The findings must be those that detect gave');
}
