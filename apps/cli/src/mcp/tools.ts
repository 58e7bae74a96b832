// Each tool gives lines of text, which the server pages.
import {
  check,
  CATEGORIES,
  DEBT_TYPES,
  PRIORITIES,
  renderBreakdown,
  renderCheck,
  renderImpacts,
  type CheckOptions,
  type DebtItem,
  type ProjectGraph,
} from '@debtmap/core/internal';
import * as z from 'zod';

export interface Workspace {
  /** As the files are now. */
  graph: () => Promise<ProjectGraph>;
  gateOptions: CheckOptions;
}

export interface Tool {
  description: string;
  input: z.ZodObject;
  /** What is paged, and how many at a time. */
  unit: 'items' | 'lines';
  run: (input: unknown, workspace: Workspace) => Promise<{ header?: string; entries: string[] }>;
}

const tool = <Input extends z.ZodObject>(
  definition: Omit<Tool, 'input' | 'run'> & {
    input: Input;
    run: (input: z.output<Input>, workspace: Workspace) => ReturnType<Tool['run']>;
  },
): Tool => definition as Tool;

const path = z.string().optional().describe('Only this file or folder, relative to the root.');
const VIEW = { plain: true, verbose: true };

function isIn(file: string, folder = ''): boolean {
  const prefix = folder.replace(/^\.(?:\/|$)|\/$/g, '');
  return prefix === '' || file === prefix || file.startsWith(`${prefix}/`);
}

const linesOf = (text: string): { entries: string[] } => ({ entries: text.trimEnd().split('\n') });

const describeItem = ({ id, score, priority, location, recommendation }: DebtItem): string =>
  `${id} ${Math.floor(score)} ${priority} ${location.qualified_name ?? 'file'} ${location.file}:${location.line}\n  ${recommendation.why}\n  -> ${recommendation.action}`;

export const TOOLS: Record<string, Tool> = {
  top_debt: tool({
    description: 'The technical debt to fix first: id, score, priority, name and place, then why and what to do.',
    input: z.object({
      path,
      min_priority: z.enum(PRIORITIES).optional(),
      kind: z.enum([...CATEGORIES, ...DEBT_TYPES]).optional(),
    }),
    unit: 'items',
    async run({ path: folder, min_priority = 'low', kind }, workspace) {
      const { items, summary } = (await workspace.graph()).report;
      const wanted = items.filter(
        ({ location, priority, findings }) =>
          isIn(location.file, folder) &&
          PRIORITIES.indexOf(priority) <= PRIORITIES.indexOf(min_priority) &&
          (!kind || findings.some(({ category, debt_type }) => category === kind || debt_type === kind)),
      );
      return { header: `Debt density ${summary.debt_density} per 1,000 lines.`, entries: wanted.map(describeItem) };
    },
  }),
  explain: tool({
    description:
      "One function's source with what each line adds to its complexity, its score factor by factor, and how to fix it.",
    input: z.object({ target: z.string().min(1).describe('FILE:LINE, a function name, or an id from top_debt.') }),
    unit: 'lines',
    run: async ({ target }, workspace) =>
      linesOf(renderBreakdown(await (await workspace.graph()).explain(target), VIEW)),
  }),
  impact: tool({
    description:
      'What a change to a function, class or file could break: its callers, all that depends on it, and the tests that reach it.',
    input: z.object({ target: z.string().min(1).describe('A name, Class.name, FILE:LINE or a file.') }),
    unit: 'lines',
    run: async ({ target }, workspace) => linesOf(renderImpacts((await workspace.graph()).impact(target), VIEW)),
  }),
  dead_code: tool({
    description: 'Code that nothing reaches, surest first. From a confidence of 0.8 it is safe to delete.',
    input: z.object({ path, min_confidence: z.number().min(0).max(1).default(0.5) }),
    unit: 'items',
    async run({ path: folder, min_confidence }, workspace) {
      const { dead_code, summary } = (await workspace.graph()).report;
      const entries = dead_code
        .filter(
          ({ file, confidence, part_of }) =>
            isIn(file, folder) && confidence >= min_confidence && part_of === undefined,
        )
        .map(
          ({ confidence, kind, qualified_name, file, first_line, end_line, reasons }) =>
            `${confidence} ${kind} ${qualified_name ?? ''} ${file}:${first_line}-${end_line}\n  ${reasons.join('. ')}`,
        );
      return { header: summary.dead_code?.notes.join('. '), entries };
    },
  }),
  check_change: tool({
    description:
      'Whether the edits so far add technical debt, and on which lines. Uncommitted and untracked files count.',
    input: z.object({ since: z.string().min(1).default('HEAD').describe('A git ref, such as main.') }),
    unit: 'lines',
    async run({ since }, { gateOptions }) {
      const result = await check({ ...gateOptions, since });
      return { header: result.warnings.join('. '), ...linesOf(renderCheck(result, VIEW)) };
    },
  }),
};
