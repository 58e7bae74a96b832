// Each tool gives lines of text, which the server pages.
import { basename } from 'node:path';
import {
  CATEGORIES,
  check,
  DEBT_TYPES,
  InputError,
  PRIORITIES,
  refactor,
  renderCheck,
  renderResult,
  type CheckOptions,
  type DebtItem,
  type LikelyBug,
  type ProjectGraph,
  type RefactoredFile,
  type RefactorOptions,
  type Report,
} from '@debtmap/core';
import * as z from 'zod';
import { analyzedPath, askAbout, isIn, noteOnGaps, noteOnUnranked } from './paths.js';

export interface Workspace {
  /** As the files are now. */
  graph: () => Promise<ProjectGraph>;
  gateOptions: CheckOptions & RefactorOptions;
}

export interface Tool {
  description: string;
  input: z.ZodObject;
  /** What is paged, and how many at a time. */
  unit: 'items' | 'lines';
  run: (input: unknown, workspace: Workspace) => Promise<{ notes?: string[]; entries: string[] }>;
}

const tool = <Input extends z.ZodObject>(
  definition: Omit<Tool, 'input' | 'run'> & {
    input: Input;
    run: (input: z.output<Input>, workspace: Workspace) => ReturnType<Tool['run']>;
  },
): Tool => definition as Tool;

const path = z.string().optional().describe('Only this file or folder, relative to the root or absolute.');
const NO_CHANGE = ', but no source file has changed. To judge edits that are committed, give "since".';
const VIEW = { plain: true, verbose: true };

/** What a list leaves out. Ignored files matter most where they may be why it is empty. */
const omissionsOf = (report: Report, path: string, entries: string[]): string[] => [
  noteOnGaps(report, path),
  entries.length === 0 ? noteOnUnranked(report, path) : '',
];

const linesOf = (text: string): { entries: string[] } => ({ entries: text.trimEnd().split('\n') });

const describeItem = ({ id, score, priority, location, recommendation }: DebtItem): string =>
  `${id} ${Math.floor(score)} ${priority} ${location.qualified_name ?? basename(location.file)} ${location.file}:${location.line}\n  ${recommendation.why}\n  -> ${recommendation.action}`;

const describeBug = ({ file, line, severity, rule, message }: LikelyBug): string =>
  `${file}:${line} ${severity} ${rule}: ${message}`;

const BUGS_NAMED = 3;

function noteOnBugs(bugs: LikelyBug[]): string {
  if (bugs.length === 0) return '';
  const rest =
    bugs.length > BUGS_NAMED ? [`and ${bugs.length - BUGS_NAMED} more; likely_bugs: true lists them all`] : [];
  return ['Likely bugs, whatever their score:', ...bugs.slice(0, BUGS_NAMED).map(describeBug), ...rest].join('\n  ');
}

function noteOnDensity({ summary: { debt_density, production } }: Report): string {
  const isOther = production?.total_loc && production.debt_density !== debt_density;
  const ofProduction = isOther ? `, and ${production.debt_density} in its production code` : '';
  return `The project's debt density is ${debt_density} per 1,000 lines${ofProduction}.`;
}

export const TOOLS: Record<string, Tool> = {
  top_debt: tool({
    description:
      'The technical debt to fix first: id, score, priority, name and place, then why and what to do. It also names likely bugs.',
    input: z.object({
      path,
      min_priority: z.enum(PRIORITIES).optional(),
      kind: z.enum([...CATEGORIES, ...DEBT_TYPES]).optional(),
      likely_bugs: z.boolean().optional().describe('List all likely bugs in the path, in place of the items.'),
    }),
    unit: 'items',
    async run({ path: written, min_priority = 'low', kind, likely_bugs }, workspace) {
      const { report } = await workspace.graph();
      const folder = analyzedPath(report, written);
      const bugs = report.likely_bugs?.filter(({ file }) => isIn(file, folder)) ?? [];
      const wanted = report.items.filter(
        ({ location, priority, findings }) =>
          isIn(location.file, folder) &&
          PRIORITIES.indexOf(priority) <= PRIORITIES.indexOf(min_priority) &&
          (!kind || findings.some(({ category, debt_type }) => category === kind || debt_type === kind)),
      );
      const entries = likely_bugs ? bugs.map(describeBug) : wanted.map(describeItem);
      const notes = likely_bugs ? [] : [noteOnDensity(report), kind ? '' : noteOnBugs(bugs)];
      return { notes: [...notes, ...omissionsOf(report, folder, entries)], entries };
    },
  }),
  explain: tool({
    description:
      "One function's source with what each line adds to its complexity, its score factor by factor, and how to fix it, with a diff where debtmap can make one. For a class or a file, its responsibilities, cohesion and how to split it.",
    input: z.object({
      target: z.string().min(1).describe('FILE:LINE, a function, a class, a file, or an id from top_debt.'),
    }),
    unit: 'lines',
    async run({ target }, workspace) {
      const { report, explain } = await workspace.graph();
      return linesOf(renderResult('explain', await askAbout(report, target, explain), VIEW));
    },
  }),
  refactor: tool({
    description:
      'A unified diff that simplifies a complex function without changing what it does, for Python, JavaScript and TypeScript. For Go and Rust, the steps with signatures. It writes nothing.',
    input: z.object({
      target: z.string().min(1).describe('FILE:LINE, a function, a class, a file, or an id from top_debt.'),
      max_complexity: z.int().min(1).optional().describe('The cognitive complexity to reach. By default 15.'),
    }),
    unit: 'lines',
    async run({ target, max_complexity: limit }, { graph, gateOptions }) {
      const { report } = await graph();
      const result = await askAbout(report, target, (name) => refactor({ ...gateOptions, target: name, limit }));
      const { diff = '', diff_base64, error }: Partial<RefactoredFile> = result.files[0] ?? {};
      if (error) throw new InputError(error);
      const hint = diff_base64 ? 'The file is not UTF-8, so apply this with "debtmap refactor --write".' : '';
      return {
        notes: [renderResult('refactor', result, VIEW).trimEnd(), hint],
        entries: diff.split('\n').slice(0, -1),
      };
    },
  }),
  impact: tool({
    description:
      'What a change to a function, class or file could break: its callers, all that depends on it, and the tests that reach it.',
    input: z.object({ target: z.string().min(1).describe('A name, Class.name, FILE:LINE or a file.') }),
    unit: 'lines',
    async run({ target }, workspace) {
      const { report, impact } = await workspace.graph();
      // A caller may be in any file.
      return {
        notes: [noteOnGaps(report)],
        ...linesOf(renderResult('impact', await askAbout(report, target, impact), VIEW)),
      };
    },
  }),
  dead_code: tool({
    description: 'Code that nothing reaches, surest first. From a confidence of 0.8 it is safe to delete.',
    input: z.object({ path, min_confidence: z.number().min(0).max(1).default(0.5) }),
    unit: 'items',
    async run({ path: written, min_confidence }, workspace) {
      const { report } = await workspace.graph();
      const folder = analyzedPath(report, written);
      if (!report.summary.dead_code) throw new InputError('The settings turn off the search for dead code');
      const entries = report.dead_code
        .filter(
          ({ file, confidence, part_of }) =>
            isIn(file, folder) && confidence >= min_confidence && part_of === undefined,
        )
        .map(
          ({ confidence, kind, qualified_name, file, first_line, end_line, reasons }) =>
            `${confidence} ${kind} ${qualified_name ?? ''} ${file}:${first_line}-${end_line}\n  ${reasons.join('. ')}`,
        );
      return { notes: [...report.summary.dead_code.notes, ...omissionsOf(report, folder, entries)], entries };
    },
  }),
  check_change: tool({
    description:
      'Whether the edits so far add technical debt, and on which lines. Uncommitted and untracked files count.',
    input: z.object({ since: z.string().min(1).default('HEAD').describe('A git ref, such as main.') }),
    unit: 'lines',
    async run({ since }, { gateOptions }) {
      const result = await check({ ...gateOptions, since, includeChangedFiles: true });
      const [verdict, gap] = [renderCheck(result, VIEW), noteOnGaps(result)];
      // An agent acts on the first word, so this holds for tests too, and whatever the settings allow.
      if (gap) throw new InputError(`${gap}\n${result.passed ? 'The rest adds no debt over the limits.' : verdict}`);
      const isEmpty = result.passed && result.changed_files?.length === 0;
      return { notes: result.warnings, ...linesOf(isEmpty ? verdict.replace(/$/m, NO_CHANGE) : verdict) };
    },
  }),
};
