// The work for the whole project: settles what waited for the call graph, runs the project rules, and suppresses.
import { posix } from 'node:path';
import { asCallGraph, type CallGraph, type LinkedProject } from '@debtmap/call-graph/internal';
import {
  defaultConfig,
  InputError,
  NORMAL_WEIGHT,
  PRIORITIES,
  type Candidate,
  type Config,
  type DeadCode,
  type Detection,
  type Diagnostic,
  type FileFacts,
  type FileImport,
  type Finding,
  type SuppressionEntry,
  type UnitFacts,
} from '@debtmap/model/internal';
import { reasonOf } from '@debtmap/support';
import type { BuiltInRule, ProjectContext, ProjectFinding } from '../built-in.js';
import type { ProjectRuleContext } from '../rule.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { deadCode as deadCodeRule } from '../rules/project/dead-code.js';
import { Suppressor, type InspectedFile } from '../suppression/suppressor.js';
import {
  appliesIn,
  asSelection,
  categorySettingsOf,
  configuredSeverityOf,
  unknownSettings,
  type RuleSet,
  type Selection,
} from './selection.js';
import { functionAt } from './function-at.js';

/** What the rules found in a project, which `buildReport` takes. Its other members are debtmap's own. */
export interface ProjectFindings {
  /** By file and line. `function` is the qualified name of the one that a finding is in. */
  list: () => (Finding & { file: string; function: string | null; fix: string })[];
  diagnostics: Diagnostic[];
}

export interface Detected extends ProjectFindings {
  graph: CallGraph;
  selection: Selection;
  /** Functions with no finding have no entry. */
  detections: Map<UnitFacts, Detection[]>;
  /** Without what is suppressed. */
  deadCode: DeadCode[];
  suppressions: SuppressionEntry[];
  /** The rules whose findings are hidden in each function. */
  suppressed: Map<UnitFacts, string[]>;
  /** By file. Empty when the rule for cycles is off. */
  imports: Map<string, FileImport[]>;
}

const holds = ({ condition }: Candidate, file: string, graph: CallGraph): boolean =>
  !condition || (graph.returnKindOf(file, condition.callee)[condition.is] ?? condition.otherwise);

/** The first edition did not know a project's own error types. */
function editionOf({ addedIn, condition }: Candidate, file: string, graph: CallGraph): number | undefined {
  const isByOwnType =
    condition?.is === 'fallible' && graph.returnKindOf(file, condition.callee).resultType !== undefined;
  return addedIn ?? (isByOwnType ? 2 : undefined);
}

/** Returns what completes a rule's findings, by the config. */
function describerFor(rule: BuiltInRule, config: Config): (found: ProjectFinding) => Detection {
  const configured = configuredSeverityOf(rule, config);
  const { weight: ofType, description } = categorySettingsOf(rule, config);
  const weight = rule.weight === undefined ? ofType : rule.weight * ((ofType ?? NORMAL_WEIGHT) / NORMAL_WEIGHT);
  const { id, debtType, category, since, threshold } = rule;
  const kind = { rule: id, debt_type: debtType, category, ...(since && { since }) };
  const hasOwnLimit = !!threshold && config.thresholds[threshold] !== defaultConfig().thresholds[threshold];
  const mayBeMinor = !!rule.grouping && !configured && !hasOwnLimit;
  return ({ line, message, severity = rule.severity, isNotable, isFileWide, details, fn, ...detection }) => ({
    figures: {},
    recommendation: { why: description ? `${description}: ${message}` : message, action: rule.fix },
    ...detection,
    finding: { ...kind, line, severity: configured ?? severity, message, ...details },
    isMinor: mayBeMinor && !(isNotable ?? severity !== 'low'),
    weight,
  });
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
    const findingsIn = (fn: UnitFacts | null, name: string | null): ReturnType<Detected['list']> =>
      ((fn && detections.get(fn)) ?? []).map(({ finding, recommendation }) => ({
        ...finding,
        file: path,
        function: name,
        fix: recommendation.action,
      }));
    const all = [findingsIn(topLevel, null), ...functions.map((fn) => findingsIn(fn, fn.qualifiedName))];
    return all.flat().sort((left, right) => left.line - right.line);
  });
}

/** Reports the findings of one file that hold, now that the project is linked. */
function reportCandidates(
  facts: FileFacts,
  { candidates }: { candidates: Candidate[] },
  graph: CallGraph,
  reporters: Map<string, ProjectContext<unknown>['report']>,
): void {
  const byKey = new Map<string | null, UnitFacts>(facts.functions.map((fn) => [fn.key, fn]));
  for (const candidate of candidates.filter((each) => holds(each, facts.path, graph))) {
    const { line, message, severity, isNotable, since } = candidate;
    const [addedIn, details] = [editionOf(candidate, facts.path, graph), since ? { since } : undefined];
    const fn = byKey.get(candidate.unit) ?? facts.topLevel;
    if (fn) reporters.get(candidate.rule)?.(facts, { line, message, severity, addedIn, isNotable, details, fn });
  }
}

export function detectAll(linked: LinkedProject, rules?: RuleSet): Detected {
  const [graph, selection] = [asCallGraph(linked), asSelection(rules)];
  const { config } = selection;
  // Only parsing shows whether a Vue or Svelte file is JavaScript or TypeScript.
  const files = graph.results.flatMap(({ facts, inspection }) =>
    facts && inspection && config.languages.enabled.includes(facts.language) ? { facts, inspection } : [],
  );
  const suppressor = new Suppressor(files, config.ignore.functions.patterns, selection.known);
  const detections: Detected['detections'] = new Map();
  const reporterFor = (rule: BuiltInRule): ProjectContext<unknown>['report'] => {
    const describe = describerFor(rule, config);
    return (file, found) => {
      const line = found.isFileWide ? null : found.line;
      const fn = found.fn ?? functionAt(file, line);
      if (!fn || !appliesIn(rule.appliesTo, fn.context, selection) || suppressor.hides(file, rule, line, fn)) return;
      if (!detections.get(fn)?.push(describe(found))) detections.set(fn, [describe(found)]);
    };
  };
  const byPath = new Map(files.map(({ facts }) => [facts.path, facts]));
  const deadCode = graph.deadCode().filter(({ file, kind, line }) => {
    const facts = byPath.get(file);
    return facts && !suppressor.hides(facts, deadCodeRule, kind === 'module' ? null : line);
  });
  const imports: Detected['imports'] = new Map();
  const reporters = new Map(selection.rules.map((rule) => [rule.id, reporterFor(rule)]));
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
    const isSuppressed = (file: FileFacts, line: number): boolean => suppressor.hides(file, rule, line);
    conclude(rule, { files: noted, graph, deadCode, config, report, imports, isSuppressed });
  }
  for (const { facts, inspection } of files) reportCandidates(facts, inspection, graph, reporters);
  return {
    list: () => listFindings(files, detections),
    graph,
    selection,
    detections,
    deadCode,
    suppressions: suppressor.entries(),
    suppressed: suppressor.hiddenIn,
    imports,
    diagnostics: [
      ...unknownSettings(selection).map((message): Diagnostic => ({ file: '', kind: 'config_warning', message })),
      ...files.flatMap(({ facts, inspection }) =>
        inspection.problems.map((problem) => ({ file: facts.path, ...problem })),
      ),
      ...suppressor.diagnostics,
    ],
  };
}

/** Runs the rules that need the whole project, and applies the suppressions. Give it the rules that `inspectFile` had. */
export function detect(graph: LinkedProject, rules?: RuleSet): ProjectFindings {
  const { key } = asSelection(rules);
  if (asCallGraph(graph).results.some(({ inspection }) => inspection && inspection.rulesKey !== key))
    throw new TypeError('detect needs the same rules that inspectFile had');
  return detectAll(graph, rules);
}

export function asDetected(findings: ProjectFindings): Detected {
  if ('detections' in findings) return findings as Detected;
  throw new TypeError('The findings must be those that detect gave');
}
